import type { Calendar } from '../../language/context';
import { parseDuration } from '../../language/durations';
import { regexFinding } from '../../language/marvin/regexes';
import { canonical, typeOf } from '../../language/meaning';
import { isComparison } from '../../language/operators';
import { customFieldOf, wordOf } from '../../language/vocabulary';
import type { Catalog } from '../../model/catalog';
import { MINUTE_MS } from '../../model/days';
import type { Operation, Term, WordNode } from '../../model/filter';
import { type Priority, STATUS_TYPES } from '../../model/item';
import { PRIORITIES, type TextTest } from '../reading/rpn';
import type { Claim, Order, Subject } from './claims';
import { shifted } from './days';
import { daysFromNow, plus, type Quantity, quantityOf } from './quantities';

const OTHER: Claim = { about: 'other' };

const MIRRORED: Readonly<Record<Order, Order>> = { '==': '==', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export const holds = (left: number, order: Order, right: number): boolean =>
  left === right ? order.includes('=') : order.startsWith(left < right ? '<' : '>');

const STARS: Readonly<Record<string, readonly Priority[]>> = {
  '*"red star"': [3],
  '*"orange star"': [2],
  '*"yellow star"': [1],
  '*isStarred': [3, 2, 1],
  priority: [3, 2, 1, -1],
};

const DAYS_OF_MOMENTS: Readonly<Record<string, string>> = {
  createdAt: 'creationDate',
  updatedAt: 'updateDate',
  doneAt: 'doneDate',
};

function subjectOf(term: Term | undefined, catalog: Catalog): Subject | undefined {
  if (term?.kind !== 'word') return undefined;
  const word = wordOf(term);
  if (word?.kind === 'numeric' || word?.kind === 'text') return { word: word.standsFor ?? word.word };
  if (word?.kind !== 'custom') return undefined;
  const custom = customFieldOf(term, catalog);
  return { word: word.word, name: custom?.title ?? term.argument, custom };
}

/** A regex that only looks for a text, such as `/^Order\40paint$/`. */
function plainRegex(field: Subject, { argument = '', flags = '' }: WordNode): Claim {
  const [, start, body, end] =
    /^(\^?)((?:[^\\^$.*+?()[\]{}|]|\\[^\w]|\\40(?!\d))+)(\$?)$/.exec(argument) ?? [];
  if (body === undefined || !/^i?$/.test(flags)) return OTHER;
  const text = body.replace(/\\(40|.)/gs, (_, escaped: string) => (escaped === '40' ? ' ' : escaped));
  const [ignoreCase, atStart, atEnd] = [flags === 'i', start === '^', end === '$'];
  const isAlike = regexFinding(text, { ignoreCase, atStart, atEnd })?.includes('İ]') === false;
  if (!isAlike || text !== text.normalize('NFC')) return OTHER;
  const test = atStart ? (atEnd ? 'equals' : 'startsWith') : atEnd ? 'endsWith' : 'contains';
  return { about: 'text', field, test, text, ignoreCase };
}

/** What a word says by itself. */
export function claimOfWord(node: WordNode, catalog: Catalog): Claim {
  const { word, argument = '' } = node;
  const levels = STARS[word];
  if (levels) return { about: 'priority', levels };
  const stage = STATUS_TYPES.find((type) => word === `statusType:${type}`);
  if (stage) return { about: 'stage', stages: [stage] };
  const field = subjectOf(node, catalog);
  if (field) {
    // An estimate of 0 is missing.
    const canBeZero = typeOf(node, catalog) === 'number' && word !== 'estimate';
    const day = DAYS_OF_MOMENTS[word];
    return { about: canBeZero ? 'nonzero' : 'present', field: day ? { word: day } : field };
  }
  const [, stem, sign] = /^([tT]itle|[nN]ote)(0:|:|\/)$/.exec(word) ?? [];
  if (stem) {
    const searched = { word: stem.toLowerCase() };
    if (sign === '/') return plainRegex(searched, node);
    const test = sign === ':' ? 'contains' : 'startsWith';
    return { about: 'text', field: searched, test, text: argument, ignoreCase: stem === searched.word };
  }
  const order = /^([<>]=?)?~$/.exec(word);
  if (order) {
    const value = (parseDuration(argument) ?? 0) / MINUTE_MS;
    return { about: 'number', field: { word: 'estimate' }, order: (order[1] ?? '==') as Order, value };
  }
  const entry = wordOf(node);
  if (entry?.kind !== 'condition') return OTHER;
  if (!entry.form) return { about: 'mark', word };
  return /^(duration|integer)$/.test(entry.form.argument) ? OTHER : { about: 'name', word, name: argument };
}

export class Comparisons {
  constructor(
    private readonly catalog: Catalog,
    private readonly calendar: Calendar,
  ) {}

  /** What a comparison says, with `!=` taken as `==`. */
  claimOf({ operator, operands: [left, right] }: Operation): Claim {
    if (!left || !right || operator === '+' || operator === '-' || operator === 'lower') return OTHER;
    if (!isComparison(operator)) return this.ofText(left, operator as TextTest, this.quantity(right));
    const order = operator === '!=' ? '==' : operator;
    const field = subjectOf(left, this.catalog);
    const isNumber = typeOf(left, this.catalog) === 'number';
    if (
      field &&
      isNumber &&
      order === '==' &&
      canonical(left) === canonical(right) &&
      field.word !== 'priority'
    )
      return { about: 'present', field };
    const onRight = this.quantity(right);
    return onRight
      ? this.compared(left, order, onRight)
      : this.compared(right, MIRRORED[order], this.quantity(left));
  }

  private quantity(term: Term | undefined): Quantity | undefined {
    return quantityOf(term, this.catalog, this.calendar);
  }

  private ofText(term: Term, test: TextTest, sought: Quantity | undefined): Claim {
    const ignoreCase = term.kind === 'operation' && term.operator === 'lower';
    const field = subjectOf(ignoreCase ? term.operands[0] : term, this.catalog);
    if (!field || sought?.type !== 'text' || typeOf(term, this.catalog)?.match(/text|unknown/) == null)
      return OTHER;
    const text = sought.value;
    return ignoreCase && text !== text.toLowerCase()
      ? OTHER
      : { about: 'text', field, test, text, ignoreCase };
  }

  /** Moves what is added to a day over to the other side: `dueDate today - 3 <` is `dueDate 3d <`. */
  private unwrapped({ operator, operands: [inner, added] }: Operation, order: Order, to: Quantity): Claim {
    const amount = this.quantity(added);
    if (!inner || !amount || typeOf(inner, this.catalog) !== 'day' || (operator !== '+' && operator !== '-'))
      return OTHER;
    if (amount.type === 'day' && to.type === 'number' && Number.isInteger(to.value))
      return this.compared(inner, order, plus(amount, to.value));
    const day = to.type === 'number' ? daysFromNow(to.value, this.calendar) : to;
    if (amount.type !== 'number' || day.type !== 'day') return OTHER;
    return this.compared(inner, order, plus(day, operator === '+' ? -amount.value : amount.value));
  }

  private compared(term: Term, order: Order, to: Quantity | undefined): Claim {
    if (!to) return OTHER;
    if (to.type === 'text') return order === '==' ? this.ofText(term, 'equals', to) : OTHER;
    if (term.kind === 'operation') return this.unwrapped(term, order, to);
    const field = subjectOf(term, this.catalog);
    const type = typeOf(term, this.catalog);
    if (!field) return OTHER;
    if (to.type === 'moment') {
      if (type !== 'moment') return OTHER;
      return { about: 'moment', field, order, moment: to.value, hoursFromNow: to.hoursFromNow };
    }
    if (to.type === 'number') {
      const { value } = to;
      if (type === 'day') return this.compared(term, order, daysFromNow(value, this.calendar));
      if (field.word === 'priority')
        return { about: 'priority', levels: PRIORITIES.filter((level) => holds(level, order, value)) };
      return type === 'number' || type === 'unknown' ? { about: 'number', field, order, value } : OTHER;
    }
    if (type !== 'day' && type !== 'moment' && type !== 'unknown') return OTHER;
    const { first, last } = to;
    const ends = {
      '==': { first, last },
      '>=': { first },
      '>': { first: { ...shifted(last, 1), wasStrict: true } },
      '<=': { last },
      '<': { last: { ...shifted(first, -1), wasStrict: true } },
    }[order];
    return { about: 'days', field: { ...field, word: DAYS_OF_MOMENTS[field.word] ?? field.word }, ...ends };
  }
}
