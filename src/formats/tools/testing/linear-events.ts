// Payloads as Linear's webhooks send them: what is unset is left out, and things are named by id.

export const uuid = (name) => `00000000-0000-4000-8000-${String(name).padStart(12, '0')}`;
export const at = (minute) => new Date(Date.UTC(2026, 0, 5, 9, minute)).toISOString();

export const ENG = { id: uuid('eng'), key: 'ENG', name: 'Eng' };
export const TODO = { id: uuid('todo'), name: 'Todo', type: 'unstarted', color: '#e2e2e2' };
export const SHIPPED = { id: uuid('out'), name: 'Out there', type: 'completed', color: '#5e6ad2' };
export const ADA = { id: uuid('ada'), name: 'Ada', email: 'ada@example.com' };
export const BUG = { id: uuid('bug'), name: 'Bug', color: '#EB5757' };
export const LAUNCH = { id: uuid('launch'), name: 'Launch' };

export function event(action, type, minute, data, updatedFrom) {
  return {
    action,
    type,
    createdAt: at(minute),
    data: { createdAt: at(0), updatedAt: at(action === 'remove' ? 0 : minute), ...data },
    updatedFrom,
    organizationId: uuid('org'),
    webhookTimestamp: Date.parse(at(minute)) + 80,
  };
}

export function issue(action, minute, number, values = {}, updatedFrom = undefined) {
  const data = {
    id: uuid(number),
    identifier: `ENG-${number}`,
    number,
    title: `Issue ${number}`,
    priority: 0,
    sortOrder: -81,
    team: ENG,
    state: TODO,
    labelIds: values.labels?.map(({ id }) => id) ?? [],
    subscriberIds: [ADA.id],
    previousIdentifiers: [],
    ...(action === 'remove' && { trashed: true, archivedAt: at(minute) }),
    ...values,
  };
  for (const name of ['team', 'state', 'project', 'assignee', 'cycle']) data[`${name}Id`] ??= data[name]?.id;
  return event(action, 'Issue', minute, data, updatedFrom);
}

export const comment = (action, minute, number, values, updatedFrom = undefined) =>
  event(
    action,
    'Comment',
    minute,
    { id: uuid('c'), issueId: uuid(number), userId: ADA.id, ...values },
    updatedFrom,
  );

export const jsonLines = (events) => events.map((each) => JSON.stringify(each)).join('\n');
