// Small replies and exports in each tool's own JSON shape.

import { ADA, at, BUG, comment, ENG, event, issue, LAUNCH, SHIPPED, TODO, uuid } from './linear-events';

export const TRELLO = {
  id: 'board',
  name: 'Shop',
  actions: [
    { type: 'commentCard', date: '2024-01-03T00:00:00Z', data: { text: 'Second', card: { id: 'sign' } } },
    {
      type: 'commentCard',
      data: { text: 'First', card: { id: 'sign' } },
      memberCreator: { id: 'm', fullName: 'Ada' },
    },
    { type: 'createCard', data: { card: { id: 'gone', name: 'Gone' } } },
  ],
  cards: [
    {
      id: 'old',
      name: 'Old',
      idList: 'attic',
      dueComplete: true,
      checklists: [{ checkItems: [{ name: 'Inner' }] }],
    },
    {
      id: 'sign',
      name: 'Sign',
      idList: 'done',
      email: 'secret@example.com',
      due: '2024-05-01T12:00:00.000Z',
      idLabels: ['l1', 'l2'],
      idMembers: ['m'],
      customFieldItems: [
        { idCustomField: 'f1', value: { number: '2.5' } },
        { idCustomField: 'f2', idValue: 'o' },
      ],
    },
  ],
  lists: [
    { id: 'done', name: 'Done', pos: 1 },
    { id: 'attic', name: 'Attic', closed: true, pos: 2 },
  ],
  labels: [
    { id: 'l1', name: 'Wood', color: 'green' },
    { id: 'l2', name: '', color: 'red' },
  ],
  members: [{ id: 'm', fullName: 'Ada' }],
  checklists: [
    {
      idCard: 'sign',
      checkItems: [
        { name: 'Hang', pos: 2 },
        { name: 'Saw', pos: 1, state: 'complete' },
      ],
    },
  ],
  customFields: [
    { id: 'f1', name: 'Metres', type: 'number' },
    { id: 'f2', name: 'Shade', type: 'list', options: [{ id: 'o', value: { text: 'Oak' } }] },
  ],
};

const entry = '20210101T120000Z';
export const TASKWARRIOR = [
  {
    id: 0,
    uuid: 'a',
    description: 'Dig',
    status: 'completed',
    entry,
    end: '20210102T120000Z',
    project: 'home.yard',
  },
  { id: 0, uuid: 'b', description: 'Gone', status: 'deleted', entry },
  {
    id: 1,
    uuid: 'c',
    description: 'Sow',
    status: 'pending',
    entry,
    depends: 'a,b',
    parent: 'a',
    recur: 'weekly',
    due: '20210212T230000Z',
    priority: 'H',
    acres: 2,
  },
  {
    id: 2,
    uuid: 'd',
    description: 'Reap',
    status: 'waiting',
    entry,
    depends: ['c'],
    due: '20210712T220000Z',
    tags: ['out'],
    annotations: [{ entry, description: 'If dry' }],
  },
];

export const CLICKUP_API = {
  tasks: [
    {
      id: 'a',
      name: 'Print',
      status: { status: 'at the press', type: 'done' },
      priority: null,
      due_date: '1719871200000',
      list: { id: '11', name: 'Book' },
      folder: { id: '12', name: 'hidden', hidden: true },
      space: { id: '13' },
      dependencies: [{ task_id: 'b', depends_on: 'a' }],
    },
    {
      id: 'b',
      name: 'Proof',
      parent: 'a',
      status: { status: 'done', type: 'custom' },
      priority: { id: '1', priority: 'urgent' },
      assignees: [{ id: 182, username: 'Ada', email: 'ada@example.com' }],
      time_estimate: 600000,
      points: 3,
      dependencies: [{ task_id: 'b', depends_on: 'a' }],
      checklists: [{ items: [{ name: 'Read', resolved: true }] }],
      custom_fields: [
        {
          id: 'f1',
          name: 'Paper',
          type: 'drop_down',
          value: 0,
          type_config: { options: [{ id: 'x', name: 'Matt', orderindex: 0 }] },
        },
        {
          id: 'f2',
          name: 'Inks',
          type: 'labels',
          value: ['y'],
          type_config: { options: [{ id: 'y', label: 'Cyan' }] },
        },
        { id: 'f3', name: 'Cost', type: 'currency', value: '12.5' },
        { id: 'f4', name: 'Paid', type: 'checkbox', value: 'true' },
        { id: 'f5', name: 'Spare', type: 'number' },
      ],
    },
  ],
};

