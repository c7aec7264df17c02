import { expect, test } from '@playwright/test';
import { type Figure, reachAt, record, recordGrowth } from './figures';
import type { Kind, Shape } from './pages/filters/main';
import { BY_HAND, LIBRARIES, ONE_SHAPE } from './pages/filters/peer-names';
import type { Timing } from './pages/filters/race';
import { MAIN_SIZE, pageUrl, repeats, SIZES } from './sizes';
import { geometricMean } from './statistics';

/** Rounds. */
const WARM_UP = 10;

const KINDS: readonly (readonly [kind: Kind, name: string, faster: number])[] = [
  ['fields', 'labels, dates and numbers', 15],
  ['text', 'text', 3],
  ['regex', 'regex', 1],
  ['tree', 'tree functions', 5],
  ['edit', 'one condition in ten', 40],
];

const titleOf = (kind: Kind, name: string): string =>
  `${kind === 'edit' ? 'An edit of' : 'A new filter:'} ${name}`;
const meanOf = (timings: readonly Timing[], read: (timing: Timing) => number | undefined): number =>
  geometricMean(timings.map((timing) => read(timing) ?? Number.NaN));

const byHand = (timings: readonly Timing[]): number => meanOf(timings, ({ peers }) => peers[BY_HAND]);

/** The fastest library is chosen for each filter. */
function rivalOf(kind: Kind, timings: readonly Timing[]): Figure['against'] {
  if (kind === 'tree') return ['a memoised walk', byHand(timings)];
  const fastest = ({ peers }: Timing): number =>
    Math.min(...LIBRARIES.map((name) => peers[name] ?? Number.NaN));
  return ['the fastest library', meanOf(timings, fastest)];
}

function expectAgreement(timings: readonly Timing[]): void {
  for (const { rpn, dissenters } of timings) expect(dissenters, rpn).toEqual([]);
}

function recordKind(
  [kind, name, faster]: (typeof KINDS)[number],
  size: number,
  timings: readonly Timing[],
): void {
  const told = { size, unit: 'ms', as: 'faster', against: rivalOf(kind, timings) } as const;
  const [what, ours] = [titleOf(kind, name), meanOf(timings, (timing) => timing.ours)];
  record({ ...told, table: 'Filters', what, ours, ...reachAt(size, { faster }) });
  if (kind !== 'edit') {
    const firstUse = meanOf(timings, (timing) => timing.firstUse);
    record({ ...told, table: 'Filters', what: `First use: ${name}`, ours: firstUse });
  }
  if (size !== MAIN_SIZE) return;
  for (const peer of kind === 'tree' ? [] : [...LIBRARIES, BY_HAND, ONE_SHAPE]) {
    const against = [peer, meanOf(timings, ({ peers }) => peers[peer])] as const;
    record({ ...told, table: 'Filters, against each peer', what, ours, against });
  }
  for (const timing of kind === 'edit' ? [] : timings) {
    const what = `\`${timing.rpn.replaceAll('|', '\\|')}\``;
    record({ ...told, table: 'Each new filter', what, ours: timing.ours, against: rivalOf(kind, [timing]) });
  }
}

test('filters, beside the libraries and hand-written code', async ({ page }) => {
  const bySize = new Map<number, Record<Kind, Timing[]>>();
  for (const size of SIZES) {
    await page.goto(pageUrl('filters'));
    // A run that is not counted gives the optimising compiler its chance, for every contender.
    if (repeats(WARM_UP) > 1)
      await page.evaluate((rounds) => window.races.raceFilters(1000, rounds), WARM_UP);
    const rounds = repeats(size > MAIN_SIZE ? 3 : 11);
    const timings = await page.evaluate((race) => window.races.raceFilters(race.size, race.rounds), {
      size,
      rounds,
    });
    const every = Object.values(timings).flat();
    expectAgreement(every);
    for (const { rpn, matchCount } of every) expect(matchCount, rpn).toBeGreaterThan(0);
    for (const entry of KINDS) recordKind(entry, size, timings[entry[0]]);
    bySize.set(size, timings);
  }
  for (const [kind, name] of KINDS) {
    const growth = (read: (timing: Timing) => number | undefined): Map<number, number> =>
      new Map([...bySize].map(([size, timings]) => [size, meanOf(timings[kind], read)]));
    const [ours, firstUse] = [growth((timing) => timing.ours), growth((timing) => timing.firstUse)];
    // One pass over the same items slows down too, as they outgrow the processor's caches.
    const control = [BY_HAND, growth(({ peers }) => peers[BY_HAND])] as const;
    recordGrowth(titleOf(kind, name), 'ms', ours, control);
    if (kind !== 'edit') recordGrowth(`First use: ${name}`, 'ms', firstUse, control);
  }
});

test('tree functions, on very wide and very deep trees', async ({ page }) => {
  const size = Math.min(MAIN_SIZE, Math.max(...SIZES));
  await page.goto(pageUrl('filters'));
  async function race(shape: Shape, size: number, rounds: number): Promise<Timing[]> {
    const timings = await page.evaluate(
      (race) => window.races.raceShape(race.shape, race.size, race.rounds),
      {
        shape,
        size,
        rounds: repeats(rounds),
      },
    );
    expectAgreement(timings);
    return timings;
  }
  for (const [shape, count] of [
    ['siblings', size],
    ['levels', size / 100],
  ] as const) {
    if (repeats(WARM_UP) > 1) await race(shape, 1000, WARM_UP);
    const [tenth, whole] = [await race(shape, size / 10, 11), await race(shape, size, 11)];
    for (const [title, measure] of [
      ['Tree functions', 'ours'],
      ['First use of tree functions', 'firstUse'],
    ] as const) {
      record({
        table: 'Filters',
        what: `${title}, with ${count.toLocaleString('en')} ${shape}`,
        size,
        unit: 'ms',
        ours: meanOf(whole, (timing) => timing[measure]),
        against: ['a tenth', meanOf(tenth, (timing) => timing[measure])],
        reach: { within: 12 },
        control: [BY_HAND, byHand(whole) / byHand(tenth)],
      });
    }
  }
});
