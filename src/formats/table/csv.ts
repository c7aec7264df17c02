import Papa from 'papaparse';
import { checkItemCount, checkTableSize } from '../limits';
import { type Grid, isBlank, type Row, TOP_ROWS } from './grid';
import { countKnownHeadings } from './headings';
import { countLineEnds, mendCsv } from './mend-csv';

const USUAL_DELIMITERS = [',', ';', '\t', '|'];
/** These are common in prose, so they count only where they set known headings apart. */
const RARE_DELIMITERS = [':', '^', '~', '\x1f'];
const ONE_COLUMN = '\x1f';
/** Room for a header of 2,000 columns and some rows. */
const TOP_LENGTH = 200_000;
const STRETCH = 250_000;
const GUARDED_FORMULA = /^'+([\t\r]|\s*[=+\-@＝＋－＠])/;

function unguarded(cell: string): string {
  return cell[0] === "'" && GUARDED_FORMULA.test(cell) ? cell.slice(1) : cell;
}

/**
 * After a quoted cell the parser searches all that it holds for a delimiter, which a file of one column never has.
 * Chunks bound that search. But they are copies, which the cells keep in memory, so other text is parsed whole.
 */
export function chunkSizeFor(text: string, delimiter: string): number | undefined {
  for (let end = STRETCH; end <= text.length; end += STRETCH)
    if (!text.slice(end - STRETCH, end).includes(delimiter)) return 2 * STRETCH;
  return undefined;
}

/** `onRow` answers whether to go on. */
function parseRows(text: string, delimiter: string, onRow: (row: Row, share: number) => boolean): void {
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    chunkSize: chunkSizeFor(text, delimiter),
    step({ data, meta }, parser): void {
      const row = { line, cells: data.map(unguarded) };
      line += data.reduce((count, cell) => count + countLineEnds(cell), 1);
      if (!data.every(isBlank) && !onRow(row, meta.cursor / text.length)) parser.abort();
    },
  });
}

function topRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  parseRows(
    mendCsv(text.slice(0, TOP_LENGTH), delimiter).text,
    delimiter,
    (row) => rows.push(row) < TOP_ROWS,
  );
  return rows;
}

/** The right delimiter lays known headings bare, and gives most rows one length. */
function guessDelimiter(text: string): string {
  const trials = [...USUAL_DELIMITERS, ...RARE_DELIMITERS.filter((rare) => text.includes(rare))].map(
    (delimiter) => {
      const rows = topRows(text, delimiter);
      const split = rows.filter(({ cells }) => cells.length > 1);
      const known = Math.max(0, ...split.map(({ cells }) => countKnownHeadings(cells)));
      const widths = split.map(({ cells }) => cells.length);
      const evenness = Math.max(
        0,
        ...widths.map((width) => widths.filter((other) => other === width).length + width / 1e5),
      );
      const startsAlone = rows[0]?.cells.length === 1 && countKnownHeadings(rows[0].cells) === 1;
      return {
        delimiter,
        known: known > 1 ? known : 0,
        evenness,
        startsAlone,
        isEven: evenness >= Math.max(2, rows.length - 1) && known > 0,
      };
    },
  );
  const [best] = trials
    .filter(({ delimiter, known }) => known > 0 || USUAL_DELIMITERS.includes(delimiter))
    .sort((left, right) => right.known - left.known || right.evenness - left.evenness);
  return !best || (best.startsAlone && best.known === 0 && !best.isEven) ? ONE_COLUMN : best.delimiter;
}

export function csvGrid(whole: string): Grid {
  const [hint = '', stated] = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = stated ?? guessDelimiter(text.slice(0, TOP_LENGTH));
  const top = topRows(text, delimiter);
  return {
    delimiter,
    top,
    read(onProgress): ReturnType<Grid['read']> {
      for (const { cells } of top) checkTableSize(1, cells.length);
      const { text: mended, problems } = mendCsv(text, delimiter);
      const rows: Row[] = [];
      parseRows(mended, delimiter, (row, share) => {
        checkItemCount(rows.length - TOP_ROWS);
        checkTableSize(rows.push(row), row.cells.length);
        if (rows.length % 4096 === 0) onProgress?.(share);
        return true;
      });
      return { rows, problems };
    },
  };
}
