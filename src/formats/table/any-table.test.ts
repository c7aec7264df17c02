import { expect, test } from 'vitest';
import { read, told, xlsx } from '../testing/files';

const rowsOf = async (content, choices) => told(await read(content, choices));
const pluck = async (key, content, choices) => (await rowsOf(content, choices)).map((row) => row[key]);

const CLEAN = 'Title,Due,Done,Hours\n"Café, €5",2026-03-24,,0.25\n-5 degrees,2026-04-03,x,4.5\n';
const GERMAN =
  'Plan;;;\r\n;;;\r\nAUFGABE;Fällig am;Erledigt;Stunden\r\nCafé, €5;24.03.2026;;0,25\r\n\r\n-5 degrees;03.04.26;ja;4,5';

test.each([
  ['clean', CLEAN],
  ['German, with a title', GERMAN],
  ['in Windows-1252', Buffer.from(GERMAN.replace('€', '\x80'), 'latin1')],
  ['in UTF-16 with tabs', Buffer.from(GERMAN.replaceAll(';', '\t'), 'utf16le')],
  ['with a sep= line', `\ufeffsep=~\n${GERMAN.replaceAll(';', '~')}`],
  ['with mixed line ends', CLEAN.replace('\n', '\r').replace('\n', '\r\n')],
  ['with spaces around quotes', CLEAN.replace('"Café, €5"', ' "Café, €5" ')],
  ['with a guarded formula', CLEAN.replace('-5', "'-5")],
  ['with its header twice', CLEAN.replace('\n-5', '\nTitle,Due,Done,Hours\n-5')],
  [
    'as JSON',
    {
      data: {
        tasks: [
          { name: 'Café, €5', due_date: '2026-03-24', hours: 0.25 },
          { name: '-5 degrees', due_date: 1775174400, completed: true, hours: 4.5 },
        ],
      },
    },
  ],
  [
    'as JSON Lines',
    '{"title":"Café, €5","due":"24 March 2026","estimate":"15m"}\r\n\r\n{"title":"-5 degrees","due":"2026-04-03","status":"Done","estimate":"4h30m"}',
  ],
  [
    'as xlsx',
    xlsx({
      Help: [['Read me']],
      Plan: [
        ['Plan'],
        [],
        ['Task', 'Due', 'Hours', 'Done'],
        ['Café, €5', { date: 46105 }, 0.25],
        ['-5 degrees', 46115, 4.5, 'x'],
      ],
    }),
  ],
])('one table %s', async (_, content) => {
  expect(
    (await rowsOf(content)).map(({ title, dueDate, done, estimateMs }) => [title, dueDate, done, estimateMs]),
  ).toEqual([
    ['Café, €5', '2026-03-24', undefined, 900_000],
    ['-5 degrees', '2026-04-03', true, 16_200_000],
  ]);
});

test.each([
  ['windows-1251', [0xca, 0xf3, 0xef, 0xe8, 0xf2, 0xfc], 'Купить'],
  [
    'windows-1251',
    Buffer.from('cfeee7e2eeede8f2fc8520caf3efe8f2fc20abf5ebe5e1bb209720b93585', 'hex'),
    'Позвонить… Купить «хлеб» — №5…',
  ],
  [
    'windows-1251',
    Buffer.from('c7f3f1f2f0b3f720b3e720eaebb3baedf2eeec20b320bfe6e0', 'hex'),
    'Зустріч із клієнтом і їжа',
  ],
  ['euc-kr', Buffer.from('c8b8c0c720c1d8baf1c7cfb1e2', 'hex'), '회의 준비하기'],
  ['gbk', Buffer.from('d7bcb1b8bbe1d2e920b8f8bfcdbba7b4f2b5e7bbb0', 'hex'), '准备会议 给客户打电话'],
  ['gbk', Buffer.from('b0b2c5c5bbe1d2e9', 'hex'), '安排会议'],
  ['windows-1250', [0x6d, 0xb3, 0x6f, 0x74], 'młot'],
  ['windows-1252', [0x53, 0xf8, 0x72, 0x65, 0x6e, 0x92, 0x73], 'Søren’s'],
])('says that it assumed %s', async (encoding, bytes, title) => {
  const reading = await read(Buffer.concat([Buffer.from('Title,Due\n'), Buffer.from(bytes)]));
  expect([told(reading)[0].title, reading.guesses.encoding]).toEqual([title, encoding]);
  expect(reading.problems[0].message).toContain(encoding);
});

