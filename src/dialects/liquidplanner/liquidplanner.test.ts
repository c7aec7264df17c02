import { describe, expect, test } from 'vitest';
import { read as importFile } from '../../formats/tools/testing/read';
import { readFilter } from '../read-filter';
import { expectReadOrRefused } from '../testing/damage';
import { translating } from '../testing/translating';
import { liquidplanner } from './liquidplanner';

const noon = (day) => `2026-${day}T12:00:00`;
const EXPORT = [
  { id: 10, type: 'Package', name: 'Spring' },
  { id: 20, type: 'Project', name: 'Boat', client_id: 7 },
  { id: 21, type: 'Folder', name: 'Hull', parent_id: 20 },
  {
    ...{ id: 1, type: 'Task', name: 'Weld  seams', parent_id: 21, project_id: 20, package_id: 10 },
    ...{ owner_id: 55, created_by: 66, updated_by: 55, activity_id: 9, tags: ['metal', 'loud'] },
    ...{ promise_by: '2026-03-20', created_at: noon('03-16'), updated_at: noon('03-18') },
    ...{ low_effort_remaining: 2, high_effort_remaining: 6, external_reference: 'WO-17', is_shared: true },
    ...{ expected_finish: noon('03-21'), earliest_start: noon('03-19'), last_estimated: noon('03-01') },
    custom_field_values: { Metal: 'Steel', 'Survey date': '2026-03-22' },
  },
  {
    ...{ id: 2, type: 'Task', name: "Don't weld R&D", parent_id: 20, owner_id: 0, tags: ['loud'] },
    ...{ delay_until: '2026-04-01', created_at: noon('01-05'), dependencies: [{ prerequisite_item_id: 1 }] },
    ...{ low_effort_remaining: 0, high_effort_remaining: 0, alerts: [{ description: 'Late' }] },
    custom_field_values: { Metal: 'Tin', 'Survey date': '2026-01-10' },
  },
  {
    ...{ id: 3, type: 'Event', name: 'Fair', parent_id: 10, owner_id: -1, is_on_hold: true },
    ...{ comments: [{ comment: 'Rain?' }], documents: [{ id: 4 }], manual_alert: 'Book', needs_update: true },
  },
  { id: 4, type: 'Milestone', name: 'Float', parent_id: 91, project_id: 90, dependencies: [5] },
  { id: 5, type: 'Task', name: 'Draw', is_done: true, done_on: '2026-03-17' },
];

const { data } = await importFile(EXPORT);
const { read, rows, write, clock } = translating(liquidplanner, {
  ...data,
  settings: { ...data.settings, meId: '55' },
});
const found = async (source) =>
  (await rows(source))
    .split(' ')
    .sort((a, b) => a - b)
    .join(' ');
const URL = 'https://planner.example/api/workspaces/:id';

const EXAMPLES = [
  ...['owner_id=55', 'owner_id =55', 'owner_id= 55', ' owner_id  =  "55" ', 'owner_id = me'].map((text) => [
    text,
    '1',
  ]),
  ['owner_id = unassigned', '2 4 20 21'],
  ['owner_id = everyone', '3'],
  ['owner_id != me, unassigned', '3'],
  ['filter[]=id=1,3,20', '1 3 20'],
  ['created_by = 66', '1'],
  ['updated_by = me', '1'],
  ['activity_id = 9', '1'],
  ['activity_id none', '2 3 4 20 21'],
  ['client_id = 7', '20'],
  ['package_id = 10', '1'],
  ['parent_id = 20', '2 21'],
  ['parent_id = 91', '4'],
  ['project_id = 20,90', '1 2 4 21'],
  ['is_done is true', '5'],
  ['is_on_hold is false', '1 2 4 20 21'],
  ['has_alert is true', '2 3'],
  ['has_dependencies is true', '2 4'],
  ['all_dependencies_satisfied is false', '2'],
  ['has_broken_dependencies is true', ''],
  ['is_in_a_project is false', '3 20'],
  ...['has_an_activity', 'has_dependents', 'has_reference', 'is_packaged', 'shared'].map((name) => [
    `${name} is true`,
    '1',
  ]),
  ...['has_comments', 'has_documents', 'needs_update'].map((name) => [`${name} is true`, '3']),
  ['name starts_with WELD  SE', '1'],
  ['name does_not_start_with f', '1 2 20 21'],
  ['name contains weld  ', '1 2'],
  ['name contains "weld  "', '1'],
  ['name contains "Don\'t"', '2'],
  ["name contains 'Don\\'t'", '2'],
  ['name = fair', ''],
  ['name=“Fair”', '3'],
  ['reference starts_with wo-', '1'],
  ['expected_remaining = 4', '1'],
  ['expected_remaining<4', '2'],
  ['expected_remaining >= 3.5', '1'],
  ['uncertainty > 3', '1'],
  ['uncertainty <= 3', '2'],
  ['item_type = Task', '1 2'],
  ['item_type is "Task"', '1 2 3 4'],
  ['item_type = Project', '20'],
  ['item_type is Package', '10'],
  ['promise_by after 2026-03-19', '1'],
  ['promise_by after 2026-03-20', ''],
  ['promise_by in_next 2', ''],
  ['promise_by in_next 3', '1'],
  ['delay_until before infinity', '2'],
  ['delay_until never 1', '1 3 4 20 21'],
  ['created within 2', '1'],
  ['created not_within 2', '2'],
  ['last_updated after yesterday', '1'],
  ['date_done before today', '5'],
  ['expected_finish within 3\nearliest_start after today\nlast_estimated not_within 7', '1'],
  [`% curl ${URL}/treeitems?filter[]=custom_field:Metal=Tin`, '2'],
  [`% curl ${URL}/tasks?custom_field[Metal]=Steel`, '1'],
  [`% curl ${URL}/tasks?custom_field:metal starts_with st`, '1'],
  ['% curl[]=custom_field:‘survey date’ within 7', '1'],
  ['% curl[Metal]=Tin', '2'],
  ['custom_field:Survey date before today', '2'],
  ['custom_field:Metal is_set\ncustom_field:Metal != Tin', '1'],
  ['custom_field:Metal is_not_set', '3 4 20 21'],
  ['"filter[]=tags include metal, loud, none".', '1 2'],
  ['filter[]=tags include metal&filter[]=tags include loud', '1'],
  ['?filter[]=id=3&filter[]=name contains R&D&filter_conjunction=OR', '2 3'],
  ['?filter[]=tags include “loud”, “metal&filter[]=id != 1&...', '2'],
  ['id = 1\nid = 2\nfilter_conjunction=OR\ncustom_field[Metal]=Tin', '2'],
  [`${URL}/treeitems?filter%5B%5D=name+contains+%22R%26D%22&flat=true`, '2'],
  [`${URL}/folders`, '21'],
  [`${URL}/treeitems/21?depth=-1&leaves=true`, '1 21'],
  [`curl -u a:b -G '${URL}/treeitems' \\\n --data-urlencode "filter[]=name contains R&D"`, '2'],
  [`curl ${URL}/treeitems?filter[]=name = Fair -X GET`, '3'],
  ['{"filter": ["id = 1", "id = 3"], "filter_conjunction": "OR"}', '1 3'],
];

