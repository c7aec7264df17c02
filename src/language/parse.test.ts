import { describe, expect, test } from 'vitest';
import { applyChange } from './diagnostic';
import { parse, parseKnown } from './parse';
import { print } from './print';
import { shapeOfText } from './testing/shapes';

test.each([
  ['', 'all()'],
  ['@a', 'all(@a)'],
  ['@a ! !', 'all(not not @a)'],
  ['@a @b || @c ||', 'any(@a, @b, @c)'],
  ['@a @b @c || ||', 'any(@a, any(@b, @c))'],
  ['@a @b @c || &&', 'all(@a, any(@b, @c))'],
  ['@a @b || @c @d || &&', 'all(any(@a, @b), any(@c, @d))'],
  ['@a @b || !', 'none(@a, @b)'],
  ['@a @b || ! @c ||', 'any(none(@a, @b), @c)'],
  ['@a @b && !', 'not all(@a, @b)'],
  ['@a @b @c', 'all(@a, @b, @c)'],
  ['@a\u00a0@b\u2003\u0085\r\n&&', 'all(@a, @b)'],
  ['@a @b !=', 'all(!=(all(@a), all(@b)))'],
  ['dueDate today 3 + <=', 'all(<=(dueDate, +(today, 3)))'],
  ['dueDate -2m < 5 -3 - 0 > &&', 'all(<(dueDate, -2m), >(-(5, -3), 0))'],
  ['isStarred *type:project *false && &&', 'all(*isStarred, all(type:project, false))'],
  ['*“red star”', 'all(*"red star")'],
  ['@“Quick win”', 'all(@"Quick win")'],
  [String.raw`title:"a \"b\" \\ \c"`, String.raw`all(title:"a \"b\" \ \c")`],
  ['!Morning !"Bonus Tasks" ! ||', 'any(!Morning, not !"Bonus Tasks")'],
  ['##Fit #"#1" &&', 'all(##Fit, #"#1")'],
  ['anyChild(@v2(beta))', 'all(anyChild(all(@v2(beta))))'],
  ['parent(parent(@a !))', 'all(parent(all(parent(all(not @a)))))'],
  ['parent(title/(buy|order) [/)]\\//i)', 'all(parent(all(title/(buy|order) [/)]\\//i)))'],
  ['parent(title:"a) b")', 'all(parent(all(title:"a) b")))'],
  ['>=∑~1h30m ~0 &-2w && &&', 'all(>=Σ~1h30m, all(~0, &-2w))'],
  [
    'link:"Sold to"(type:contact) backlink:Client(@a) &&',
    'all(link:"Sold to"(all(type:contact)), backlink:Client(all(@a)))',
  ],
  ['title lower "x" contains', 'all(contains(lower(title), "x"))'],
  ['createdAt 2026-03-18T14:30 >', 'all(>(createdAt, 2026-03-18T14:30))'],
  ['createdAt 2026-03-18T14:30:05.250Z >', 'all(>(createdAt, 2026-03-18T14:30:05.250Z))'],
  ['field:Points 1 + dueDate <', 'all(<(+(field:Points, 1), dueDate))'],
])('%j parses as %s, and prints as it was typed', (text, shape) => {
  expect(shapeOfText(text)).toBe(shape);
  expect(print(parseKnown(text))).toBe(text);
});

const firstFault = (text) => parse(text).diagnostics[0];

test.each([
  ['@a &&', '&&', '`&&` needs two values and has one'],
  ['!', '!', '`!` needs one value and has none'],
  ['dueDate today', 'dueDate today', 'Compare them'],
  ['@a dueDate', 'dueDate', 'a day that is left over'],
  ['@a 3 >', '@a 3 >', 'cannot compare a condition with a number'],
  ['@a @b <', '@a @b <', 'cannot put conditions in order'],
  ['3 today -', '3 today -', 'cannot take a day from a number'],
  ['createdAt 1 +', 'createdAt 1 +', 'cannot add a number to a moment'],
  ['dueDate "x" contains', 'dueDate "x" contains', 'works on text, not on a day'],
  ['@"Quick win', '@"Quick win', 'never closed'],
  ['parent(@a', 'parent(', 'never closed'],
  ['@a)', ')', 'closes no function'],
  ['parent( )', 'parent( )', 'is empty'],
  ['parent (@a)', 'parent', 'brackets right after it'],
  ['title/(/', 'title/(/', 'unterminated group'],
  ['title/a/z', 'title/a/z', 'not valid regex flags'],
  ['title//', 'title//', 'Write a pattern'],
  ['title:""', 'title:""', 'Write the text'],
  ['@', '@', 'Write the name of a label'],
  ['type:banana', 'type:banana', '`type:task`, `type:project`'],
  ['<~5x', '<~5x', 'Write a duration'],
  ['time 25:00 <', '25:00', '`23:59`'],
  ['dueDate 2026-02-30 <', '2026-02-30', 'real date'],
  ['dueDate 1.5d <', '1.5d', 'whole number'],
  ['constructor', 'constructor', 'is not a word'],
])('%j is refused at %j: %s', (text, place, message) => {
  const { from, to, ...fault } = firstFault(text);
  expect(parse(text).filter).toBeUndefined();
  expect(text.slice(from, to)).toBe(place);
  expect(fault.message).toContain(message);
});

