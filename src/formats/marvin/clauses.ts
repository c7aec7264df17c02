import { parse } from '../../language/parse';
import { print } from '../../language/print';
import { findNamed, foldName, type Named } from '../../model/catalog';
import { type Group, newGroup, newWord } from '../../model/filter';
import { isObject } from '../../model/shapes';
import { type Fields, isSet, numberOf, textOf } from './values';

/** What a clause can point to by id. */
export interface Names {
  readonly labels: readonly Named[];
  readonly labelGroups: readonly Named[];
  readonly goals: readonly Named[];
  readonly containers: readonly Named[];
}

interface Clause {
  readonly op: string;
  readonly val: unknown;
}

/** RPN that leaves one condition, or why there is none. */
interface Translation {
  readonly rpn?: string;
  readonly problem?: string;
}

const UNKNOWN: Translation = { problem: 'Listsmith does not know what it means.' };

const spell = (word: string, argument: string): string => print(newGroup('all', [newWord(word, argument)]));

const yesOrNo = (word: string): Record<string, string> => ({ y: word, n: `${word} !` });

const WITHOUT_VALUE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  itemType: {
    task: 'type:task',
    project: 'type:project',
    taskNotInProject: 'type:task anyAncestor(type:project) ! &&',
    subproject: 'type:project anyAncestor(type:project) &&',
    notSubproject: 'type:project anyAncestor(type:project) ! &&',
  },
  labelIds: { 0: 'numLabels 0 ==', 1: 'numLabels 0 >' },
  goalId: { none: '*inGoal !', inAny: '*inGoal' },
  day: { 0: 'isUnscheduled' },
  timeEstimate: { 0: '~0' },
  firstScheduled: { unassigned: 'firstScheduled !', 1: 'firstScheduled' },
  planAhead: { '&': '&planned' },
  backburner: yesOrNo('*backburner'),
  hasTime: yesOrNo('hasTime'),
  isPinned: yesOrNo('isPinned'),
  recurring: { ...yesOrNo('isRecurring'), rt: 'isRecurring type:task &&', rp: 'isRecurring type:project &&' },
  nextStep: { is: 'isNextStep' },
  timeBlock: { now: 'inCurrentTimeBlock' },
};

/** A time block's or list's `title` can be plain text that is no clause, so it is not among these. */
const CLAUSE_KEYS = [...Object.keys(WITHOUT_VALUE), 'advanced', 'parentId', 'procrastinationCount'];

function membership(
  { op, val }: Clause,
  noun: string,
  wordFor: (id: string) => Translation | undefined,
): Translation {
  const [id, ...others] = [val].flat();
  if ((op !== 'in' && op !== 'nin') || others.length > 0) return UNKNOWN;
  const word = wordFor(textOf(id));
  if (!word) return { problem: `That ${noun} is not in the backup.` };
  return op === 'in' ? word : { ...word, rpn: `${word.rpn} !` };
}

function wordByName(word: string, things: readonly Named[], id: string): Translation | undefined {
  const title = things.find((thing) => thing.id === id)?.title;
  if (title === undefined) return undefined;
  const rpn = spell(word, title);
  const isShared = findNamed(things, title).length > 1;
  return isShared
    ? { rpn, problem: `Several are called “${title}”, and ${rpn} stands for them all.` }
    : { rpn };
}

/** `@Blog:` would mean the group, where one is called Blog. */
function labelWord({ labels, labelGroups }: Names, id: string): Translation | undefined {
  const title = labels.find((label) => label.id === id)?.title ?? '';
  const isShadowed = title.endsWith(':') && findNamed(labelGroups, title.slice(0, -1)).length > 0;
  return isShadowed ? { rpn: `labels ${spell('<text>', title)} ==` } : wordByName('@', labels, id);
}

function containerWord(containers: readonly Named[], id: string): Translation | undefined {
  if (id === 'unassigned') return { rpn: '#Inbox' };
  const title = containers.find((container) => container.id === id)?.title;
  if (title === undefined) return undefined;
  const isUnique = title !== '' && foldName(title) !== 'inbox' && findNamed(containers, title).length === 1;
  return { rpn: isUnique ? spell('#', title) : `anyAncestor(${spell('id:', id)})` };
}

