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
  const holding = await heldMegabytes(page);
  await page.evaluate(() => window.importers.letGo());
  return { ms: median(durations), MB: holding - (await heldMegabytes(page)) };
}

test('each importer, at each size', async ({ page }) => {
  expect(Object.keys(WRITERS)).toEqual(expect.arrayContaining(FORMATS.map(({ name }) => name)));
  const measures: { format: string; size: number; ms: number; MB: number }[] = [];
  const file = test.info().outputPath('export');
  await page.goto(pageUrl('importers'));
  for (const size of SIZES) {
    const data = benchWorkspace(size, NOW);
    const tasks = data.items.filter(({ type }) => type === 'task').length;
    for (const format of formats.filter((one) => size <= MAIN_SIZE || AT_EVERY_SIZE.includes(one))) {
      writeFileSync(file, await WRITERS[format](data));
      await page.getByLabel('File').setInputFiles(file);
      const taken = await measure(page, repeats(size < MAIN_SIZE ? 3 : 1), { format, tasks });
      measures.push({ format, size, ...taken });
      if (size >= MAIN_SIZE)
        record({ table: 'Reading a file', what: format, size, unit: 'ms', ours: taken.ms });
    }
  }
  rmSync(file);
  for (const format of formats) {
    const own = measures.filter((one) => one.format === format);
    for (const unit of ['ms', 'MB'] as const)
      recordGrowth(
        `${format}: ${unit === 'ms' ? 'time' : 'memory'}`,
        unit,
        new Map(own.map((one) => [one.size, one[unit]])),
      );
  }
});
