import { number } from '../reading/rpn';
import type { ClaimAbout, Literal, Subject } from '../writing/claims';
import { daysAhead } from '../writing/days';
import { type Joiner, join, type Logic, leaf } from '../writing/logic';
import type { Clauses, Writer } from '../writing/writer';
import { DATES, FLAG_FIELDS, ID_FIELDS, NEAR_FLAGS, TEXTS } from './attributes';
import { attributeOf, type Clause, customAttributeOf, isField, type Said, say, sayList } from './clause';
import { quoted } from './filter-string';
import { sayDayOfMoment, sayDays, sayHasDate } from './write-dates';
import { sayName, sayRelated } from './write-ids';

const TYPES: Readonly<Record<string, string>> = {
  'type:task': 'Task',
  'type:milestone': 'Milestone',
  'type:event': 'Event',
  'type:folder': 'Folder',
  'type:package': 'Package',
};

const NEAR_TYPES: Readonly<Record<string, readonly [type: string, difference: string]>> = {
  'type:project': ['Project', 'LiquidPlanner does not count a folder as a project.'],
  'type:category': ['Package', 'LiquidPlanner has no categories other than packages.'],
};

function sayMark(word: string, negated: boolean): Said {
  if (word === 'isDone') return say('is_done', 'is', !negated);
  if (word === 'isDependent') return say('all_dependencies_satisfied', 'is', negated);
  if (word === 'assignee') return sayList('owner_id', negated ? '=' : '!=', ['unassigned']);
  const type = TYPES[word];
  return type && !negated ? say('item_type', 'is', type) : undefined;
}

function sayFlag(field: Subject, negated: boolean): Said {
  const [flag] = Object.entries(FLAG_FIELDS).find(([, name]) => isField(field, name)) ?? [];
  return flag ? say(flag, 'is', !negated) : undefined;
}

function sayPresent(field: Subject, negated: boolean, writer: Writer): Said {
  if (field.word === 'comments') return say('has_comments', 'is', !negated);
  if (field.word === 'estimate') return say('expected_remaining', negated ? '=' : '>', 0);
  const custom = customAttributeOf(field);
  return (
    sayFlag(field, negated) ??
    sayHasDate(field, negated, writer) ??
    (custom ? say(custom, negated ? 'is_not_set' : 'is_set') : undefined)
  );
}

function sayText({ field, test, text, ignoreCase }: ClaimAbout<'text'>, negated: boolean): Said {
  if (field.word === 'labels')
    return test === 'equals' && ignoreCase && !negated ? sayList('tags', 'include', [text]) : undefined;
  const builtIn = attributeOf(field, TEXTS);
  const attribute = builtIn ?? customAttributeOf(field);
  const type = builtIn ? 'text' : field.custom?.type;
  if (!attribute || type === 'link' || ignoreCase === (test === 'equals')) return undefined;
  // Only a pick list has `!=`, and only text can be searched.
  if (test === 'equals')
    return negated && type === 'text' ? undefined : say(attribute, negated ? '!=' : '=', quoted(text));
  if ((type ?? 'text') !== 'text') return undefined;
  if (test === 'startsWith')
    return say(attribute, negated ? 'does_not_start_with' : 'starts_with', quoted(text));
  return test === 'contains' && !negated ? say(attribute, 'contains', quoted(text)) : undefined;
}

function sayNumber({ field, order, value }: ClaimAbout<'number'>, negated: boolean): Said {
  const operator = order === '==' ? (negated ? '!=' : '=') : order;
  if (negated && order !== '==') return undefined;
  // An estimate here is never 0, while `= 0` finds those that have none.
  if (field.word === 'estimate')
    return value > 0
      ? say('expected_remaining', operator, number(Number((value / 60).toFixed(6))))
      : undefined;
  if (order !== '==') return undefined;
  const [id] = Object.entries(ID_FIELDS).find(([, name]) => isField(field, name)) ?? [];
  if (id) return sayList(id, operator, [number(value)]);
  const custom = field.custom && customAttributeOf(field);
  return custom && !negated ? say(custom, '=', number(value)) : undefined;
}

function exactly({ claim, negated }: Literal, writer: Writer): Said {
  switch (claim.about) {
    case 'mark':
      return sayMark(claim.word, negated);
    case 'name':
      return sayName(claim, negated, writer);
    case 'related':
      return sayRelated(claim, negated, writer);
    case 'present':
      return sayPresent(claim.field, negated, writer);
    case 'nonzero':
      return sayFlag(claim.field, negated);
    case 'text':
      return sayText(claim, negated);
    case 'number':
      return sayNumber(claim, negated);
    case 'days':
      return negated ? undefined : sayDays(claim, writer);
    default:
      return undefined;
  }
}

