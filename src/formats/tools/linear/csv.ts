import type { Draft } from '../../draft';
import type { Circumstances, Reading } from '../../reading';
import type { Source } from '../../source';
import { customFields } from '../../table/custom-fields';
import { idOf, isFilled, mapTasks, oneOf, openToolTable, personNamed, rowReader, titleOf } from '../columns';
import { LINEAR } from '../headers';
import { openStatusType, StatusGuesser } from '../statuses';
import { nearestDay } from '../times';
import { identifierFields, PRIORITIES, pathOf, SOURCE } from './terms';

export function readLinearCsv(source: Source, circumstances: Circumstances): Reading {
  const table = openToolTable(source, LINEAR, circumstances);
  const statuses = new StatusGuesser(circumstances.choices);
  const saysDone = table.has('Completed');
  const cellsOf = rowReader({
    key: idOf(table, 'ID'),
    uuid: table.text('UUID'),
    title: titleOf(table, 'Title'),
    description: table.text('Description'),
    team: table.text('Team'),
    project: table.text('Project'),
    projectId: table.text('Project ID'),
    parent: idOf(table, 'Parent issue'),
    status: table.text('Status'),
    priority: oneOf(table, 'Priority', PRIORITIES),
    estimate: table.number('Estimate'),
    creator: table.text('Creator'),
    assignee: table.text('Assignee'),
    labels: table.list('Labels', /,/),
    createdAt: table.moment('Created'),
    updatedAt: table.moment('Updated'),
    started: table.day('Started'),
    isCompleted: isFilled(table, 'Completed'),
    isCanceled: isFilled(table, 'Canceled'),
    doneAt: table.moment(['Completed', 'Canceled']),
    archived: isFilled(table, 'Archived'),
    due: table.date('Due Date'),
    dueText: table.text('Due Date'),
    dependsOn: table.list('Blocked by', /,/),
    related: table.text('Related to'),
    duplicateOf: table.text('Duplicate of'),
    fields: customFields(table),
  });
  const drafts = mapTasks(table, 'Title', 'ID', (row): Draft => {
    const {
      uuid,
      description,
      team,
      project,
      projectId,
      estimate,
      creator,
      assignee,
      started,
      isCompleted,
      isCanceled,
      due,
      dueText = '',
      related,
      duplicateOf,
      fields,
      ...plain
    } = cellsOf(row);
    const { status } = plain;
    const open = saysDone
      ? (openStatusType(status) ?? (started ? 'started' : undefined))
      : statuses.typeOf(status);
    return {
      ...plain,
      line: row.line,
      aliases: uuid ? [uuid] : [],
      // Linear guards a quotation as it does a formula.
      note: description?.replace(/^'(?=>)/, ''),
      path: pathOf({ title: team }, { title: project, id: projectId }),
      statusType: isCanceled ? 'canceled' : isCompleted ? 'done' : open,
      dueDate: due && /GMT|UTC|\dZ$|:\d\d ?[+-]\d/i.test(dueText) ? nearestDay(due.moment) : due?.day,
      creator: personNamed(creator),
      assignees: [personNamed(assignee)],
      fields: [
        { title: 'UUID', type: 'text', value: uuid },
        { title: 'Team', type: 'choice', value: team },
        ...identifierFields(plain.key),
        { title: 'Project name', type: 'choice', value: project },
        { title: 'Project ID', type: 'text', value: projectId },
        { title: 'Estimate', type: 'number', value: estimate },
        { title: 'Started', type: 'day', value: started },
        { title: 'Related to', type: 'text', value: related },
        { title: 'Duplicate of', type: 'text', value: duplicateOf },
        ...fields,
      ],
    };
  });
  const reading = table.finish(SOURCE, drafts);
  return { ...reading, guesses: statuses.guesses(reading.guesses) };
}