test('dates that could be read either way wait for a choice, or for another column', async () => {
  const text = 'Title,Due\nA,03/04/2026\nB,05/05/2026';
  expect((await read(text)).guesses.ambiguousDates).toEqual({ columns: ['Due'], sample: '03/04/2026' });
  expect(await pluck('dueDate', text)).toEqual([undefined, '2026-05-05']);
  expect(await pluck('dueDate', text, { dateOrder: 'month-first' })).toEqual(['2026-03-04', '2026-05-05']);
  expect(await pluck('dueDate', 'Title,Due,Paid\nA,03/04/2026,13/04/2026')).toEqual(['2026-04-03']);
  expect((await read(`${text}\nC,13/04/2026\nD,04/13/2026`)).guesses.ambiguousDates).toBeDefined();
});

test('each fault is reported with its line, and the rows after it are read', async () => {
  const reading = await read(
    'Title,Due,Note\nA,2026-01-01,"two\r\nlines"\n"B,2026-01-02\nC,2026-02-30,"x"\n,2026-01-03\nE,,,stray\nF',
  );
  expect(told(reading).map(({ title }) => title)).toEqual(['A', '"B', 'C', 'E', 'F']);
  expect(reading.problems).toEqual(
    [
      [4, 'not closed'],
      [5, 'is not a date'],
      [6, 'no title'],
      [7, 'stray'],
    ].map(([line, cause]) => ({ line, message: expect.stringContaining(cause) })),
  );
});

test.each([
  [
    'JSON',
    [
      { title: 'A', due: '2026-01-01' },
      { title: 'B', due: 'soon' },
    ],
    6,
  ],
  ['JSON Lines', '{"title":"A"}\n\n{"title":\n{"title":"B"}', 3],
  ['xlsx', xlsx({ Plan: [['Title', 'Due'], ['A', { date: 46105 }], [], ['B', { error: '#REF!' }]] }), 4],
])('a fault in %s has its line too', async (_, content, line) => {
  expect((await read(content)).problems.map((problem) => problem.line)).toEqual([line]);
});

test.each([
  ['ids', 'Id,Title,Parent\n2,B,1\n1,A,0', ['A', undefined]],
  ['names', 'Title,Parent task\nA,\nB,a', [undefined, 'A']],
  ['an untitled row', 'Id,Title,Parent\n1,,\n2,B,1', [undefined, 'Untitled']],
  ['projects in any letter case', 'Title,Project\nA,Home\nB,HOME', ['Home', 'Home']],
  ['ids written as decimals', 'Id,Title,Parent\n1,A,\n2,B,1.0', [undefined, 'A']],
  ['indents', 'Title,Indent\nA,1\nB,2\nC,3\nD,2', [undefined, 'A', 'B', 'A']],
  ['paths', 'Title,Path\nA,Work / CI/CD\nB,Home>Garden\nC,Inbox', ['CI/CD', 'Garden', undefined]],
  ['nesting', [{ title: 'A', children: [{ title: 'B' }] }, { title: 'C' }], [undefined, 'A', undefined]],
])('parents come from %s', async (_, content, parents) =>
  expect(await pluck('parent', content)).toEqual(parents),
);

test('people, labels, dependencies, checklists and comments arrive', async () => {
  const [, row] = await rowsOf(
    'Task,Tags,Tags,Owner,Priority,Blocked by,Checklist,Comments\n"A, first"\nB,#x #y,z,Ann <ann@example.com>; Bo,1 - High,"A, first","[x] one\n[ ] two",Fine',
  );
  expect(row).toMatchObject({
    labels: ['x', 'y', 'z'],
    assignees: ['Ann', 'Bo'],
    priority: 2,
    dependsOn: ['A, first'],
    checklist: [{ title: 'one', done: true }, { title: 'two' }],
    comments: [{ text: 'Fine' }],
  });
});

test('other columns become typed fields, each with its own decimal mark', async () => {
  const reading = await read(
    'Title;Cost;Mass;Paid;Sent;Code;Version\nA;1.234;1.234;yes;1 May 2026;007;1.2.10\nB;2,5;0.5;no;n/a;12;1.3.10',
  );
  expect(told(reading)[0].fields).toEqual({
    Cost: 1234,
    Mass: 1.234,
    Paid: true,
    Sent: '2026-05-01',
    Code: '007',
    Version: '1.2.10',
  });
  expect(reading.problems).toEqual([]);
  expect((await read('Title;Cost\nA;1.234')).problems[0].message).toContain('was read as 1234');
});

