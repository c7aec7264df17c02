import { code } from '../../language/diagnostic';
import { peopleNamed } from '../../language/vocabulary/status';
import { findNamed, foldName, type Person } from '../../model/catalog';
import { STATUS_TYPES, type StatusType } from '../../model/item';
import { entryOf } from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, any, not, notIf, priorityIn, type Rpn, related, rpn, TRUE, word } from '../reading/rpn';
import { type Logic, leaf, leavesOf } from '../writing/logic';
import { accepts, flagOf, idOf, passes, searchOf, type Test } from './comparators';
import { readDate } from './dates';
import { customAt, isLoneProject, isTeam, LEVELS, STATE_TYPES } from './fields';
import { readForeign, readName, readText, refuseBareComparator, remarkOnNames } from './read-values';

export function readPriority(tests: Logic<Test>): Rpn {
  const numberFor = (test: Test, place: number): number | undefined =>
    test.asks === 'present' && place === 0 ? undefined : place;
  return priorityIn(LEVELS.filter((_, place) => passes(tests, (test) => numberFor(test, place))));
}

const PERSONAL: Readonly<Record<string, (person: Person) => string | undefined>> = {
  '': ({ id }) => id,
  id: ({ id }) => id,
  name: ({ title }) => title,
  displayName: ({ title }) => title,
  email: ({ email }) => email,
};

const keyBelow = (path: string, test: Test): string => test.path.slice(path.length + 1);

export function readUser(role: 'assignee:' | 'creator:', path: string, test: Test, reader: Reader): Rpn {
  const { catalog, settings } = reader.directory;
  const key = keyBelow(path, test);
  if (key === 'isMe') return notIf(!flagOf(test), word(role, 'me'));
  refuseBareComparator(path, test);
  if (key === '' && role === 'assignee:') return rpn`assignee`;
  const detailOf = Object.hasOwn(PERSONAL, key) ? PERSONAL[key] : undefined;
  const isEquality = test.asks === 'equals';
  if (!detailOf || (catalog.people.length === 0 && !isEquality)) {
    if (detailOf) reader.differs(`${code(test.path)} can be searched only among the people of a workspace.`);
    return readForeign(test, reader);
  }
  const passing = catalog.people.filter((person) => accepts(test, detailOf(person)));
  if (isEquality && passing.length === 0)
    return readName(role, test, peopleNamed(catalog, settings, searchOf(test)[1]).length > 0, reader);
  if (!isEquality) remarkOnNames(test, reader);
  return any(passing.map(({ id }) => reader.person(role, id)));
}

export function readStateName(test: Test, reader: Reader): Rpn {
  const { statuses } = reader.directory;
  if (test.asks === 'equals') {
    const namesakes = statuses.filter((name) => foldName(name) === foldName(searchOf(test)[1]));
    const isMisspelt = namesakes.length > 0 && !namesakes.some((name) => accepts(test, name));
    return readName('status:', test, isMisspelt, reader);
  }
  if (statuses.length === 0) {
    reader.differs(`${code(test.path)} can be searched only among the statuses of a workspace.`);
    return readForeign(test, reader);
  }
  remarkOnNames(test, reader);
  return any(statuses.filter((name) => accepts(test, name)).map((name) => word('status:', name)));
}

const ALL_TYPES = Object.fromEntries(
  ['triage', ...Object.values(STATE_TYPES), 'duplicate'].map((type) => [type, type]),
);

/** An import puts triage in the backlog and duplicates among the cancelled; their statuses tell them apart. */
const WITHIN: Readonly<Partial<Record<StatusType, readonly [type: string, status: string]>>> = {
  backlog: ['triage', 'Triage'],
  canceled: ['duplicate', 'Duplicate'],
};

function stagesPassing(wanted: (type: string) => boolean, { directory }: Reader): Rpn {
  return any(
    STATUS_TYPES.flatMap((stage) => {
      const whole = word(`statusType:${stage}`);
      const [type, status] = WITHIN[stage] ?? [];
      if (!wanted(STATE_TYPES[stage])) return type && wanted(type) ? word('status:', status) : [];
      const hasTriage = stage === 'backlog' && directory.statuses.some((name) => foldName(name) === 'triage');
      return hasTriage && !wanted('triage') ? all([whole, rpn`status:Triage !`]) : whole;
    }),
  );
}

export function readStateType(tests: Logic<Test>, reader: Reader): Rpn {
  const leaves = leavesOf(tests);
  for (const { asks, ignoreCase, value } of leaves)
    if (asks === 'equals' && !ignoreCase) entryOf(ALL_TYPES, value, 'state type');
  const wanted = (type: string): boolean => passes(tests, () => type);
  const isOpen = ['triage', 'backlog', 'unstarted', 'started'].every(wanted);
  if (isOpen && !wanted('completed') && !wanted('canceled')) return rpn`isDone !`;
  // "Not started" does not ask for done items, as a list of the other stages would.
  if (leaves.some(({ negated }) => negated)) return not(stagesPassing((type) => !wanted(type), reader));
  return stagesPassing(wanted, reader);
}

