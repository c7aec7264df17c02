import { expect, test } from 'vitest';
import { chunkSizeFor, csvGrid } from './csv';

const COUNT = 30_000;
const titles = Array.from({ length: COUNT }, (_, index) => `Call "them"\nabout invoice ${index}`);
const quoted = titles.map((title) => `"${title.replaceAll('"', '""')}"`);
const withNotes = quoted.map((title) => `${title},a note`);

test.each([
  ['with a delimiter in each row is parsed whole', withNotes, false],
  ['with none below its header is parsed in chunks', quoted, true],
  [
    'with none in its second half is parsed in chunks',
    withNotes.slice(0, COUNT / 2).concat(quoted.slice(COUNT / 2)),
    true,
  ],
])('a long file %s, to the same titles and lines', (_, lines, isChunked) => {
  const text = ['Title,Notes', ...lines].join('\n');
  expect(chunkSizeFor(text, ',') !== undefined).toBe(isChunked);
  const { rows, problems } = csvGrid(text).read();
  expect(problems).toEqual([]);
  expect(rows.slice(1).map(({ cells, line }) => `${line} ${cells[0]}`)).toEqual(
    titles.map((title, index) => `${2 + 2 * index} ${title}`),
  );
});
