import { code } from '../../language/diagnostic';
import { foldName } from '../../model/catalog';
import { isoDay, localMoment } from '../../model/days';
import { STATUS_TYPES } from '../../model/item';
import { PRIORITIES } from '../reading/rpn';
import type { ClaimAbout, Literal, Order, Subject } from '../writing/claims';
import { boundOf, isSameDay } from '../writing/days';
import { ALWAYS, isAlways, type Joiner, type Logic, leaf, NEVER } from '../writing/logic';
import type { Clauses, Writer } from '../writing/writer';
import { likePattern } from './like';
import { ARCHIVE_FIELD, ORDER_NAMES, PRIORITY_NAMES, STAGE_NAMES } from './values';

export type Entity = 'TASK' | 'PROJECT';

export interface Filter {
  readonly field: string;
  readonly operator: string;
  readonly values: readonly string[];
}

type Said = Logic<Filter> | undefined;

const say = (field: string, operator: string, ...values: string[]): Logic<Filter> =>
  leaf({ field, operator, values });
const sayAmong = (field: string, negated: boolean, values: readonly string[]): Logic<Filter> =>
  say(field, negated ? 'NOT_IN' : 'IN', ...values);
const sayPresent = (field: string, negated: boolean): Logic<Filter> =>
  say(field, negated ? 'IS_NULL' : 'IS_NOT_NULL', '');

export const CREATED = 'COMMON_CREATED_AT';

/** For a name that follows the vendor's pattern, but that its pages do not show. */
export function noteUnlisted(name: string, writer: Writer): void {
  writer.note('remark', `primaTime’s pages do not list ${code(name)}; check it with \`availableFilters\`.`);
}

/** Turns literals into the filters of one collection. */
export class Filters implements Clauses<Filter> {
  constructor(
    private readonly entity: Entity,
    private readonly writer: Writer,
  ) {}

  readonly of = ({ claim, negated }: Literal): Said => {
    if (claim.about === 'mark' && claim.word === 'isArchived')
      return say(ARCHIVE_FIELD, 'EQUAL', negated ? 'ONLY_NOT_ARCHIVED' : 'ONLY_ARCHIVED');
    if (claim.about === 'name' && claim.word === 'id:') return sayAmong('COMMON_ID', negated, [claim.name]);
    if (claim.about === 'text' && claim.field.word === 'title') return this.title(claim, negated);
    if ('field' in claim && /^creat(ionDate|edAt)$/.test(claim.field.word))
      return this.created(claim, negated);
    return this.entity === 'TASK' ? this.ofTask(claim, negated) : this.ofProject(claim, negated);
  };

  readonly near = ({ claim, negated }: Literal): Said => {
    if (this.entity !== 'TASK') return undefined;
    if (claim.about === 'mark' && claim.word === 'type:task' && !negated) {
      this.writer.differs('needs no filter, since `tasks` holds nothing else.');
      return ALWAYS;
    }
    if (claim.about === 'stage' && !negated && claim.stages.includes('done')) {
      this.writer.differs('primaTime does not tell a cancelled task from a completed one.');
      return this.stages(
        STATUS_TYPES.filter((stage) => stage === 'canceled' || claim.stages.includes(stage)),
        false,
      );
    }
    if (claim.about !== 'related' || !/^(project|anyAncestor|parent)$/.test(claim.word)) return undefined;
    const inner = claim.body.kind === 'leaf' && !claim.body.leaf.negated ? claim.body.leaf.claim : undefined;
    if (inner?.about !== 'name' || inner.word !== 'id:') return undefined;
    this.writer.differs(
      'primaTime finds all the tasks of a project with that id, and has no other containers.',
    );
    return sayAmong('TASK_PROJECT', negated, [inner.name]);
  };

  private ofProject(claim: Literal['claim'], negated: boolean): Said {
    if (claim.about === 'mark' && claim.word === 'type:project') return negated ? NEVER : ALWAYS;
    const isClient = (name = ''): boolean => foldName(name) === 'client';
    if (claim.about === 'present' && isClient(claim.field.name)) return sayPresent('PROJECT_CLIENT', negated);
    if (claim.about !== 'related' || claim.word !== 'link:' || !isClient(claim.name)) return undefined;
    const keys = (claim.body.kind === 'any' ? claim.body.parts : [claim.body]).map((part) => {
      const inner = part.kind === 'leaf' && !part.leaf.negated ? part.leaf.claim : undefined;
      if (inner?.about === 'name' && inner.word === 'id:') return inner.name;
      const isTitle = inner?.about === 'text' && inner.field.word === 'title';
      return isTitle && inner.test === 'equals' && !inner.ignoreCase ? inner.text : undefined;
    });
    return keys.length > 0 && keys.every((key) => key !== undefined)
      ? this.standIns('PROJECT_CLIENT', negated, [...new Set(keys)])
      : undefined;
  }

