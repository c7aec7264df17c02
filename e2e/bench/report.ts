import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import type { Figure } from './figures';

const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;

function cellsOf({ what, size, unit, ours, against, reach, as, control }: Figure): string[] {
  const isFaster = reach ? 'faster' in reach : as === 'faster';
  const ratio = !against ? ours : isFaster ? against[1] / ours : ours / against[1];
  const verdict =
    reach && ('faster' in reach ? ratio >= reach.faster : ratio <= reach.within) ? 'holds' : '**missed**';
  const bound = control ? ` (${control[0]}: ${rounded(control[1])}×)` : '';
  return [
    what,
    size?.toLocaleString('en') ?? '',
    `${rounded(ours)} ${unit}`,
    against ? `${against[0]}: ${rounded(against[1])} ${unit}` : '',
    against ? `${rounded(ratio)}×${isFaster ? ' faster' : ''}${bound}` : '',
    reach ? `${'faster' in reach ? `≥ ${reach.faster}` : `≤ ${reach.within}`}: ${verdict}` : '',
  ];
}

function tableOf(title: string, figures: readonly Figure[]): string {
  const head = ['Measure', 'Items', 'Listsmith', 'Against', 'Ratio', 'Target'];
  const order = [...new Set(figures.map(({ what }) => what))];
  const rows = figures
    .toSorted((one, other) => order.indexOf(one.what) - order.indexOf(other.what))
    .map(cellsOf);
  return `### ${title}\n\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`;
}

/** Gathers the run's figures, and prints them at its end. A missed target is told, and fails nothing. */
export default function report(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'listsmith-figures-'));
  const file = join(folder, 'figures.jsonl');
  writeFileSync(file, '');
  process.env.BENCH_FIGURES = file;
  return () => {
    const figures = readFileSync(file, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line): Figure => JSON.parse(line));
    rmSync(folder, { recursive: true });
    const tables = [...new Set(figures.map(({ table }) => table))].map((title) =>
      tableOf(
        title,
        figures.filter(({ table }) => table === title),
      ),
    );
    const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
    console.log(`\nOn ${machine}:\n\n${tables.join('\n')}`);
  };
}
