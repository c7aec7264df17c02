import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { listsmithWith } from '../cli/testing/bin';
import { xlsx } from '../formats/testing/files';
import { ListsmithError, parse, print, query, read, translate } from '../index';

const BACKUP = 'src/formats/fixtures/marvin-backup.json';
const now = '2026-03-18T10:30';
const CSV = `Id,Title,Labels,Due,Cost,Status,Depends on
a,Alpha,quick,2026-03-22,3,Open,b
b,Beta,,2026-03-18,1,Open,
c,Gamma,quick,,2,Done,`;
const [backup, table] = await Promise.all([read(BACKUP), read({ text: CSV })]);

const idsOf = ({ nodes }) => nodes.map(({ id }) => id).join(' ');
const errorOf = (call) =>
  (async () => call())().then(
    () => expect.unreachable('Nothing was thrown'),
    (error) => {
      expect(error).toBeInstanceOf(ListsmithError);
      return error;
    },
  );

describe('read', () => {
  const LZMA = 'src/formats/fixtures/cesu-8.json.lzma';
  const bytes = new Uint8Array(readFileSync(LZMA));

  test.each([
    ['a path', LZMA],
    ['a URL', pathToFileURL(LZMA)],
    ['the text of a URL', pathToFileURL(LZMA).href],
    ['a part of a Buffer', Buffer.concat([Buffer.from('xx'), bytes]).subarray(2)],
    ['an ArrayBuffer', bytes.buffer],
    ['a Blob', new Blob([bytes])],
    ['a File', new File([bytes], 'backup.lzma')],
    ['named bytes', { name: 'backup.lzma', bytes }],
  ])('takes %s', async (_, source) =>
    expect(idsOf(await query(await read(source), { filter: 'title:🚀' }))).toBe('a'),
  );

  test('joins files, takes the choices, and gives each warning its place', async () => {
    const book = xlsx({
      One: [
        ['Id', 'Title'],
        ['a', 'A'],
      ],
      Two: [
        ['Id', 'Title'],
        ['b', 'B'],
      ],
    });
    const text = 'Id,Title,Due,Status\nc,C,2026-02-30,Live\nd,D,,Gone';
    const workspace = await read([book, new File([text], 'bad.csv')], {
      sheet: 'Two',
      doneStatuses: ['Gone'],
    });
    expect(idsOf(await query(workspace))).toBe('b c');
    expect(workspace).toEqual({
      lists: [],
      warnings: [{ file: 'bad.csv', line: 2, message: expect.stringContaining('2026-02-30') }],
    });
  });

  test('reads a code page, contacts, and dates from now', async () => {
    const polish = Buffer.from(
      'TYPE,CONTENT,PRIORITY,INDENT,DATE,DATE_LANG\ntask,Z\xb3oty,1,1,in 5 days,en',
      'latin1',
    );
    const { nodes } = await query(await read(polish, { encoding: 'windows-1250', now }));
    expect(nodes.at(-1)).toMatchObject({ title: 'Złoty', scheduleDate: '2026-03-23' });
    const contacts = await read({ text: 'Id,Name\na,Ada' }, { rows: 'contacts' });
    expect(idsOf(await query(contacts, { filter: 'type:contact' }))).toBe('a');
  });
});