describe('reading', () => {
  test.each(EXAMPLES)('%s', async (source, ids) => {
    expect(await found(source)).toBe(ids);
    expect(liquidplanner.recognises(source) > 0 || source.startsWith(URL)).toBe(true);
    expect(() => readFilter(liquidplanner, source, { clock })).not.toThrow();
  });

  test.each([
    ['is_on_hold is true', '*backburner', 'differs'],
    ['owner_id = everyone', 'assignee', 'differs'],
    ['package_id = 10', 'anyAncestor(id:10)', 'differs'],
    ['client_id = 7', 'field:"Client ID" 7 ==', 'remark'],
    ['?filter[]=expected_remaining > 1.5&depth=2', '>~90m', 'option'],
  ])('%s has a note where there is no import', (source, text, kind) => {
    expect(readFilter(liquidplanner, source, { clock })).toMatchObject({ text, notes: [{ kind }] });
  });

  test.each([
    ['namestarts_withWeld', 'no attribute `namestarts_withWeld`'],
    ['namestarts_with Weld', 'no attribute `namestarts_with`'],
    ['name starts_withWeld', '`starts_withWeld`'],
    ['name contains', 'is missing'],
    ['promise_by within 3', '`within`'],
    ['created after soon', '`soon`'],
    ['created within many', '`many`'],
    ['is_done is perhaps', '`perhaps`'],
    ['item_type = Epic', '`Epic`'],
    ['custom_field:Metal resembles Tin', '`resembles`'],
    ['filter[]=id=1&filter_conjunction=XOR', '`XOR`'],
    ['filter[]=id=1&colour=red', '`colour`'],
  ])('refuses %s', (source, cause) => expect(() => read(source)).toThrow(cause));

  test('a damaged filter is read or refused', () => {
    expectReadOrRefused(
      read,
      EXAMPLES.map(([text]) => text),
    );
  });
});

describe('writing', () => {
  test.each([
    ['@metal @loud || isDone ! &&', 'tags include metal,loud&is_done is false'],
    ['assignee:me assignee ! || assignee:everyone ||', 'owner_id = me,unassigned,everyone'],
    ['#Boat id:1 ! && id:2 ! &&', 'project_id = 20&id != 1,2'],
    ['ownDueDate today >= ownDueDate 6d <= &&', 'promise_by after yesterday&promise_by in_next 7'],
    ['creationDate -3d >= creationDate 3d <= &&', 'created within 3'],
    ['creationDate -3d < creationDate 3d > ||', 'created not_within 3'],
    ['type:task type:event ! && type:milestone ! &&', 'item_type = Task'],
    ['>~90m field:"On hold" &&', 'expected_remaining > 1.5&is_on_hold is true'],
    ['field:"Survey date" !', 'custom_field:"Survey date" is_not_set'],
    ['title:"5% & \\"a\\"+\n#"', 'name contains \'5%25 %26 "a"%2B%0A%23\''],
  ])('%s', (text, filters) => {
    expect(write(text)).toEqual({ text: `filter[]=${filters.replaceAll('&', '&filter[]=')}`, notes: [] });
  });

  test('a choice of conditions sets the conjunction', () => {
    expect(write('@metal startDate ! ||').text).toBe(
      'filter[]=tags include metal&filter[]=delay_until never&filter_conjunction=OR',
    );
  });

  test.each([
    ['@metal *isStarred &&', 'tags include metal', 'left-out'],
    ['@metal title:a isDone || &&', 'tags include metal', 'left-out'],
    ['@"a,b" isDone &&', 'is_done is true', 'left-out'],
    ['ownDueDate 5d >', 'promise_by after 2026-03-23', 'fixed-date'],
    ['creationDate -7d >=', 'created within 7', 'differs'],
    ['createdAt 2026-03-10T09:00 >', 'created after 2026-03-09', 'differs'],
    ['*backburner', 'is_on_hold is true', 'differs'],
    ['#Hull', 'parent_id = 21', 'differs'],
    ['assignee:Ada', 'owner_id = Ada', 'remark'],
  ])('%s has a note', (text, filter, kind) => {
    expect(write(text)).toMatchObject({ text: `filter[]=${filter}`, notes: [{ kind }] });
  });
});
