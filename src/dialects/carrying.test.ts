import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleWorkspace } from '../formats/sample/sample-workspace';
import { DIALECTS } from './dialects';
import { translating } from './testing/translating';

const PAGE = new URL('../../docs/dialects.md', import.meta.url);

const PROBES = [
  ['A label', '@quick'],
  ['Not a label', '@quick !'],
  ['Priority', '*"red star"'],
  ['Status', 'status:"In review"'],
  ['Assignee', 'assignee:me'],
  ['In a project', '#"Website relaunch"'],
  ['Title holds', 'title:call'],
  ['Title starts', 'title0:call'],
  ['Note holds', 'note:call'],
  ['Regex', 'title/^c.+l/'],
  ['A fixed date', 'ownDueDate 2026-04-01 <'],
  ['Today', 'ownDueDate today =='],
  ['Days from today', 'ownDueDate 14d <'],
  ['This week', 'createdThisWeek'],
  ['No date', 'ownDueDate !'],
  ['Inherited due date', 'dueDate 2026-04-01 <'],
  ['Schedule date', 'scheduleDate 2026-04-01 <'],
  ['Two fields', 'startDate ownDueDate <'],
  ['Custom number', 'field:"Story points" 3 >'],
  ['Marvin’s marks', '*isFrogged'],
  ['Its parent', 'parent(*"red star")'],
  ['Its children', 'anyChild(@quick)'],
  ['OR', 'assignee:me ownDueDate ! ||'],
  ['OR inside AND', 'assignee:me ownDueDate ! || creationDate 2026-01-01 > &&'],
  ['Search box', '', { search: 'call' }],
  ['Showing done items', '', { completed: 'include' }],
  ['Sort', '', { sort: [{ field: 'creationDate' }] }],
  ['Limit', '', { limit: 5 }],
  ['Offset', '', { offset: 5 }],
];

/** The worst first. */
const VERDICTS = { 'left-out': 'no', option: 'no', differs: 'near', 'fixed-date': 'fixed' };

function table() {
  const sample = sampleWorkspace(Date.UTC(2026, 2, 18, 10, 30));
  // Ours carry every condition.
  const dialects = DIALECTS.filter(({ isOurs }) => !isOurs);
  const writers = dialects.map((dialect) => translating(dialect, sample).write);
  const rows = PROBES.map(([name, text, options]) => [
    text ? `${name}: \`${text.replaceAll('|', '\\|')}\`` : name,
    ...writers.map((write) => {
      const { notes } = write(text, options);
      return (
        Object.entries(VERDICTS).find(([kind]) => notes.some((note) => note.kind === kind))?.[1] ?? 'yes'
      );
    }),
  ]);
  const head = ['Writing', ...dialects.map(({ title }) => title)];
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

test('the table in docs/dialects.md is what the writers do (npm run docs rewrites it)', async () => {
  const page = readFileSync(PAGE, 'utf8');
  const [before, after] = page.split(/^\| Writing \|.*\n(?:\|.*\n)*/m);
  await expect(before + table() + after).toMatchFileSnapshot('../../docs/dialects.md');
});
