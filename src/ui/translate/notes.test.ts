import { expect, test } from 'vitest';
import type { Note } from '../../dialects/dialect';
import { parseKnown } from '../../language/parse';
import type { Relation } from '../../model/filter';
import { marksOf, shortened, verdictOf } from './notes';

test.each<[Note['kind'][], string]>([
  [[], 'exact'],
  [['remark'], 'exact'],
  [['remark', 'option'], 'options'],
  [['option', 'fixed-date'], 'differs'],
  [['differs'], 'differs'],
  [['differs', 'left-out'], 'partial'],
])('notes %j make a translation %s', (kinds, verdict) =>
  expect(verdictOf(kinds.map((kind) => ({ kind, message: kind })))).toBe(verdict),
);

test('a note quotes only the first of many rows', () => {
  expect(shortened('`a` and `b`: no `c`.')).toBe('`a` and `b`: no `c`.');
  expect(shortened('`a`, `b`, `c`, `d`, `e`, `f`, `g` and `h`: no `i`.')).toBe(
    '`a`, `b`, `c`, `d`, `e`, `f` and 2 more: no `i`.',
  );
});

test('marks follow the builder’s lines, gravest reason first', () => {
  const filter = parseKnown('@a parent(@b) && @c &&');
  const [a, parent, c] = filter.children as [Relation, Relation, Relation];
  const { byRow, byBlock } = marksOf(filter, [
    { kind: 'differs', message: '`@c`: it is near.', nodeIds: [c.id, 'of no row'] },
    { kind: 'left-out', message: '`@b` and `@c`: no `OR`.', nodeIds: [c.id, parent.body.id] },
    { kind: 'remark', message: '`@a`: fine.', nodeIds: [a.id] },
  ]);
  expect([...byRow].map(([id, marks]) => [id, marks.map(({ text }) => text)])).toEqual([
    [parent.id, ['Cannot go: no `OR`.']],
    [c.id, ['Cannot go: no `OR`.', 'Differs: it is near.']],
  ]);
  expect([...byBlock.keys()]).toEqual([filter.id]);
});
