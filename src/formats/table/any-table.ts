import type { Draft, FieldDraft } from '../draft';
import { FormatError } from '../format-error';
import type { Circumstances, Reading } from '../reading';
import { joinSet, withoutUnset } from '../without-unset';
import { isTotal, meansNothing, splitList } from './cells';
import { customFields } from './custom-fields';
import type { Grid, Row } from './grid';
import { guessMapping } from './guess-roles';
import { type ColumnsOf, datesPart, effortPart, listsPart, pathReader, progressPart } from './mapped-rows';
import { type CellReader, Table } from './table';

/** A contact with no whole name is called by its parts, or else it is a company. */
function nameReader(table: Table, of: ColumnsOf): CellReader<Pick<Draft, 'title' | 'kind'>> {
  const [whole, company] = [table.text(of('title')), table.text(of('company'))];
  const parts = table.texts([...of('firstName'), ...of('lastName')]);
  return (row) => {
    const title = whole(row) ?? parts(row).join(' ');
    if (title) return { title };
    const firm = company(row);
    return firm ? { title: firm, kind: 'company' } : undefined;
  };
}

function textFields(table: Table, of: ColumnsOf): (row: Row) => FieldDraft[] {
  const columns = [...of('firstName'), ...of('lastName'), ...of('company'), ...of('text')];
  const readers = columns.map((column) => ({ title: column.name, read: table.text(column) }));
  return (row) => readers.map(({ title, read }) => ({ title, type: 'text', value: read(row) }));
}

/** Rows name each other by id, or by title where that is no row's id. */
function references(
  table: Table,
  of: ColumnsOf,
): (row: Row, title: string) => Pick<Draft, 'key' | 'aliases' | 'parent' | 'dependsOn'> {
  const [id, parent, depends] = [
    table.text(of('id')),
    table.text(of('parent')),
    table.texts(of('dependsOn')),
  ];
  const isNeeded = of('parent').length + of('dependsOn').length > 0;
  const valuesOf = (role: 'id' | 'title'): Set<string> =>
    new Set(isNeeded ? of(role).flatMap((column) => table.values(column)) : []);
  const ids = valuesOf('id');
  // A file that names rows by id has no need of these.
  let titles: Set<string> | undefined;
  let folded: Map<string, string> | undefined;
  const known = (name: string): string | undefined => {
    if (ids.has(name)) return name;
    titles ??= valuesOf('title');
    folded ??= new Map([...titles].map((title) => [title.toLowerCase(), title]));
    return titles.has(name) ? name : folded.get(name.toLowerCase());
  };
  const meant = (cell: string): string | undefined => {
    // A column of ids with gaps often comes out of a data frame as 1.0, 2.0.
    const name = cell.replace(/^(\d+)[.,]0+$/, '$1');
    return known(cell) ?? known(name) ?? (name === '0' || meansNothing(name) ? undefined : cell);
  };
  return (row, title) => {
    const above = parent(row);
    return {
      key: id(row),
      aliases: isNeeded && !ids.has(title) ? [title] : undefined,
      parent: above && meant(above),
      dependsOn: depends(row).flatMap(
        (cell) => known(cell) ?? splitList(cell).flatMap((name) => meant(name) ?? []),
      ),
    };
  };
}

/** Reads a table from no known tool, by the roles that are guessed or chosen for its columns. */
export function readAnyTable(grid: Grid, header: Row, circumstances: Circumstances): Reading {
  const { choices } = circumstances;
  const table = new Table(grid, header, circumstances);
  if (table.rows.length === 0) throw new FormatError('It has headings, but no rows under them.');
  const { rowsAre, roles } = guessMapping(table, choices);
  const of: ColumnsOf = (role) => table.columns.filter((column) => roles.get(column) === role);
  const [name, notes, indent] = [nameReader(table, of), table.texts(of('note')), table.number(of('indent'))];
  const [refer, path, progress] = [
    references(table, of),
    pathReader(table, of),
    progressPart(table, of, choices),
  ];
  const parts = [datesPart(table, of), effortPart(table, of, choices), listsPart(table, of), progress.read];
  const id = table.text(of('id'));
  table.take(of('ignore'));
  const [texts, typed] = [textFields(table, of), customFields(table)];

  const outline: { level: number; draft: Draft }[] = [];
  const hasNesting = table.rows.some(({ parent }) => parent);
  const byRow = new Map<Row | undefined, Draft>();
  const drafts = table.map((row) => {
    const given = name(row);
    if (given && row === table.rows.at(-1) && isTotal(given.title) && !/\d/.test(id(row) ?? '')) {
      table.report(row, `The last row, “${given.title}”, was taken for a row of totals, and left out.`);
      return undefined;
    }
    // Other rows may name one that has an id.
    const named = given ?? (id(row) ? { title: 'Untitled' } : undefined);
    if (!given)
      table.report(
        row,
        `The row has no ${rowsAre === 'tasks' ? 'title' : 'name'}, and was ${named ? 'called “Untitled”' : 'left out'}.`,
      );
    if (!named) return undefined;
    const level = indent(row) ?? 0;
    while ((outline.at(-1)?.level ?? -Infinity) >= level) outline.pop();
    const links = refer(row, named.title);
    const draft = joinSet<Draft>([
      links,
      {
        type: rowsAre === 'tasks' ? 'task' : 'contact',
        line: row.line,
        note: notes(row).join('\n\n'),
        parent: byRow.get(row.parent) ?? links.parent ?? outline.at(-1)?.draft,
        path: path(row),
        fields: [...texts(row), ...typed(row)],
      },
      named,
      ...parts.map((part) => part(row)),
    ]);
    outline.push({ level, draft });
    if (hasNesting) byRow.set(row, draft);
    return draft;
  });

  const reading = table.finish('table', drafts);
  const columns = table.columns.map((column) => ({
    name: column.name,
    role: roles.get(column) ?? 'field',
    samples: [...new Set(table.values(column, 20))].slice(0, 3).map((cell) => cell.slice(0, 100)),
  }));
  const above = grid.top.filter(
    ({ line, cells }) => line < header.line && cells.filter((cell) => cell.trim()).length > 2,
  );
  const problems = [
    ...above.map(({ line }) => ({ line, message: 'The row is above the header, and was left out.' })),
    ...reading.problems,
  ];
  return {
    ...reading,
    problems,
    guesses: withoutUnset({ ...reading.guesses, columns, rowsAre, statuses: progress.statuses }),
  };
}
