import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChange } from '../diagnostic';
import { parse } from '../parse';
import { withCursor } from '../testing/cursor';
import { clock, directory } from '../testing/directory';
import { tokenize } from '../tokenize';
import { FUNCTIONS, WORDS } from '../vocabulary';
import { complete } from './complete';

const at = (marked, within = directory) => complete(...withCursor(marked), { directory: within, clock });
const offered = (marked, within) => at(marked, within)?.options.map(({ text }) => text) ?? [];
const optionOf = (marked, wanted) => at(marked).options.find(({ text }) => text === wanted);
const withLabels = (titles) => ({
  ...directory,
  catalog: { ...directory.catalog, labels: titles.map((title) => ({ id: title, title })) },
});

test.each([
  ['', '@ # !'],
  ['dueDate ', 'today tomorrow yesterday endOfWeek'],
  ['dueDate today ', '<= < == >= > !='],
  ['dueDate today 3 ', '+ -'],
  ['@a @b ', '&& ||'],
  ['@a dueDate today < ', '&& ||'],
  ['@a ', '!'],
  ['numLabels ', '1'],
  ['field:"Story points" ', '1'],
  ['time ', '17:00'],
  ['title "a" ', 'contains startsWith endsWith'],
  ['parent(@a ', ')'],
  ['parent(@a @b ', '&& ||'],
  ['@a @b parent(', '@'],
  ['dueDate end', 'endOfWeek endOfMonth endDate'],
  ['end', 'endDate'],
  ['due', 'dueDate'],
  ['DUEDATE', 'dueDate'],
  ['dueDate eow', 'endOfWeek'],
  ['schdt', 'scheduleDate'],
  ['deadline', 'dueDate ownDueDate'],
  ['starred', '*isStarred'],
  ['isStar', '*isStarred'],
  ['*"re', '*"red star"'],
  ['urgent', '*"red star"'],
  ['@a @b or', '||'],
  ['@a @b and', '&&'],
  ['@a not', '!'],
  ['qui', '@quick @"Quick win"'],
  ['@qui', '@quick @"Quick win"'],
  ['@qiuck', '@quick'],
  ['@win', '@"Quick win"'],
  ['@hot', '@"🔥 hot"'],
  ['@ene', '@Energy:'],
  ['#', '#Inbox #Home'],
  ['##', '##Fit'],
  ['!M', '!Morning'],
  ['type:p', 'type:project'],
  ['&th', '&thisWeek &thisMonth'],
  ['<~20', '<~20m <~20h'],
  ['dueDate -3', '-3d -3w -3m -3y'],
  ['link:', 'link:Client('],
  ['any¦Child(@a)', 'anyAncestor( anyChild('],
])('after %j come %s', (marked, leading) => {
  const expected = leading.match(/(?:"[^"]*"|\S)+/g);
  expect(offered(marked).slice(0, expected.length)).toEqual(expected);
});

test.each([
  ['', '&&'],
  ['@a ', '&&'],
  ['dueDate end', 'isCalendarSynced'],
  ['@a @b ', '<'],
  ['@a ', ')'],
  ['parent(', ')'],
  ['parent(@a ¦)', ')'],
  ['parent(@a dueDate ', ')'],
])('after %j, %s is not offered', (marked, text) => {
  expect(offered(marked)).not.toEqual([]);
  expect(offered(marked)).not.toContain(text);
});

test.each(['title:', 'title:due', 'title:"a due', 'title/due', 'title "due', '@zzzz'])(
  'nothing is offered in %s',
  (marked) => expect(at(marked)).toBeUndefined(),
);

test.each([
  ['@Qu', '@"Quick win"', '@"Quick win"¦'],
  ['@say', '@"say \\"hi\\""', '@"say \\"hi\\""¦'],
  ['@qu¦ck @a &&', '@"Quick win"', '@"Quick win"¦ @a &&'],
  ['@"Quick w¦ @a &&', '@"Quick win"', '@"Quick win"¦ @a &&'],
  ['@“Qu¦ick win @a &&', '@"Quick win"', '@"Quick win"¦ @a &&'],
  ['@"Qu¦ @"🔥 hot" &&', '@"Quick win"', '@"Quick win"¦ @"🔥 hot" &&'],
  ['@"Qu¦ick loss" @a &&', '@quick', '@quick¦ @a &&'],
  ['parent(@"🔥¦)', '@"🔥 hot"', 'parent(@"🔥 hot"¦)'],
  ['*"re¦ @a &&', '*"red star"', '*"red star"¦ @a &&'],
  ['due¦@quick', 'dueDate', 'dueDate¦ @quick'],
  ['@a @qu¦&&', '@quick', '@a @quick¦ &&'],
  ['¦@a', 'dueDate', 'dueDate¦ @a'],
  ['parent(@a)', '!', 'parent(@a) !¦'],
  ['any¦Child(@a)', 'anySibling(', 'anySibling(¦@a)'],
  ['link:C¦(@a)', 'link:Client(', 'link:Client(¦@a)'],
])('in %s, picking %s gives %s', (marked, picked, result) => {
  const { change, cursor } = optionOf(marked, picked);
  expect([applyChange(withCursor(marked)[0], change), cursor]).toEqual(withCursor(result));
});

test('picking any name yields valid text that holds that name', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé ()"“”\\#=!/:*', '🔥'), minLength: 1, maxLength: 6 });
  const place = fc.constantFrom('@¦', '@"¦', 'parent(@¦)', '@"¦ title:"a b" &&', '@"¦old name" !');
  fc.assert(
    fc.property(name, place, (title, marked) => {
      const { change } = at(marked, withLabels([title])).options[0];
      const text = applyChange(withCursor(marked)[0], change);
      expect(parse(text).diagnostics).toEqual([]);
      expect(tokenize(text).find(({ kind }) => kind === 'word').argument).toBe(title);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('an option shows its date, its label or its group, and a name can be counted', () => {
  expect(optionOf('dueDate ', 'endOfWeek').detail).toBe('Sun 22 Mar');
  expect(optionOf('dueDate 5', '5d').detail).toBe('Mon 23 Mar');
  expect(optionOf('due', 'dueDate')).toMatchObject({ detail: 'Due date', counted: undefined });
  expect(optionOf('@lo', '@low')).toMatchObject({
    detail: 'Energy',
    counted: { word: '@', argument: 'low' },
  });
});

test.each([
  ['dueD', true],
  ['@qui', true],
  ['@', true],
  ['@"Quick win', true],
  ['@QUICK', false],
  ['isStarred', false],
  ['title', false],
  ['@a !', false],
  ['dueDate 5', false],
  ['dueDate ', false],
])('whether %j is only part of a word: %s', (marked, isPartial) =>
  expect(at(marked).isPartial).toBe(isPartial),
);

test('no word of any example is taken for part of another', () => {
  const examples = [...WORDS, ...FUNCTIONS].map(({ example }) => example);
  const partial = examples.flatMap((example) =>
    tokenize(example).filter(({ to }) => at(example.slice(0, to))?.isPartial),
  );
  expect(partial).toEqual([]);
});

test('every keyword and function is the first option for its own spelling', () => {
  for (const { word, form, kind } of [...WORDS, ...FUNCTIONS]) {
    if (!form) expect(offered(word)[0]).toBe(kind === 'function' ? `${word}(` : word);
  }
});

test.each([
  ['dueDate ', true],
  ['parent(@a @b ¦)', true],
  ['', false],
  ['@a ', false],
  ['dueDate\n', false],
  ['@a ¦  @b &&', false],
  ['@a @b &&', false],
])('whether the list opens unasked at %j: %s', (marked, isWanted) =>
  expect(at(marked).isWanted).toBe(isWanted),
);

test('of thousands of names, the best few are offered', () => {
  const many = withLabels([...Array.from({ length: 5000 }, (_, index) => `Café ${index}`), 'Café']);
  expect(offered('@cafe', many)).toHaveLength(25);
  expect(offered('@cafe', many)[0]).toBe('@Café');
  expect(offered('@4999', many)).toEqual(['@"Café 4999"']);
});