describe('query', () => {
  test.concurrent.for([
    { filter: '@quick dueDate endOfWeek <= ||', completed: 'include', weekStart: 'sunday' },
    { list: 'easy WORK' },
    { filter: '{ priority: { lte: 2, neq: 0 } }', from: 'linear' },
  ])('answers %j as the command does', async (options, { expect }) => {
    const flags = Object.entries({ ...options, now }).map(
      ([name, value]) => `--${name.replace('weekStart', 'week-start')}=${value}`,
    );
    const { stdout } = await listsmithWith({}, ['query', BACKUP, '--format=json', ...flags]);
    const { totalCount, nodes } = await query(backup, { ...options, now });
    expect(nodes.length).toBeGreaterThan(0);
    expect({ totalCount, nodes }).toStrictEqual(JSON.parse(stdout));
  });

  test.each([
    [{ filter: parse('@quick'), completed: 'include' }, 'a c'],
    [{ filter: undefined, completed: 'only' }, 'c'],
    [{ archived: 'only' }, ''],
    [{ search: 'bet' }, 'b'],
    [{ filter: 'title/^b/i' }, 'b'],
    [{ sort: ['field:Cost'], completed: 'include' }, 'b c a'],
    [{ sort: [{ field: 'title', descending: true }] }, 'b a'],
    [{ limit: 0 }, ''],
    [{ limit: Infinity }, 'a b'],
    [{ offset: 1 }, 'b'],
    [{ offset: 5 }, ''],
    [{ filter: 'dueDate today ==', now: new Date(2026, 2, 22, 9) }, 'a'],
    [{ filter: 'dueDate today ==', now: runInNewContext('new Date(2026, 2, 22, 9)') }, 'a'],
    [{ filter: 'dueDate selectedDate ==', selectedDate: '2026-03-22' }, 'a'],
  ])('takes %j', async (options, ids) => expect(idsOf(await query(table, { now, ...options }))).toBe(ids));

  test('queries that overlap each keep their own week', async () => {
    const answers = await Promise.all(
      ['sunday', undefined, 'sunday'].map((weekStart) =>
        query(table, { filter: 'dueDate endOfWeek <= title/a/ &&', now, weekStart }),
      ),
    );
    expect(answers.map(idsOf)).toEqual(['b', 'a b', 'b']);
  });

  test.each([[{}], [{ list: 'Easy work' }]])('the pages of %j make up the whole', async (options) => {
    const whole = await query(backup, { ...options, now });
    const nodes = [];
    for (let offset = 0; offset < whole.totalCount; offset += 7)
      nodes.push(...(await query(backup, { ...options, now, offset, limit: 7 })).nodes);
    expect(nodes).toEqual(whole.nodes);
  });

  test('gives every row of a long answer', async () => {
    const ids = Array.from({ length: 2002 }, (_, index) => `t${index}`);
    const workspace = await read({ text: `Id,Title\n${ids.map((id) => `${id},Task`).join('\n')}` });
    expect(idsOf(await query(workspace, { offset: 1 }))).toBe(ids.slice(1).join(' '));
  });

  test('a changed node changes no later answer', async () => {
    const before = structuredClone(await query(table, { now }));
    expect(before.nodes[0]).toMatchObject({ labels: ['quick'], dependsOn: ['b'] });
    for (const value of (await query(table, { now })).nodes.flatMap(Object.values))
      if (Array.isArray(value)) value.push('changed');
    expect(await query(table, { now })).toEqual(before);
  });

  test('warns of a name that the workspace lacks', async () =>
    expect((await query(table, { filter: '@quik' })).warnings).toMatchObject([
      { kind: 'doubtful', message: expect.stringContaining('quik'), place: { start: 0, end: 5 } },
    ]));

  test.each([
    ['infix', '@quik'],
    ['linear', '{ labels: { name: { eqIgnoreCase: "quik" } } }'],
  ])('has the same doubt of a filter in %s', async (from, filter) =>
    expect((await query(table, { filter, from })).warnings).toContainEqual({
      kind: 'doubtful',
      message: expect.stringContaining('No label is named `quik`'),
    }),
  );

  test('says how to show what a filter asks for', async () =>
    expect((await query(table, { filter: 'isDone' })).warnings[0].message).toContain(
      "`completed: 'include'`",
    ));

  test('a search narrows a list’s own, and a sort holds across its groups', async () => {
    const file = JSON.parse(readFileSync('src/formats/fixtures/workspace-1.json', 'utf8'));
    const [list] = file.lists;
    const options = { completed: 'hide', archived: 'hide', sort: [], search: 'pay', groupBy: 'priority' };
    const items = [
      { id: 'a', title: 'Pay tax', priority: 1 },
      { id: 'b', title: 'Pay toll', priority: 2 },
      { id: 'c', title: 'Pay vat', priority: 1 },
      { id: 'd', title: 'File tax' },
    ].map((item) => ({ ...item, type: 'task' }));
    const lists = [{ ...list, text: '', filter: { ...list.filter, children: [] }, options }];
    const workspace = await read({ text: JSON.stringify({ ...file, items, lists }) });
    const ids = async (asked) => idsOf(await query(workspace, { list: list.name, ...asked }));
    expect(['a c b', 'b a c']).toContain(await ids({}));
    expect(await ids({ search: 'tax' })).toBe('a');
    expect(await ids({ sort: ['title'] })).toBe('a b c');
  });

  test('stops a regex that runs away, and says which', async () => {
    const workspace = await read({ text: `Title,Due\n${'a'.repeat(60)}!,` });
    expect(await errorOf(() => query(workspace, { filter: 'title/a/\n  title/(a+)+$/ &&' }))).toMatchObject({
      code: 'regex',
      message: expect.stringMatching(/^In line 2, column 3: .* was stopped/),
      place: { start: 11, end: 24, line: 2, column: 3 },
    });
  });
});

test('prints a filter as it was written', () => {
  const text = ' @a\t@b ||\n isStarred ';
  expect(print(parse(text))).toBe(text);
  expect(print(parse(''), { layout: 'indented' })).toBe('');
});

