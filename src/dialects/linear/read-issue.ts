import { code } from '../../language/diagnostic';
import { isObject } from '../../model/shapes';
import type { Reader } from '../reading/reader';
import { all, any, not, notIf, type Rpn, related, rpn, textTest, word } from '../reading/rpn';
import { type Logic, leaf, leavesOf } from '../writing/logic';
import {
  asBoolean,
  COMPARATORS,
  eachTest,
  flagOf,
  idOf,
  joinKeys,
  rpnOf,
  searchOf,
  type Test,
  testsOf,
  testsOfKey,
} from './comparators';
import { readDate } from './dates';
import { customAt, keptAt, UUID } from './fields';
import { type Collection, commentsOf, labelsOf, readCollection } from './read-collections';
import {
  readPriority,
  readProject,
  readStateName,
  readStateType,
  readTeam,
  readUser,
} from './read-relations';
import { readForeign, readNumber, readText, refuseBareComparator, refuseKeysBelow } from './read-values';

type ReadTest = (test: Test, reader: Reader) => Rpn;
type ReadField = (filter: unknown, reader: Reader, key: string) => Rpn;

function plainTests(path: string, filter: unknown): Logic<Test> {
  const tests = testsOf(path, filter);
  for (const test of leavesOf(tests)) refuseKeysBelow(path, test);
  return tests;
}

const plain =
  (read: ReadTest): ReadField =>
  (filter, reader, key) =>
    eachTest(plainTests(key, filter), (test) => read(test, reader));

const relation =
  (read: ReadTest): ReadField =>
  (filter, reader, key) =>
    eachTest(testsOf(key, filter), (test) => read(test, reader));

const date = (field: Rpn): ReadField => plain((test, reader) => readDate(field, test, reader));

/** We keep one date for both ways of closing an issue. */
const closing = (how: Rpn): ReadField =>
  plain((test, reader) => all([readDate(rpn`doneDate`, test, reader), how]));

const blocking = (condition: Rpn): ReadField =>
  plain((test, reader) => {
    reader.remark(`${code(test.path)} is read as ${code(condition)}, which counts only open items.`);
    return notIf(!flagOf(test), condition);
  });

const listedIn = (title: string): ReadField =>
  plain((test, reader) => notIf(!flagOf(test), reader.foreignField(test.path, title).value));

/** An imported issue has its identifier, such as ENG-1, for an id, unless the file gave only the UUID. */
function readId(test: Test, reader: Reader): Rpn {
  const id = idOf(test);
  const mayBeKept =
    customAt('id', reader.directory) !== undefined || reader.directory.containers.length === 0;
  return any([word('id:', id), ...(mayBeKept && UUID.test(id) ? [readForeign(test, reader)] : [])]);
}

function readSnooze(test: Test, reader: Reader): Rpn {
  const isNow = /^>/.test(test.asks) && /^-?PT?0\w$/.test(String(test.value));
  if (test.asks !== 'present' && !isNow) return readForeign(test, reader);
  if (!isNow) reader.differs('`snoozedUntilAt` is read as `isSnoozed`, which ends when the snooze does.');
  return rpn`isSnoozed`;
}

function readState(filter: unknown, reader: Reader): Rpn {
  const readTest = (test: Test): Rpn => {
    refuseBareComparator('state', test);
    if (test.path.startsWith('state.team.')) return readTeam({ ...test, path: test.path.slice(6) }, reader);
    return test.path === 'state.name' ? readStateName(test, reader) : readForeign(test, reader);
  };
  const parts = joinKeys(filter, '`state`', (key, value) =>
    leaf(
      key === 'type'
        ? readStateType(plainTests('state.type', value), reader)
        : eachTest(testsOfKey('state', key, value), readTest),
    ),
  );
  return rpnOf(parts, (part) => part);
}

const TASK = rpn`type:task`;

/** A team or a project above an issue is not its parent. */
function readParent(filter: unknown, reader: Reader): Rpn {
  const parts = joinKeys(filter, '`parent`', (key, value) =>
    leaf(
      key === 'null'
        ? notIf(asBoolean(value, '`parent.null`'), related('parent', TASK))
        : related('parent', all([TASK, readField(key, value, reader)])),
    ),
  );
  return rpnOf(parts, (part) => part);
}

