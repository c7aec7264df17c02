import { rmSync, writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { FORMATS } from '../../src/formats/formats';
import { WRITERS } from './exports/writers';
import { record, recordGrowth } from './figures';
import { heldMegabytes } from './heap';
import { MAIN_SIZE, pageUrl, repeats, SIZES } from './sizes';
import { median } from './statistics';
import { benchWorkspace } from './workspace';

const NOW = Date.now();
/** The others stop at 100,000 items, to keep the run short. */
const AT_EVERY_SIZE = ['Listsmith workspace', 'CSV of tasks'];
/** `BENCH_FORMATS=CSV` keeps to the formats whose name has that in it. */
const formats = Object.keys(WRITERS).filter((format) => format.includes(process.env.BENCH_FORMATS ?? ''));

/** One collection can leave some of the reading's garbage behind. */
async function settledMegabytes(page: Page): Promise<number> {
  await heldMegabytes(page);
  return heldMegabytes(page);
}

/** The time to read the chosen file, and the memory that the result holds. */
async function measure(page: Page, times: number, expected: { format: string; tasks: number }) {
  const durations: number[] = [];
  while (durations.length < times) {
    const { ms, ...found } = await page.evaluate((now) => window.importers.read(now), NOW);
    expect(found).toEqual(expected);
    durations.push(ms);
  }
  // Only its growth is told, so one size needs no measure of it.
  if (SIZES.length === 1) return { ms: median(durations), MB: Number.NaN };
  const holding = await settledMegabytes(page);
  await page.evaluate(() => window.importers.letGo());
  return { ms: median(durations), MB: holding - (await heldMegabytes(page)) };
}

test('each importer, at each size', async ({ page }) => {
  expect(Object.keys(WRITERS)).toEqual(expect.arrayContaining(FORMATS.map(({ name }) => name)));
  // 1,000 items are too few to warm a reader up, and a slow figure there would flatter the growth. They go second.
  const sizes = SIZES[0] === 1000 ? [...SIZES.slice(0, 2).reverse(), ...SIZES.slice(2)] : SIZES;
  const workspaces = sizes.map((size) => benchWorkspace(size, NOW));
  const file = test.info().outputPath('export');
  await page.goto(pageUrl('importers'));
  // A format's sizes follow each other, since a machine's speed drifts.
  for (const format of formats) {
    const [times, memories] = [new Map<number, number>(), new Map<number, number>()];
    for (const data of workspaces) {
      const size = data.items.length;
      if (size > MAIN_SIZE && !AT_EVERY_SIZE.includes(format)) continue;
      writeFileSync(file, await WRITERS[format](data));
      await page.getByLabel('File').setInputFiles(file);
      const tasks = data.items.filter(({ type }) => type === 'task').length;
      const { ms, MB } = await measure(page, repeats(size < MAIN_SIZE ? 3 : 1), { format, tasks });
      times.set(size, ms);
      memories.set(size, MB);
      if (size >= MAIN_SIZE) record({ table: 'Reading a file', what: format, size, unit: 'ms', ours: ms });
    }
    recordGrowth(`${format}: time`, 'ms', times);
    recordGrowth(`${format}: memory`, 'MB', memories);
  }
  rmSync(file);
});