export function readTeam(test: Test, reader: Reader): Rpn {
  const { directory } = reader;
  refuseBareComparator('team', test);
  if (test.path === 'team.id') return reader.inside(idOf(test));
  const hasCategories = directory.containers.some(({ type }) => type === 'category');
  if (test.path !== 'team.name' || customAt(test.path, directory) || !hasCategories)
    return readForeign(test, reader);
  reader.remark('A `team` is read as a category.');
  const [asks, name] = searchOf(test);
  if (asks === 'equals' && isTeam(name, directory)) return word('#', name);
  return related('anyAncestor', all([rpn`type:category`, readText(rpn`title`, test, reader)]));
}

const PROJECT_STATES: Readonly<Record<string, Rpn>> = {
  backlog: rpn`statusType:backlog`,
  planned: rpn`statusType:todo`,
  started: rpn`statusType:started`,
  paused: rpn`*backburner`,
  completed: rpn`statusType:done`,
  canceled: rpn`statusType:canceled`,
};

const PROJECT_DATES: Readonly<Record<string, Rpn>> = {
  targetDate: rpn`ownDueDate`,
  startDate: rpn`startDate`,
  createdAt: rpn`creationDate`,
  updatedAt: rpn`updateDate`,
  completedAt: rpn`doneDate`,
};

function readLead(test: Test, reader: Reader): Rpn {
  const [link] = findNamed(reader.directory.catalog.fields, 'Lead');
  if (link && /^project\.lead(\.name)?$/.test(test.path))
    return readForeign({ ...test, path: keyBelow('project', test) }, reader);
  reader.remark('A project’s `lead` is read as its assignee.');
  return readUser('assignee:', 'project.lead', test, reader);
}

/** What the project itself must pass, in a workspace whose projects have such things of their own. */
function readOwnOfProject(test: Test, reader: Reader): Rpn | undefined {
  const key = keyBelow('project', test);
  const date = Object.hasOwn(PROJECT_DATES, key) && PROJECT_DATES[key];
  if (date) return readDate(date, test, reader);
  if (/^lead\b/.test(key)) return readLead(test, reader);
  if (/^creator\b/.test(key)) return readUser('creator:', 'project.creator', test, reader);
  if (key === 'priority') return readPriority(leaf({ ...test, negated: false }));
  if (key === 'status.name') return readStateName(test, reader);
  if (key !== 'state') return undefined;
  reader.remark('A project’s `state` is read as its stage, and `paused` as on the backburner.');
  if (test.asks === 'equals' && !test.ignoreCase) return entryOf(PROJECT_STATES, test.value, 'project state');
  return any(Object.entries(PROJECT_STATES).flatMap(([state, stage]) => (accepts(test, state) ? stage : [])));
}

/** The importers keep a lead's name and address, so "me" is looked for by name. */
function readLeadIsMe(test: Test, reader: Reader): Rpn {
  const { catalog, settings } = reader.directory;
  const me = catalog.people.find(({ id }) => id === settings.meId);
  if (!me) reader.differs(`${code(test.path)} needs the setting that says who you are.`);
  const byName = { ...test, path: 'project.lead.name', value: me?.title ?? 'me' };
  return notIf(!flagOf(test), readForeign(byName, reader));
}

/** An import keeps a project's details on each of its issues, since a sub-issue's project may not be its parent's. */
export function readProject(given: Test, reader: Reader): Rpn {
  const { directory } = reader;
  const test = given.path === 'project.status.type' ? { ...given, path: 'project.state' } : given;
  const isImported = customAt('project.name', directory) !== undefined;
  if (test.path === 'project') {
    refuseBareComparator('project', test);
    return isImported ? readForeign({ ...test, path: 'project.name' }, reader) : related('project', TRUE);
  }
  if (customAt(test.path, directory)) return readForeign(test, reader);
  if (test.path === 'project.id') return related('project', word('id:', idOf(test)));
  if (test.path === 'project.name') {
    const name = test.asks === 'equals' ? searchOf(test)[1] : '';
    return isLoneProject(name, directory)
      ? word('#', name)
      : related('project', readText(rpn`title`, test, reader));
  }
  const hasOwn = !isImported && directory.containers.some(({ type }) => type === 'project');
  const own = hasOwn ? readOwnOfProject(test, reader) : undefined;
  if (own) return related('project', own);
  return test.path === 'project.lead.isMe' ? readLeadIsMe(test, reader) : readForeign(test, reader);
}
