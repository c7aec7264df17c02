import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newGroup } from '../model/filter';
import { DEFAULT_OPTIONS, type SavedList } from '../model/saved-list';
import { type Change, editLists, withChange } from './change';

const filter = newGroup();
const list = (id: string, name = id, text = ''): SavedList => ({
  id,
  name,
  text,
  filter,
  options: DEFAULT_OPTIONS,
});
const put = (list, fields, index = 0): Change => ({
  kind: 'putList',
  list,
  fields,
  index,
  workspaceId: 'w',
  at: 0,
});

test('a change writes only the fields that it names', () => {
  const stored = [list('a', 'Renamed elsewhere')];
  expect(editLists(stored, put(list('a', 'Old', '@x'), ['text']))).toEqual([
    list('a', 'Renamed elsewhere', '@x'),
  ]);
});

test('a change to a list that is gone brings all of it back', () => {
  expect(editLists([list('b')], put(list('a', 'A', '@x'), ['text'], 1))).toEqual([
    list('b'),
    list('a', 'A', '@x'),
  ]);
});

test('typing in one list stays one change', () => {
  const typed = ['@', '@a', '@ab'].map((text) => put(list('a', 'a', text), ['text']));
  expect(typed.reduce(withChange, [])).toEqual([typed[2]]);
});

test('merged changes give what the page shows, even when applied twice in a row', () => {
  const action = fc.record({
    kind: fc.constantFrom('name', 'text', 'removeList', 'moveList'),
    id: fc.constantFrom('a', 'b', 'c'),
    value: fc.string(),
    index: fc.nat(3),
  });
  fc.assert(
    fc.property(fc.array(action), (actions) => {
      const start = [list('a'), list('b')];
      let shown: readonly SavedList[] = start;
      let waiting: readonly Change[] = [];
      for (const { kind, id, value, index } of actions) {
        const at = shown.findIndex((other) => other.id === id);
        const change: Change =
          kind === 'name' || kind === 'text'
            ? put({ ...(shown[at] ?? list(id)), [kind]: value }, [kind], at < 0 ? index : at)
            : { kind, listId: id, index, workspaceId: 'w', at: 0 };
        shown = editLists(shown, change);
        waiting = withChange(waiting, change);
      }
      expect(waiting.flatMap((change) => [change, change]).reduce(editLists, start)).toEqual(shown);
    }),
    { seed: 1 },
  );
});

test('typing does not merge with a part of a request, which may yet be given up', () => {
  const typed = put(list('a', 'a', '#Yard'), ['text']);
  const rewritten = { ...put(list('a', 'a', '#Garden'), ['text']), partOf: 'merge' };
  const named = put(list('a', 'Outside', '#Garden'), ['name']);
  expect([typed, rewritten, named].reduce(withChange, [])).toEqual([typed, rewritten, named]);
});