  private ofTask(claim: Literal['claim'], negated: boolean): Said {
    switch (claim.about) {
      case 'mark':
        return claim.word === 'assignee' ? sayPresent('TASK_ASSIGNEE', negated) : undefined;
      case 'name':
        if (claim.word === 'assignee:') return this.standIns('TASK_ASSIGNEE', negated, [claim.name]);
        return claim.word === '#' && foldName(claim.name) !== 'inbox'
          ? this.standIns('TASK_PROJECT', negated, [claim.name])
          : undefined;
      case 'related':
        return claim.word === 'project' && isAlways(claim.body)
          ? sayPresent('TASK_PROJECT', negated)
          : undefined;
      case 'priority':
        return this.priorities(claim, negated);
      case 'stage':
        return this.stages(claim.stages, negated);
      case 'present':
        return isDue(claim.field) ? sayPresent('TASK_DUE_DATE', negated) : undefined;
      case 'days':
        return isDue(claim.field) ? this.due(claim, negated) : undefined;
      default:
        return undefined;
    }
  }

  private standIns(field: string, negated: boolean, names: readonly string[]): Said {
    for (const name of names) this.writer.note('remark', `replace ${code(name)} with its id in primaTime.`);
    return sayAmong(field, negated, names);
  }

  private title({ test, text, ignoreCase }: ClaimAbout<'text'>, negated: boolean): Said {
    if (ignoreCase === (test === 'equals') || (negated && test !== 'equals')) return undefined;
    const field = `${this.entity}_TITLE`;
    if (this.entity === 'TASK') noteUnlisted(field, this.writer);
    return test === 'equals' ? sayAmong(field, negated, [text]) : say(field, 'LIKE', likePattern(test, text));
  }

  /** No priority is a missing value, which only `NOT_IN` lets through. */
  private priorities({ levels }: ClaimAbout<'priority'>, negated: boolean): Said {
    const hasNone = levels.includes(0);
    const listed = PRIORITIES.filter((level) => levels.includes(level) !== hasNone);
    if (listed.length === PRIORITIES.length - 1) return sayPresent('TASK_PRIORITY', negated !== hasNone);
    const names = listed.flatMap(
      (level) => Object.keys(PRIORITY_NAMES).find((name) => PRIORITY_NAMES[name] === level) ?? [],
    );
    for (const name of names) if (name !== 'HIGH' && name !== 'LOW') noteUnlisted(name, this.writer);
    return sayAmong('TASK_PRIORITY', negated !== hasNone, names);
  }

  /** The backlog has no name there, so it is said by leaving out the others. */
  private stages(stages: ClaimAbout<'stage'>['stages'], negated: boolean): Said {
    if (stages.includes('done') !== stages.includes('canceled')) return undefined;
    const hasBacklog = stages.includes('backlog');
    const names = Object.entries(STAGE_NAMES).flatMap(([name, ours]) =>
      ours.every((stage) => stages.includes(stage)) === hasBacklog ? [] : name,
    );
    if (names.length === 0) return negated ? NEVER : ALWAYS;
    return sayAmong('TASK_STATUS_TYPE', negated !== hasBacklog, names);
  }

  private due({ first, last }: ClaimAbout<'days'>, negated: boolean): Said {
    const isOneDay = isSameDay(first, last);
    if (negated && !isOneDay) return undefined;
    const end = first && last ? undefined : (first ?? last);
    if (end) {
      const [order, day] = boundOf(end, first ? '>' : '<');
      return say('TASK_DUE_DATE', operatorOf(order), isoDay(this.writer.fixed(day)));
    }
    const [from, to] = [first, last].map((day) => day && isoDay(this.writer.fixed(day)));
    return isOneDay && from
      ? say('TASK_DUE_DATE', negated ? 'NOT_EQUAL' : 'EQUAL', from)
      : range('TASK_DUE_DATE', from, to);
  }

  /** It holds an instant, so a day runs from its first millisecond to its last. */
  private created(claim: Literal['claim'], negated: boolean): Said {
    if (claim.about === 'present') {
      this.writer.differs('everything in primaTime has a creation date, while an item here may lack one.');
      return negated ? NEVER : ALWAYS;
    }
    if (negated) return undefined;
    const instant = (moment: number): string => new Date(moment).toISOString();
    if (claim.about === 'moment') {
      const operator = operatorOf(claim.order);
      return say(CREATED, operator, instant(this.writer.fixedMoment(claim)));
    }
    if (claim.about !== 'days') return undefined;
    const { first, last } = claim;
    return range(
      CREATED,
      first && instant(localMoment(this.writer.fixed(first))),
      last && instant(localMoment(this.writer.fixed(last) + 1) - 1),
    );
  }

  readonly merge = (joiner: Joiner, one: Filter, another: Filter): Filter | undefined => {
    if (one.field !== another.field || one.operator !== another.operator) return undefined;
    if (JSON.stringify(one.values) === JSON.stringify(another.values)) return one;
    return one.operator === (joiner === 'any' ? 'IN' : 'NOT_IN')
      ? { ...one, values: [...new Set([...one.values, ...another.values])] }
      : undefined;
  };
}

const operatorOf = (order: Order): string =>
  Object.entries(ORDER_NAMES).find(([, each]) => each === order)?.[0] ?? 'EQUAL';

const isDue = ({ word }: Subject): boolean => word === 'ownDueDate';

function range(field: string, from: string | undefined, to: string | undefined): Said {
  if (from && to) return say(field, 'BETWEEN', from, to);
  return from ? say(field, 'GREATER_THAN_OR_EQUAL', from) : say(field, 'LESS_THAN_OR_EQUAL', to ?? '');
}
