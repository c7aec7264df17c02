import { LogicEngine } from 'json-logic-engine';
import { Query } from 'mingo';
import sift from 'sift';
import type { Item } from '../../../../src/model/item';
import type { Case, Predicate } from './cases';
import { REGEX_METHODS } from './conditions';
import { BY_HAND, ONE_SHAPE } from './peer-names';

export interface Peer {
  readonly name: string;
  /** Called for each run, within its time. */
  readonly predicate: () => Predicate;
  /** Its own copy of the items. */
  readonly items?: readonly Item[];
}

/** What a list shows unless it says otherwise: open tasks and projects. */
export const inScope = (item: Item): boolean =>
  !item.done && !item.archived && (item.type === 'task' || item.type === 'project');
const LOGIC_SCOPE = [
  { '!': { var: 'done' } },
  { '!': { var: 'archived' } },
  { or: ['task', 'project'].map((type) => ({ '===': [{ var: 'type' }, type] })) },
];
const MONGO_SCOPE = { done: { $ne: true }, archived: { $ne: true }, type: { $in: ['task', 'project'] } };

const logicEngine = new LogicEngine();
for (const [name, regex] of REGEX_METHODS) {
  logicEngine.addMethod(name, (text: string | null) => text !== null && regex.test(text), {
    deterministic: true,
    optimizeUnary: true,
  });
}

/** Only the fields that the filters read, each in every record: the runtime reads objects of one shape far faster. */
export function inOneShape(item: Item): Item {
  const { id, type, done, archived, title, note, labelIds, assigneeIds, statusType, priority } = item;
  const { dueDate, scheduleDate, estimateMs, updatedAt, fields } = item;
  return {
    id,
    type,
    done,
    archived,
    title,
    note,
    labelIds,
    assigneeIds,
    statusType,
    priority,
    dueDate,
    scheduleDate,
    estimateMs,
    updatedAt,
    fields,
  } as Item;
}

/** Queries are compiled outside the time taken. The quick peers try the scope both first and last. */
export function peersOf([{ logic, mongo }, byHand]: Case, records: readonly Item[]): Peer[] {
  const criteria = { $and: [mongo, MONGO_SCOPE] };
  const query = new Query(criteria);
  const predicates: [string, Predicate][] = [
    ['json-logic-engine', logicEngine.build({ and: [logic, ...LOGIC_SCOPE] }) as Predicate],
    ['json-logic-engine', logicEngine.build({ and: [...LOGIC_SCOPE, logic] }) as Predicate],
    ['mingo', (item) => query.test(item as never)],
    ['sift', sift(criteria)],
    [BY_HAND, (item) => byHand(item) && inScope(item)],
    [BY_HAND, (item) => inScope(item) && byHand(item)],
  ];
  // In another order, or the runtime would share one compiled function between the two kinds of object.
  const overRecords = logicEngine.build({ and: [...LOGIC_SCOPE.toReversed(), logic] }) as Predicate;
  return [
    ...predicates.map(([name, predicate]) => ({ name, predicate: () => predicate })),
    { name: ONE_SHAPE, predicate: () => overRecords, items: records },
  ];
}
