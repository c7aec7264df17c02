import { code } from '../../language/diagnostic';
import { STATUS_TYPES } from '../../model/item';
import type { Fields } from '../reading/data';
import type { ClaimAbout, Literal } from '../writing/claims';
import {
  ALWAYS,
  isAlways,
  isNever,
  join,
  type Logic,
  leaf,
  leavesOf,
  mapLeaves,
  NEVER,
  partsBy,
} from '../writing/logic';
import { printJson } from '../writing/print-json';
import type { Clauses, Writer } from '../writing/writer';
import { type Clause, filterOf, merge, on, oneOf, type Said } from './clause';
import { negation } from './comparators';
import { LEVELS, STATE_TYPES } from './fields';
import { remarkOnId, writeName, writeProjectName } from './write-names';
import { writeOn, writeValue } from './write-values';

function writePriority({ levels }: ClaimAbout<'priority'>, negated: boolean): Fields {
  const numbers = LEVELS.flatMap((level, place) => (levels.includes(level) === negated ? [] : place));
  return oneOf(numbers, false);
}

function writeStages({ stages }: ClaimAbout<'stage'>, negated: boolean): Fields {
  const wanted = STATUS_TYPES.filter((stage) => stages.includes(stage) !== negated);
  const isOpen = wanted.join() === 'backlog,todo,started';
  const types = (isOpen ? (['done', 'canceled'] as const) : wanted).flatMap((stage) =>
    stage === 'backlog' ? ['triage', 'backlog'] : STATE_TYPES[stage],
  );
  return oneOf(types, isOpen);
}

function ofProject({ claim, negated }: Literal, writer: Writer): Said {
  if (claim.about === 'name' && claim.word === 'id:') {
    remarkOnId(claim.name, writer);
    return on('project.id', oneOf([claim.name], negated));
  }
  if (claim.about !== 'text' || claim.field.word !== 'title') return undefined;
  return writeOn({ path: 'project.name', type: 'text' }, claim, negated, writer);
}

/** To be without a project that passes is to have none, or one that fails. */
function writeProject({ body }: ClaimAbout<'related'>, negated: boolean, writer: Writer): Said {
  const wanted = negated ? negation(body) : body;
  const inner = writer.attempt({ of: (literal) => ofProject(literal, writer), merge }, wanted);
  if (!inner) return undefined;
  if (negated) return join('any', [on('project', { null: true }), inner]);
  const mayPassWithout = isAlways(inner) || leavesOf(wanted).some((literal) => literal.negated);
  return join('all', [mayPassWithout ? on('project', { null: false }) : ALWAYS, inner]);
}

const isTask = (part: Logic<Literal>): boolean =>
  part.kind === 'leaf' &&
  !part.leaf.negated &&
  part.leaf.claim.about === 'mark' &&
  part.leaf.claim.word === 'type:task';

function writeParent({ body }: ClaimAbout<'related'>, negated: boolean, writer: Writer): Said {
  const rest = join(
    'all',
    partsBy('all', body).filter((part) => !isTask(part)),
  );
  const inner = writer.attempt(clausesOf(writer), negated ? negation(rest) : rest);
  if (!inner) return undefined;
  const passing = isNever(inner)
    ? NEVER
    : on('parent', isAlways(inner) ? { null: false } : filterOf(inner, true));
  return negated ? join('any', [on('parent', { null: true }), passing]) : passing;
}

function exactly({ claim, negated }: Literal, writer: Writer): Said {
  switch (claim.about) {
    case 'priority':
      return on('priority', writePriority(claim, negated));
    case 'stage':
      return on('state.type', writeStages(claim, negated));
    case 'name':
      return writeName(claim, negated, writer);
    case 'mark':
      if (claim.word === 'assignee') return on('assignee', { null: negated });
      return claim.word === 'isArchived' ? on('archivedAt', { null: negated }) : undefined;
    case 'related':
      if (claim.word === 'project') return writeProject(claim, negated, writer);
      return claim.word === 'parent' && partsBy('all', claim.body).some(isTask)
        ? writeParent(claim, negated, writer)
        : undefined;
    case 'other':
      return undefined;
    default:
      return writeValue(claim, negated, writer);
  }
}

type Near = readonly [said: Said, difference: string];

function nearMark(word: string, negated: boolean): Near | undefined {
  const closedToo = 'Linear may count closed issues here too.';
  const children = on('children.length', negated ? { eq: 0 } : { gt: 0 });
  const marks: Readonly<Record<string, Near>> = {
    'type:task': [negated ? undefined : ALWAYS, 'Linear finds only issues, so this needs no condition.'],
    isDependent: [on('hasBlockedByRelations', { eq: !negated }), closedToo],
    hasDependants: [on('hasBlockingRelations', { eq: !negated }), closedToo],
    hasChildren: [children, closedToo],
    '*hasSubtasks': [children, 'Linear counts sub-issues, and no checklist entries.'],
  };
  return marks[word];
}

function nearest({ claim, negated }: Literal, writer: Writer): Near | undefined {
  if (claim.about === 'mark') return nearMark(claim.word, negated);
  if (claim.about === 'name' && claim.word === '#')
    return [writeProjectName(claim.name, negated, writer), 'it is written as the issue’s own project.'];
  if (claim.about !== 'related') return undefined;
  if (claim.word === 'parent')
    return [
      writeParent(claim, negated, writer),
      'in Linear a parent is an issue, never a project or a team.',
    ];
  if (claim.word !== 'anyChild' && claim.word !== 'allChildren') return undefined;
  const inner = writer.attempt(clausesOf(writer), negated ? negation(claim.body) : claim.body);
  const path = (claim.word === 'anyChild') === negated ? 'children.every' : 'children.some';
  return [
    inner && !isNever(inner) ? on(path, filterOf(inner)) : undefined,
    'Linear looks at closed sub-issues too, and may judge an issue with none otherwise.',
  ];
}

const clausesOf = (writer: Writer): Clauses<Clause> => ({
  of: (literal) => exactly(literal, writer),
  near(literal) {
    const [said, difference] = nearest(literal, writer) ?? [];
    if (said && difference) writer.differs(difference);
    return said;
  },
  merge,
});

const ORDERS: Readonly<Record<string, string>> = {
  createdAt: 'createdAt',
  creationDate: 'createdAt',
  updatedAt: 'updatedAt',
  updateDate: 'updatedAt',
};

const LONGEST_PAGE = 250;

function argumentsOf(writer: Writer): Fields {
  const { sort = [], limit, archived = 'hide' } = writer.options;
  const [first] = sort;
  const orderBy = first?.descending && Object.hasOwn(ORDERS, first.field) ? ORDERS[first.field] : undefined;
  for (const { field } of sort.slice(orderBy ? 1 : 0))
    writer.note(
      'option',
      `Linear cannot carry the sort by ${code(field)}. It puts the latest created or updated first.`,
    );
  if (limit !== undefined && limit > LONGEST_PAGE)
    writer.note(
      'option',
      `Linear cannot carry the limit of ${limit} rows. A page has ${LONGEST_PAGE} at most.`,
    );
  return {
    ...(orderBy && { orderBy }),
    ...(limit !== undefined && limit <= LONGEST_PAGE && { first: limit }),
    ...(archived !== 'hide' && { includeArchived: true }),
  };
}

/** The filter as JSON; with options, the arguments of `issues`. */
export function write(writer: Writer): string {
  const filter = filterOf(mapLeaves(writer.express(clausesOf(writer)), ({ clause }) => leaf(clause)));
  const others = argumentsOf(writer);
  return printJson(Object.keys(others).length > 0 ? { filter, ...others } : filter);
}