export const LINEAR_API = {
  data: {
    issues: {
      nodes: [
        {
          id: 'uuid-2',
          identifier: 'ENG-2',
          title: 'Fix',
          priority: 1,
          estimate: 3,
          dueDate: '2023-03-10',
          state: { name: 'Verifying', type: 'started' },
          team: { id: 't', name: 'Eng' },
          project: { id: 'p', name: 'Launch', lead: { name: 'Bo' } },
          parent: { id: 'uuid-1' },
          assignee: { id: 'u', name: 'Ada', email: 'ada@example.com' },
          labels: { nodes: [{ id: 'l', name: 'Bug', color: '#FF0000' }] },
          comments: { nodes: [{ body: 'Soon' }] },
          relations: { nodes: [{ type: 'blocks', relatedIssue: { identifier: 'ENG-3' } }] },
        },
        {
          id: 'uuid-1',
          identifier: 'ENG-1',
          title: 'Ship',
          priority: 0,
          state: { name: 'Done' },
          team: { id: 't', name: 'Eng' },
        },
        {
          identifier: 'ENG-3',
          title: 'Drop',
          priority: 4,
          state: { name: 'Nope', type: 'canceled' },
          createdAt: 'never',
        },
      ],
    },
  },
};

export const LINEAR_EVENTS = [
  event('create', 'IssueLabel', 1, BUG),
  event('create', 'Project', 2, { ...LAUNCH, teamIds: [ENG.id] }),
  issue('create', 3, 1, { title: 'Ship', assignee: ADA, dueDate: '2026-02-01', projectId: LAUNCH.id }),
  issue('create', 4, 2, { title: 'Fix', parentId: uuid(1), labelIds: [BUG.id], priority: 1, estimate: 3 }),
  issue('create', 5, 3, { title: 'Slip' }),
  comment('create', 6, 2, { body: 'Soon', createdAt: at(6) }),
  issue(
    'update',
    7,
    1,
    { title: 'Ship it', state: SHIPPED, completedAt: at(7), assignee: ADA, project: LAUNCH },
    { title: 'Ship', stateId: TODO.id, completedAt: null, dueDate: '2026-02-01' },
  ),
  issue('remove', 8, 3, { title: 'Slip' }),
];

export const LIQUIDPLANNER = {
  id: 1,
  type: 'Root',
  children: [
    { id: 2, type: 'Inbox', children: [{ id: 3, type: 'Event', name: 'Fair', parent_id: 2 }] },
    {
      id: 4,
      type: 'Package',
      name: 'Now',
      parent_id: 1,
      children: [{ id: 7, type: 'Task', name: 'Weld', parent_id: 6, is_packaged_version: true }],
    },
    {
      id: 5,
      type: 'Project',
      name: 'Boat',
      children: [
        {
          id: 6,
          type: 'Folder',
          name: 'Hull',
          children: [
            {
              id: 7,
              type: 'Task',
              name: 'Weld',
              package_id: 4,
              global_priority: [3, 1, 20],
              is_on_hold: true,
              promise_by: '2020-02-03T00:00:00+00:00',
              delay_until: '2020-01-05',
              low_effort_remaining: 1,
              high_effort_remaining: 3,
              assignments: [{ person_id: 23 }, { person_id: 0 }],
              custom_field_values: { Metal: 'Steel' },
            },
            {
              id: 8,
              type: 'Milestone',
              name: 'Float',
              is_done: true,
              done_on: '2020-03-01',
              global_priority: [3, 1, 10],
            },
          ],
        },
      ],
    },
  ],
};
