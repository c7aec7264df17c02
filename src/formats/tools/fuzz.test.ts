import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDay, parseTime } from '../../model/days';
import { FormatError } from '../format-error';
import { merge } from '../merge/merge';
import * as jsons from './testing/json-exports';
import { read } from './testing/read';
import * as texts from './testing/text-exports';

const WORDS = [
  '',
  '"',
  ',',
  '\n',
  '\n ',
  ':',
  ';',
  '0',
  '-1',
  '1e999',
  '99999999999999',
  '9999-12-31T23:59:59-14:00',
  '0000-01-01',
  '__proto__',
  'constructor',
  'null',
  '[',
  '{}',
  '@',
  'every ',
  'in 99999999 years',
  'BEGIN:VTODO\n',
  'END:VTODO\n',
  '\ud800',
];
const word = fc.oneof(fc.constantFrom(...WORDS), fc.string({ maxLength: 5 }));

/** Splices words in, or puts them in place of a whole value. */
function damagedText(text) {
  const edit = fc.tuple(fc.nat(), fc.nat(12), word, fc.boolean());
  return fc.array(edit, { minLength: 1, maxLength: 6 }).map((edits) =>
    edits.reduce((damaged, [place, length, put, isWhole]) => {
      const parts = damaged.split(isWhole ? /([,:\n"])/ : '');
      return parts.toSpliced(place % (parts.length + 1), isWhole ? 1 : length, put).join('');
    }, text),
  );
}

function damagedJson(json) {
  const value = fc.oneof(
    word,
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(1e300, -1e300, [null], { nodes: [null] }),
  );
  const slotsOf = (holder) =>
    typeof holder === 'object' && holder
      ? Object.keys(holder).flatMap((key) => [[holder, key], ...slotsOf(holder[key])])
      : [];
  return fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: 6 }).map((edits) => {
    const copy = structuredClone(json);
    const slots = slotsOf(copy);
    for (const [place, put] of edits) {
      const [holder, key] = slots[place % slots.length];
      holder[key] = put;
    }
    return copy;
  });
}

function expectSound({ all, problems }) {
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
  for (const item of all) {
    expect(typeof item.title).toBe('string');
    for (const [key, value] of Object.entries(item)) {
      if (key.endsWith('Date')) expect(parseDay(value), `${key} ${value}`).toBeDefined();
      if (key.endsWith('At')) expect(new Date(value).getTime(), key).toBe(value);
      if (key.endsWith('Ms')) expect(value >= 0 && value < Infinity, key).toBe(true);
      if (key === 'time') expect(parseTime(value)).toBeDefined();
    }
  }
  for (const { message } of problems) expect(message).not.toContain('[object Object]');
}

test.each(Object.entries({ ...texts, ...jsons }))(
  'damaged %s gives a sound result or a refusal',
  { timeout: 120_000 },
  async (_, file) => {
    const damaged = typeof file === 'string' ? damagedText(file) : damagedJson(file);
    const property = fc.asyncProperty(damaged, async (content) => {
      const result = await read(content).catch((error) => {
        if (!(error instanceof FormatError)) throw error;
      });
      if (result) expectSound(result);
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  },
);

test('damaged events, merged, leave no item without its parent', async () => {
  const here = (await read(jsons.LINEAR_EVENTS.slice(0, 5))).data;
  const property = fc.asyncProperty(damagedJson(jsons.LINEAR_EVENTS), async (events) => {
    const parents = new Map(here.items.map(({ id, parentId }) => [id, parentId]));
    for (const { id, add, set, remove } of merge(here, (await read(events)).data).edit.items) {
      if (remove) parents.delete(id);
      else if (add || 'parentId' in set) parents.set(id, (add ?? set).parentId);
    }
    expect([...parents.values()].filter((id) => id && !parents.has(id))).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});