test('translates a saved list, and tells what is not carried', async () => {
  const { text, warnings } = await translate({ workspace: backup, list: 'Easy work', to: 'infix' });
  expect(text).toContain('@easy OR @quick');
  expect(warnings).toContainEqual({ kind: 'option', message: expect.stringContaining('the sort by') });
});

test.each([[{}], [{ workspace: table }]])(
  'a translation places its doubts, and hides nothing: %#',
  async (given) => {
    const { warnings } = await translate({ ...given, filter: 'isDone @quick', to: 'linear' });
    expect(warnings).toMatchObject([{ kind: 'doubtful', place: { start: 7, end: 13 } }]);
  },
);

function handedOn() {
  const bytes = new Uint8Array(9);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  return bytes;
}

test.each([
  [() => read(''), 'option', /`source` takes a path/],
  [() => read(handedOn()), 'file', /Cannot read an unnamed file.*detached/],
  [() => read({ size: 1, arrayBuffer: () => JSON.parse('{') }), 'file', /Cannot read an unnamed file.*JSON/],
  [() => read('nowhere.csv'), 'file', /Cannot read nowhere.csv. There is no such file/],
  [() => read('src'), 'file', /It is a folder/],
  [() => read([]), 'file', /No file/],
  [() => read([{ text: CSV }, { text: ' ' }]), 'file', /Cannot read file 2. It is empty/],
  [() => read({ size: 1e9, arrayBuffer: () => expect.unreachable() }), 'file', /larger than 500 MB/],
  [() => read({ text: 'Title,Due\nA,03/04/2026' }), 'file', /“Due”.*dateOrder: 'day-first'/],
  [() => read({ text: CSV }, { columns: { Nope: 'title' } }), 'file', /no column called “Nope”/],
  [() => read({ text: CSV }, { sheet: 'One' }), 'file', /`sheet` does not apply/],
  [() => read({ text: CSV }, { columns: { Due: 'due' } }), 'option', /`columns.Due` takes one of title/],
  [() => read(CSV), 'option', /^A string is a path.*{ text }\.$/],
  [() => read('https://ada:secret@couch.invalid/db'), 'option', /^read\(\) fetches nothing[^@]*$/],
  [() => read(), 'option', /`source` takes a path/],
  [() => read({ name: 'a.csv' }), 'option', /`source` takes a path/],
  [() => parse('@a\n dueDat &&'), 'filter', /^In line 2, column 2: .*dueDat/],
  [() => parse(5), 'option', /`text` takes a string, not 5/],
  [() => print('@a'), 'option', /a filter from parse\(\), not “@a”/],
  [() => query(read({ text: CSV })), 'option', /not a promise: await it/],
  [() => query({ ...table }), 'option', /a workspace from read/],
  [() => query(table, '@quick'), 'option', /such as { filter: … }/],
  [() => query(table, parse('@quick')), 'option', /The options are filter/],
  [() => query(table, { filtre: '@quick' }), 'option', /Did you mean `filter`/],
  [() => query(table, { filter: null }), 'option', /`filter` takes text/],
  [() => query(table, { filter: '', list: 'A' }), 'option', /not both/],
  [() => query(backup, { list: 'Nope' }), 'option', /It has “Focus”/],
  [() => query(table, { from: 'linear' }), 'option', /needs the text/],
  [() => query(table, { filter: '', from: 'sql' }), 'option', /`from` takes one of rpn/],
  [() => query(table, { filter: '@a AND AND', from: 'infix' }), 'filter', /^In line 1, column \d/],
  [() => query(table, { sort: ['duedat'] }), 'option', /Did you mean `dueDate`/],
  [() => query(table, { sort: ['Cost'] }), 'option', /Did you mean `field:Cost`/],
  [() => query(table, { limit: 3n }), 'option', /not 3n/],
  [() => translate({ filter: '', to: 'rpn', now: new Date(8e15) }), 'option', /in the year 255479/],
  [() => query(table, { sort: [{}] }), 'option', /`sort\[0\].field` takes a string/],
  [() => query(table, { limit: -1 }), 'option', /whole number/],
  [() => query(table, { now: new Date('never') }), 'option', /an invalid Date/],
  [() => query(table, { selectedDate: '2026-02-30' }), 'option', /takes a day/],
  [() => translate({ filter: '@a' }), 'option', /`to` takes one of/],
  [() => translate({ list: 'A', to: 'rpn' }), 'option', /`workspace` and `list`/],
  [() => translate({ filter: '@a &&', to: 'linear' }), 'filter', /^In line 1, column 4/],
  [() => translate({ filter: 'title/a.+b/', to: 'linear' }), 'translation', /Linear cannot carry.*title\/a/],
])('refuses %s', async (call, code, message) =>
  expect(await errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) }),
);