function titleTest({ op, val }: Clause): Translation {
  const text = textOf(val);
  if (op === 'in') return text === '' ? {} : { rpn: spell('title:', text) };
  return op === '=' && text !== ''
    ? { rpn: `title lower ${spell('<text>', text.toLowerCase())} ==` }
    : UNKNOWN;
}

function procrastinationTest({ op, val }: Clause): Translation {
  const days = numberOf(val);
  if (days === undefined || !['<', '=', '>'].includes(op)) return UNKNOWN;
  return { rpn: `procrastinationCount ${days} ${op === '=' ? '==' : op}` };
}

function translate(key: string, clause: Clause, names: Names): Translation {
  const { op, val } = clause;
  const ops = WITHOUT_VALUE[key];
  if (ops && Object.hasOwn(WITHOUT_VALUE, key) && Object.hasOwn(ops, op)) return { rpn: ops[op] };
  switch (key) {
    case 'advanced':
      return op === 'y' && !isObject(val) ? { rpn: textOf(val).trim() } : UNKNOWN;
    case 'parentId':
      return membership(clause, 'category or project', (id) => containerWord(names.containers, id));
    case 'labelIds':
      return membership(clause, 'label', (id) => labelWord(names, id));
    case 'goalId':
      return membership(clause, 'goal', (id) => wordByName('##', names.goals, id));
    case 'title':
      return titleTest(clause);
    case 'procrastinationCount':
      return procrastinationTest(clause);
    case 'planAhead':
      return /^&[\w-]+$/.test(op) ? { rpn: op } : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function clauseOf(key: string, value: unknown): Clause | undefined {
  if (key === 'fieldUpdates') return undefined;
  if (!isObject(value)) {
    // Not the shape of a clause, but dropping it in silence would widen the list unseen.
    const isMeant = CLAUSE_KEYS.includes(key) && isSet(value) && value !== 'any' && String(value) !== '';
    return isMeant ? { op: JSON.stringify(value), val: undefined } : undefined;
  }
  // Marvin's presets write the op under `val`.
  const hasOp = value.op === 0 || textOf(value.op) !== '';
  const op = hasOp ? value.op : value.val;
  if (op === undefined || op === null || op === '' || op === 'any') return undefined;
  return { op: typeof op === 'string' ? op : JSON.stringify(op), val: hasOp ? value.val : undefined };
}

function describe(key: string, { op, val }: Clause): string {
  const value = typeof val === 'string' ? val : JSON.stringify(val);
  return key === 'advanced' && op === 'y'
    ? `advanced filter “${value}”`
    : `clause “${key} ${op}${isSet(val) ? ` ${value}` : ''}”`;
}

function faultIn(rpn: string): string | undefined {
  const fault = parse(rpn).diagnostics.find(({ severity }) => severity === 'error');
  // A notice is plain text, where a message marks its code with backticks.
  return fault?.message.replace(/`([^`]*)`/g, '“$1”');
}

/** ANDs a smart list's clauses, one to a line. Each that cannot be carried over exactly gets a notice. */
export function readClauses(
  fields: Fields,
  names: Names,
): { text: string; filter: Group; notices: string[] } {
  const notices: string[] = [];
  let text = '';
  // The user's own RPN goes first, so that the other clauses join its outermost group.
  for (const key of new Set(['advanced', ...Object.keys(fields)])) {
    const clause = clauseOf(key, fields[key]);
    if (!clause) continue;
    const { rpn, problem } = translate(key, clause, names);
    const longer = text ? `${text}\n${rpn} &&` : rpn;
    const fault = rpn && longer ? faultIn(longer) : problem;
    if (fault) notices.push(`Marvin’s ${describe(key, clause)} is missing from this filter. ${fault}`);
    else if (rpn && longer) {
      text = longer;
      if (problem) notices.push(`Marvin’s ${describe(key, clause)} is not exact here. ${problem}`);
    }
  }
  return { text, filter: parse(text).filter ?? newGroup(), notices };
}