test.each([
  ['duedate', 'dueDate'],
  ['isStared', '*isStarred'],
  ['*"red stra"', '*"red star"'],
  ['titel:milk', 'title:milk'],
  ['parnet(@a)', 'parent(@a)'],
  ['today 5d +', 'today 5 +'],
  ['today 2w +', 'today 14 +'],
  ['5d today +', '5 today +'],
  ['9 time <', '9:00 time <'],
  ['time 9 >', 'time 9:00 >'],
  ['<~5', '<~5m'],
  ['dueDate today<=', 'dueDate today <='],
  ['@a @b ||!', '@a @b || !'],
  ['@"a"@b', '@"a" @b'],
  ['@a @b and', '@a @b &&'],
  ['@a @b', '@a @b &&'],
  ['@a &&', '@a'],
  ['dueDate today', 'dueDate today <='],
  ['parent(parent(@a', 'parent(parent(@a))'],
  ['@a OR @b', '@a @b ||'],
  ['(@a @b ||) parent((title:"(c)" !)) &&', '@a @b || parent(title:"(c)" !) &&'],
  ['dueDate +5days <', 'dueDate 5d <'],
  ['dueDate −2W <', 'dueDate -2w <'],
  ['dueDate 2026/3/8 <', 'dueDate 2026-03-08 <'],
  ['time 7:30pm <', 'time 19:30 <'],
  ['time 12am ==', 'time 00:00 =='],
  ['<=5m', '<=~5m'],
  ['~1h30', '~1h30m'],
  ['starred', '*isStarred'],
  ['deadline today <', 'dueDate today <'],
  ['(@a || @b) && @c', '@a @b || @c &&'],
  ['(@quick or @easy) and not *backburner', '@quick @easy || *backburner ! &&'],
  ['@a or @b and @c', '@a @b @c && ||'],
  ['not dueDate <= today + 3', 'dueDate today 3 + <= !'],
  ['dueDate<=today', 'dueDate today <='],
  ['<~5m AND !(@"x y" || !Morning)', '<~5m @"x y" !Morning || ! &&'],
  ['parent(@a or title:"b or c")', 'parent(@a title:"b or c" ||)'],
])('%j is mended to %j by its first fix', (text, mended) => {
  expect(applyChange(text, firstFault(text).fixes[0].change)).toBe(mended);
});

test('conditions left over are read as AND, with a warning', () => {
  expect(parse('@a @b').diagnostics).toMatchObject([{ severity: 'warning', from: 3, to: 5 }]);
});

describe('limits', () => {
  const nestings = {
    functions: (depth) => `${'parent('.repeat(depth)}@a${')'.repeat(depth)}`,
    groups: (depth) => `${'@a '.repeat(depth + 1)}${'&& '.repeat(depth)}`,
    negations: (depth) => `@a${' !'.repeat(depth)}`,
    sums: (depth) => `1${' 1 +'.repeat(depth)}`,
  };

  test.each(Object.entries(nestings))('%s nest 200 deep and no more', (_, nested) => {
    expect(parse(nested(200)).diagnostics).toEqual([]);
    for (const depth of [201, 10_000]) {
      expect(parse(nested(depth)).diagnostics).toMatchObject([
        { message: expect.stringContaining('200 deep') },
      ]);
    }
  });

  test('a flat chain is one level, however long', () => {
    expect(parseKnown(`@a${' @b ||'.repeat(16_000)}`).children).toHaveLength(16_001);
  });

  test('100,000 characters are read, and one more is refused', () => {
    expect(parse(`@${'a'.repeat(99_999)}`).diagnostics).toEqual([]);
    expect(firstFault(`@${'a'.repeat(100_000)}`).message).toContain('100,000 characters');
  });
});