function childrenOf(reader: Reader): Collection {
  const ofOpen = (key: string, filter: unknown): Rpn => {
    reader.differs('Of the `children`, only the open ones are looked at.');
    return all([TASK, related(key, readIssue(filter, reader))]);
  };
  return {
    path: 'children',
    present: rpn`*hasSubtasks`,
    length: (tests) => eachTest(tests, (test) => readNumber(rpn`*numSubtasks`, test)),
    some: (filter) => ofOpen('anyChild', filter),
    every: (filter) => all([rpn`hasChildren`, ofOpen('allChildren', filter)]),
  };
}

const FIELDS: Readonly<Record<string, ReadField>> = {
  id: plain(readId),
  title: plain((test, reader) => readText(rpn`title`, test, reader)),
  description: plain((test, reader) => readText(rpn`note`, test, reader)),
  searchableContent: plain((test) => {
    const [asks, text] = searchOf(test);
    return any([rpn`title`, rpn`note`].map((field) => textTest(field, asks, text, true)));
  }),
  priority: (filter) => readPriority(plainTests('priority', filter)),
  dueDate: date(rpn`ownDueDate`),
  createdAt: date(rpn`creationDate`),
  updatedAt: date(rpn`updateDate`),
  completedAt: closing(not(rpn`statusType:canceled`)),
  canceledAt: closing(rpn`statusType:canceled`),
  archivedAt: plain((test, reader) =>
    all([rpn`isArchived`, ...(test.asks === 'present' ? [] : [readForeign(test, reader)])]),
  ),
  snoozedUntilAt: plain(readSnooze),
  hasBlockedByRelations: blocking(rpn`isDependent`),
  hasBlockingRelations: blocking(rpn`hasDependants`),
  hasDuplicateRelations: listedIn('Duplicate of'),
  hasRelatedRelations: listedIn('Related to'),
  assignee: relation((test, reader) => readUser('assignee:', 'assignee', test, reader)),
  creator: relation((test, reader) => readUser('creator:', 'creator', test, reader)),
  team: relation(readTeam),
  project: relation(readProject),
  state: readState,
  parent: readParent,
  labels: (filter, reader) => readCollection(labelsOf(reader), filter),
  comments: (filter, reader) => readCollection(commentsOf(reader), filter),
  children: (filter, reader) => readCollection(childrenOf(reader), filter),
};

function readField(key: string, filter: unknown, reader: Reader): Rpn {
  const own = Object.hasOwn(FIELDS, key) ? FIELDS[key] : undefined;
  return (own ?? (keptAt(key) ? plain : relation)(readForeign))(filter, reader, key);
}

/** The keys down to the one value that an object holds, and that value. */
function chainOf(value: unknown): unknown[] {
  const [entry, second] = isObject(value) ? Object.entries(value) : [];
  return entry && !second ? [entry[0], ...chainOf(entry[1])] : [value];
}

/** In "no assignee, or another than Ann", the second says it all: a missing value passes a negated comparator. */
function withoutIdleNulls(filter: unknown): unknown {
  if (!isObject(filter)) return filter;
  const tidied = (branches: unknown): unknown =>
    Array.isArray(branches) ? branches.map(withoutIdleNulls) : branches;
  const chains = Array.isArray(filter.or) ? filter.or.map(chainOf) : [];
  const isIdle = ([key, comparator, value]: unknown[]): boolean =>
    comparator === 'null' &&
    value === true &&
    (key === 'assignee' || key === 'creator' || key === 'description') &&
    chains.some(
      (chain) =>
        chain[0] === key &&
        !chain.includes('isMe') &&
        COMPARATORS[String(chain.at(-2))]?.negated &&
        chain.at(-1) !== null,
    );
  const or = Array.isArray(filter.or)
    ? filter.or.filter((_, index) => !isIdle(chains[index] ?? []))
    : filter.or;
  return {
    ...filter,
    ...('or' in filter && { or: tidied(or) }),
    ...('and' in filter && { and: tidied(filter.and) }),
  };
}

export function readIssue(filter: unknown, reader: Reader): Rpn {
  const parts = joinKeys(withoutIdleNulls(filter), 'A filter', (key, value) =>
    leaf(readField(key, value, reader)),
  );
  return rpnOf(parts, (part) => part);
}
