import fc from 'fast-check';
import { expect } from 'vitest';
import { Engine } from '../../engine/engine';
import { filterOf, runRegexHere } from '../../engine/testing/engines';
import { plainMatches } from '../../engine/testing/plain-evaluator';
import { cases } from '../../engine/testing/random-workspaces';
import { analyse } from '../../language/check';
import { HOUR_MS } from '../../model/days';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import type { Dialect } from '../dialect';
import { readFilter } from '../read-filter';
import { writeFilter } from '../write-filter';
import { portableFilters } from './portable-filters';

const SEED = Number(process.env.SEED ?? 20260318);
const FILTERS_A_WORKSPACE = 25;
const WORKSPACES = Number(process.env.WORKSPACES ?? 16);

/** A filter read back matches the same items, or the difference was told. */
export function expectRoundTrips(dialect: Dialect) {
  const counts = { same: 0, all: 0 };
  for (const [index, { data, options, clock }] of fc
    .sample(cases, { seed: SEED, numRuns: WORKSPACES })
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
}
