import { readFileSync } from 'node:fs';
import { sampleWorkspace } from '../../../formats/sample/sample-workspace';
import { NOW, read } from '../../../formats/testing/files';
import { EMPTY_CATALOG } from '../../../model/catalog';

export const fixture = (name) =>
  readFileSync(new URL(`../../../formats/fixtures/${name}`, import.meta.url), 'utf8');

export const catalogOf = (...fields) => ({
  ...EMPTY_CATALOG,
  fields: fields.map(([title, type], at) => ({ id: `f${at}`, title, type })),
});

const VALUES = {
  text: 'a b',
  number: 1.5,
  day: '2026-03-18',
  checkbox: true,
  choice: 'x',
  choices: ['x'],
  link: ['a'],
};
const FIELDS = [
  ...Object.keys(VALUES).map((type) => [`Est. ${type}`, type]),
  ['Same', 'text'],
  ['Same', 'number'],
  ['title', 'number'],
  ['a "b"', 'choices'],
  ['', 'text'],
];
const withValues = (id, valueFor) => ({
  id,
  type: 'task',
  title: id,
  fields: Object.fromEntries(FIELDS.map(([, type], at) => [`f${at}`, valueFor(type)])),
});

/** Every type of custom field, under awkward titles: filled, empty, and holding what another type left behind. */
export const AWKWARD = {
  ...sampleWorkspace(NOW),
  lists: [],
  catalog: catalogOf(...FIELDS),
  items: [
    { ...withValues('a', (type) => VALUES[type]), time: '8:05' },
    withValues('empty', () => ''),
    ...Object.entries(VALUES).map(([type, value]) => withValues(`was ${type}`, () => value)),
  ],
};

const IMPORTS = {
  'a workspace file': fixture('workspace-1.json'),
  'a Marvin backup': fixture('marvin-backup.json'),
  'our own CSV': fixture('rows-1.csv'),
  'a table': 'Task,Due,Tags,Cost\nPaint,2026-03-20,"home, quick",12.5\nSand,,,\n',
  'todo.txt': '(A) 2026-03-01 Call +home @phone due:2026-03-20 size:3\nx 2026-03-02 2026-03-01 Pay\n',
  iCalendar:
    'BEGIN:VCALENDAR\nBEGIN:VTODO\nUID:1\nSUMMARY:Sow\nDUE:20260320T090000Z\nPRIORITY:1\nEND:VTODO\nEND:VCALENDAR\n',
};

export const WORKSPACES = [
  ['the sample', sampleWorkspace(NOW)],
  ['awkward fields', AWKWARD],
  ...(await Promise.all(
    Object.entries(IMPORTS).map(async ([name, text]) => [name, (await read(text)).data]),
  )),
];