function nearly({ claim, negated }: Literal, writer: Writer): Said {
  if (claim.about === 'moment') return negated ? undefined : sayDayOfMoment(claim, writer);
  if (claim.about !== 'mark') return undefined;
  const type = NEAR_TYPES[claim.word];
  if (type && !negated) {
    writer.differs(type[1]);
    return say('item_type', 'is', type[0]);
  }
  const [flag, near] = Object.entries(NEAR_FLAGS).find(([, [word]]) => word === claim.word) ?? [];
  if (!flag || !near) return undefined;
  writer.differs(`written as \`${flag}\`, but ${near[1]}.`);
  return say(flag, 'is', !negated);
}

/** One filter string, and the rows among siblings that it says all at once. */
type Idiom = readonly [said: Logic<Clause>, rows: readonly Literal[]];

function exactType(siblings: readonly Literal[]): Idiom | undefined {
  const marks = (negated: boolean, ...types: string[]): Literal[] =>
    types.flatMap(
      (type) =>
        siblings.find(
          (each) =>
            each.claim.about === 'mark' && each.claim.word === `type:${type}` && each.negated === negated,
        ) ?? [],
    );
  const task = [...marks(false, 'task'), ...marks(true, 'milestone', 'event')];
  if (task.length === 3) return [say('item_type', '=', 'Task'), task];
  const project = [...marks(false, 'project'), ...marks(true, 'folder')];
  return project.length === 2 ? [say('item_type', '=', 'Project'), project] : undefined;
}

function farFromToday(siblings: readonly Literal[]): Idiom | undefined {
  const ends = siblings.flatMap((row) => {
    const { claim } = row;
    if (claim.about !== 'days' || row.negated || (claim.first && claim.last)) return [];
    const attribute = attributeOf(claim.field, DATES) ?? customAttributeOf(claim.field);
    if (!attribute || DATES[attribute]?.operators.includes('not_within') === false) return [];
    return { row, attribute, from: daysAhead(claim.first), to: daysAhead(claim.last) };
  });
  for (const { row, attribute, from = 0 } of ends) {
    const early = from > 0 && ends.find((each) => each.attribute === attribute && each.to === -from);
    if (early) return [say(attribute, 'not_within', from - 1), [early.row, row]];
  }
  return undefined;
}

/** Puts one row in place of those that an idiom says, and keeps its filter string in `idioms`. */
function withIdioms(logic: Logic<Literal>, idioms: Map<Literal, Logic<Clause>>): Logic<Literal> {
  if (logic.kind === 'leaf') return logic;
  const siblings = logic.parts.flatMap((part) => (part.kind === 'leaf' ? part.leaf : []));
  const [said, rows = []] = (logic.kind === 'all' ? exactType : farFromToday)(siblings) ?? [];
  const parts = logic.parts.flatMap((part) => {
    if (!said || part.kind !== 'leaf' || !rows.includes(part.leaf)) return withIdioms(part, idioms);
    if (part.leaf !== rows[0]) return [];
    const row = { ...part.leaf, sources: rows.flatMap(({ sources }) => sources) };
    idioms.set(row, said);
    return leaf(row);
  });
  return join(logic.kind, parts);
}

function merge(joiner: Joiner, one: Clause, another: Clause): Clause | undefined {
  if (one.attribute !== another.attribute || one.operator !== another.operator) return undefined;
  if (stringOf(one) === stringOf(another)) return one;
  if (!one.isList || !another.isList || (one.operator === '!=') !== (joiner === 'all')) return undefined;
  return { ...one, values: [...new Set([...one.values, ...another.values])] };
}

const stringOf = ({ attribute, operator, values }: Clause): string =>
  [attribute, operator, values.join(',')].filter(Boolean).join(' ');

/** Encodes only what would change the query, so that it stays readable. */
const parameterOf = (clause: Clause): string =>
  `filter[]=${stringOf(clause).replace(/[%&+#;\p{Cc}]|[^\S ]/gu, encodeURIComponent)}`;

/** A request has one conjunction for all its filters. */
export function write(writer: Writer): string {
  const idioms = new Map<Literal, Logic<Clause>>();
  const clauses: Clauses<Clause> = {
    of: (literal) => idioms.get(literal) ?? exactly(literal, writer),
    near: (literal) => nearly(literal, writer),
    merge,
  };
  const expressed = writer.express(clauses, withIdioms(writer.logic, idioms));
  const flat = (outer: Joiner): string[] | undefined => {
    const groups = writer.twoLevels(clauses, expressed, outer);
    if (!groups?.every((group) => group.length === 1)) return undefined;
    return groups.flat().map(({ clause }) => parameterOf(clause));
  };
  const parameters =
    flat('all') ??
    flat('any')?.concat('filter_conjunction=OR') ??
    writer.conjunction(clauses, expressed, false).flat().map(parameterOf);
  return parameters.join('&');
}