test('in a sheet, numbers typed as text follow their column', async () => {
  const costs = (...cells) =>
    pluck('fields', xlsx({ One: [['Title', 'Cost'], ...cells.map((cell) => ['A', cell])] }));
  expect(await costs('2.500', '1,5')).toEqual([{ Cost: 2500 }, { Cost: 1.5 }]);
  expect(await costs(2.125)).toEqual([{ Cost: 2.125 }]);
});

test('choices correct roles, done statuses and the sheet', async () => {
  const text = 'Title,Job,Status\nx,A,Live\ny,B,Done';
  expect(
    await rowsOf(text, { roles: { Job: 'title', Title: 'ignore' }, doneStatuses: ['live'] }),
  ).toMatchObject([
    { title: 'A', done: true },
    { title: 'B', status: 'Done' },
  ]);
  expect(await pluck('done', text, { doneStatuses: [] })).toEqual([undefined, undefined]);
  expect(
    await pluck('title', xlsx({ One: [['Title'], ['A']], Two: [['Title'], ['B']] }), { sheet: 'Two' }),
  ).toEqual(['B']);
});

test('contacts are told from tasks', async () => {
  expect(await rowsOf('Vorname;Name;Titel;Telefon;Firma\nAda;Kern;Dr.;4930123;\n;;;;Acme')).toMatchObject([
    { type: 'contact', title: 'Ada Kern', fields: { Titel: 'Dr.', Telefon: '4930123' } },
    { type: 'contact', title: 'Acme', kind: 'company' },
  ]);
  expect(await pluck('type', 'Name,Email,Due\nCall,a@example.com,2026-01-01')).toEqual(['task']);
});

test('tables with one column, no header or unknown headings', async () => {
  expect(await pluck('title', 'Title\nMilk, eggs\nBread')).toEqual(['Milk, eggs', 'Bread']);
  expect(await pluck('dueDate', 'Milk,2026-01-01\nEggs,2026-01-02')).toEqual(['2026-01-01', '2026-01-02']);
  expect(await rowsOf('Feladat,Határidő\nTej,2026-01-01')).toMatchObject([
    { title: 'Tej', dueDate: '2026-01-01' },
  ]);
});

test('an id too long for a number keeps its digits', async () => {
  expect(await pluck('id', '[{"id":9007199254740993,"title":"A"}]')).toEqual(['9007199254740993']);
});

test('Python’s NaN is an empty value', async () => {
  expect(await pluck('estimateMs', '[{"title":"A","hours":NaN},{"title":"B","hours":1}]')).toEqual([
    undefined,
    3_600_000,
  ]);
});

test('reads Marvin’s CSV, whose times are milliseconds', async () => {
  expect(
    await rowsOf(
      'ID,TITLE,DONE,PATH,DURATION,TIME_ESTIMATE,DATE\na1,Plan,Y,Work/Admin,60000,120000,unassigned',
    ),
  ).toMatchObject([{ id: 'a1', done: true, parent: 'Admin', trackedMs: 60_000, estimateMs: 120_000 }]);
});

test('a long file keeps every quoted cell and its line', async () => {
  const title = `${'x'.repeat(97)}"\n"y`;
  const { data, problems } = await read(
    `Title,Due\n${`"${title.replaceAll('"', '""')}"\n`.repeat(12_000)}Last,2026-02-30`,
  );
  expect(data.items.filter((item) => item.title === title)).toHaveLength(12_000);
  expect(problems.map(({ line }) => line)).toEqual([24_002]);
});

test('deep JSON in a cell stays text', async () => {
  const deep = '['.repeat(50_000) + ']'.repeat(50_000);
  expect(await pluck('comments', `Title,Comments\nA,${deep}`)).toEqual([[{ text: deep }]]);
});

test('a last row of totals is reported, and is no task', async () => {
  const { data, problems } = await read('Title,Hours\nTotal,1\nB,2\nSumme,3\n');
  expect(data.items.map(({ title }) => title)).toEqual(['Total', 'B']);
  expect(problems).toMatchObject([{ line: 4, message: expect.stringContaining('row of totals') }]);
});
