import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { visitLive } from '../language/meaning';
import { OPERATORS } from '../language/operators';
import { FUNCTIONS, WORDS } from '../language/vocabulary';
import { filterOf, idsOf, pagedEngine } from './testing/engines';
import { plainMatches } from './testing/plain-evaluator';
import { comparisons, FUNCTION_OPENINGS, filters, SINGLE_WORDS } from './testing/random-filters';
import { cases } from './testing/random-workspaces';

const seed = 20260318;
const EACH_WORD = [...SINGLE_WORDS, ...FUNCTION_OPENINGS.map((opening) => `${opening}@quick)`)];

async function expectAgreement(engine, text, { data, options, clock }) {
  const ids = await idsOf(engine, { filter: filterOf(text), options, clock });
  expect(ids.sort(), text).toEqual(plainMatches(text, data, options, clock).sort());
}

afterEach(() => vi.unstubAllEnvs());

test('the random filters draw on every word, function and operator', () => {
  const used = new Set();
  for (const text of [...EACH_WORD, ...fc.sample(comparisons, { seed, numRuns: 500 })]) {
    visitLive(filterOf(text), (node) => used.add(node.kind === 'operation' ? node.operator : node.word));
  }
  const operators = Object.keys(OPERATORS).filter((operator) => !['&&', '||', '!'].includes(operator));
  const all = [...[...WORDS, ...FUNCTIONS].map(({ word }) => word), ...operators];
  expect(all.filter((word) => !used.has(word))).toEqual([]);
});

describe.each(['America/New_York', 'Pacific/Auckland', 'Asia/Kolkata'])(
  'the engine and the plain evaluator in %s',
  (zone) => {
    const check = (property, numRuns) => {
      vi.stubEnv('TZ', zone);
      return fc.assert(property, { seed: seed + zone.length, numRuns });
    };

    test('agree on each word alone', () =>
      check(
        fc.asyncProperty(cases, async (sample) => {
          const engine = pagedEngine(sample.data);
          for (const text of EACH_WORD) await expectAgreement(engine, text, sample);
        }),
        15,
      ));

    test('agree on random filters', () =>
      check(
        fc.asyncProperty(
          cases,
          fc.array(fc.oneof(filters, comparisons), { minLength: 20, maxLength: 20 }),
          async (sample, texts) => {
            const engine = pagedEngine(sample.data);
            for (const text of texts) await expectAgreement(engine, text, sample);
          },
        ),
        60,
      ));

    test('agree after each change of the clock, lists, settings and catalog', () =>
      check(
        fc.asyncProperty(cases, cases, fc.array(filters, { maxLength: 10 }), async (first, second, texts) => {
          const engine = pagedEngine(first.data);
          const sample = { ...first, data: { ...first.data } };
          const replace = (part, set) => () => {
            sample.data[part] = second.data[part];
            engine[set](second.data[part]);
          };
          const changeClock = (change) => () =>
            Object.assign(sample, { clock: { ...sample.clock, ...change } });
          const changes = [
            () => {},
            replace('lists', 'setLists'),
            replace('catalog', 'setCatalog'),
            changeClock({ selectedDate: second.clock.selectedDate }),
            changeClock({ now: second.clock.now }),
            replace('settings', 'setSettings'),
          ];
          const sensitive = [
            'inCurrentTimeBlock',
            'list:first',
            'dueDate selectedDate <',
            '*backburner',
            'isNextStep',
          ];
          for (const change of changes) {
            change();
            for (const text of [...sensitive, ...texts]) await expectAgreement(engine, text, sample);
          }
        }),
        20,
      ));
  },
);
