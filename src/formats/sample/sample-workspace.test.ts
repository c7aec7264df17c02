import { expect, test } from 'vitest';
import { Engine } from '../../engine/engine';
import { scanRegex } from '../../engine/regex-scan';
import { analyse } from '../../language/check';
import { parse } from '../../language/parse';
import { WORDS } from '../../language/vocabulary';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import { sampleWorkspace } from './sample-workspace';

const NOON = new Date(2026, 2, 18, 12).getTime();
const engineFor = (data) => new Engine(data, async (job) => scanRegex(job));
/** Every weekday, across the turn of a year. */
const TWO_WEEKS = Array.from({ length: 14 }, (_, day) => new Date(2026, 11, 25 + day, 12));

test('is about 200 items, the same each time, whose references all lead somewhere', () => {
  const { items, catalog } = sampleWorkspace(NOON);
  const ids = new Set(items.map(({ id }) => id));
  const known = new Set([...ids, ...Object.values(catalog).flatMap((things) => things.map(({ id }) => id))]);
  const references = items.flatMap((item) =>
    [
      item.parentId,
      item.dependsOn,
      item.labelIds,
      item.goalIds,
      item.sectionIds,
      item.packageId,
      item.assigneeIds,
      item.creatorId,
      item.fields?.client,
      item.fields?.participants,
      Object.keys(item.fields ?? {}),
    ].flat(),
  );
  expect(ids.size).toBe(items.length);
  expect(items.length).toBeGreaterThan(180);
  expect(references.filter((id) => id && !known.has(id))).toEqual([]);
  expect(sampleWorkspace(NOON).items).toEqual(items);
});

test('has a custom field of each type, and an item with a value for each', () => {
  const { items, catalog } = sampleWorkspace(NOON);
  const used = catalog.fields.filter(({ id }) => items.some((item) => item.fields?.[id] !== undefined));
  expect(used).toEqual(catalog.fields);
  expect([...new Set(used.map(({ type }) => type))].sort()).toEqual([
    'checkbox',
    'choice',
    'choices',
    'day',
    'link',
    'number',
    'text',
  ]);
});

test('nothing has happened in the future, even at midnight', () => {
  const now = new Date(2026, 2, 18).getTime();
  const moments = sampleWorkspace(now).items.flatMap((item) => [
    item.createdAt,
    item.updatedAt ?? 0,
    item.doneAt ?? 0,
  ]);
  expect(Math.max(...moments)).toBeLessThanOrEqual(now);
});

test.each(TWO_WEEKS)('no example list is empty or draws a warning on %s', async (date) => {
  const now = date.getTime();
  const data = sampleWorkspace(now);
  const engine = engineFor(data);
  for (const { name, text, filter, options } of data.lists) {
    expect(analyse(text, engine.directory(), options).diagnostics, name).toEqual([]);
    expect(await engine.count({ filter, options, clock: { now } }), name).toBeGreaterThanOrEqual(3);
  }
});

test.each(TWO_WEEKS)('each of Marvin’s plain conditions matches something on %s', async (date) => {
  const now = date.getTime();
  const engine = engineFor(sampleWorkspace(now));
  const words = WORDS.filter((word) => word.kind === 'condition' && !word.form && !word.beyondMarvin);
  const unmatched = [];
  for (const { word } of words) {
    const count = await engine.count({
      filter: parse(word).filter,
      options: DEFAULT_OPTIONS,
      clock: { now },
    });
    if (count === 0) unmatched.push(word);
  }
  expect(words.length).toBeGreaterThan(60);
  expect(unmatched).toEqual(['false']);
});
