import { expect, test } from 'vitest';
import { OPERATORS } from '../operators';
import { sampleOn } from '../testing/sample';
import { tokenize } from '../tokenize';
import { FUNCTIONS, WORDS } from '../vocabulary';
import { complete } from './complete';

const surroundings = { directory: sampleOn().directory, clock: { now: Date.UTC(2026, 2, 18, 12) } };
const optionsAfter = (text) => complete(text, text.length, surroundings)?.options ?? [];

test('every word, function and operator beyond Marvin is offered while its example is typed', () => {
  const entries = [...WORDS, ...FUNCTIONS, ...Object.values(OPERATORS)].filter((entry) => entry.beyondMarvin);
  const isOffered = (entry) =>
    tokenize(entry.example).some(({ from }) =>
      [0, 1, 3].some((typed) =>
        optionsAfter(entry.example.slice(0, from + typed)).some((option) => option.entry === entry),
      ),
    );
  expect(entries.length).toBeGreaterThan(35);
  expect(entries.filter((entry) => !isOffered(entry)).map(({ example }) => example)).toEqual([]);
});

test.each([
  ['status:rev', ['status:"In review"']],
  ['assignee:', ['assignee:me', 'assignee:Robin', 'assignee:Ines', 'assignee:Kofi']],
  ['creator:ko', ['creator:Kofi']],
  ['list:wait', ['list:"Waiting for"']],
  ['field:stor', ['field:"Story points"']],
  ['link:', ['link:Client(', 'link:Participants(']],
  ['backlink:', ['backlink:Client(', 'backlink:Participants(']],
  ['field:Risk "', ['"Low"', '"Medium"', '"High"']],
  ['field:Media "so', ['"Social"']],
  ['field:"Order number" "', []],
  ['title "H', []],
])('after %s come %j', (text, offered) => {
  expect(optionsAfter(text).map((option) => option.text)).toEqual(offered);
});

test.each([
  ['field:Risk ', '"Low"'],
  ['field:Risk hig', '"High"'],
])('a field’s choices lead after %j', (text, first) => {
  expect(optionsAfter(text)[0].text).toBe(first);
});
