import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Engine } from '../engine/engine';
import { filterOf, runRegexHere } from '../engine/testing/engines';
import { plainMatches } from '../engine/testing/plain-evaluator';
import { cases as workspaces } from '../engine/testing/random-workspaces';
import { suites } from '../formats/fixtures/cases.json';
import backup from '../formats/fixtures/marvin-backup.json';
import { readMarvinBackup } from '../formats/marvin/backup';
import { analyse } from '../language/check';
import { HOUR_MS } from '../model/days';
import { DEFAULT_OPTIONS } from '../model/saved-list';
import { DIALECTS } from './dialects';
import { cases, refused } from './fixtures/dialects.json';
import { readFilter } from './read-filter';
import { portableFilters } from './testing/portable-filters';
import { translating } from './testing/translating';
import { writeFilter } from './write-filter';

const SEED = Number(process.env.SEED ?? 20260318);
const FILTERS_A_WORKSPACE = 25;
const WORKSPACES = Number(process.env.WORKSPACES ?? 16);

const named = (name) => DIALECTS.find((dialect) => dialect.name === name);

afterEach(() => vi.unstubAllEnvs());

test.each(cases)('$dialect: $input', async ({ dialect, input, means, ids, completed = 'hide' }) => {
  vi.stubEnv('TZ', suites[0].settings.timeZone);
  const { data } = readMarvinBackup(backup);
  const { read, rows, clock } = translating(named(dialect), data);
  const expected = ids.split(' ').sort();
  expect((await rows(input)).split(' ').sort()).toEqual(expected);
  expect(read(input).options.completed ?? 'hide').toBe(completed);
  expect(plainMatches(means, data, { ...DEFAULT_OPTIONS, completed }, clock).sort()).toEqual(expected);
});

test.each(refused)('$dialect refuses $names', ({ dialect, input, names }) => {
  const { read } = translating(named(dialect));
  expect(() => read(input)).toThrow(names);
});

test.each(DIALECTS)('$name reads back what it wrote, or told the difference', (dialect) => {
  const counts = { same: 0, all: 0 };
  for (const [index, { data, options, clock }] of fc
    .sample(workspaces, { seed: SEED, numRuns: WORKSPACES })
    .entries()) {
    const directory = new Engine(data, runRegexHere).directory();
    const surroundings = { directory, clock };
    const later = { ...clock, now: clock.now + 40 * 24 * HOUR_MS };
    const property = fc.property(portableFilters, (text) => {
      fc.pre(analyse(text, directory).filter !== undefined);
      const written = writeFilter(dialect, filterOf(text), options, surroundings);
      const back = readFilter(dialect, written.text, surroundings);
      const told = new Set(written.notes.map(({ kind }) => kind));
      const story = `${text} ${JSON.stringify(options)}\n${written.text}\n${back.text} ${JSON.stringify(back.options)}`;
      counts.all++;
      if (told.has('differs')) return;

      const shown = told.has('option') ? options : { ...DEFAULT_OPTIONS, ...back.options };
      for (const when of told.has('fixed-date') ? [clock] : [clock, later]) {
        const [before, after] = [
          plainMatches(text, data, options, when),
          plainMatches(back.text, data, shown, when),
        ];
        if (told.has('left-out')) expect(after, story).toEqual(expect.arrayContaining(before));
        else expect(after, story).toEqual(before);
      }
      if (!told.has('left-out')) counts.same++;
    });
    fc.assert(property, { seed: SEED + index, numRuns: FILTERS_A_WORKSPACE });
  }
  // A dialect that gave everything up would pass the rest. The table in the docs pins what each carries whole.
  expect(counts.same / counts.all).toBeGreaterThan(0.05);
});
