import { type Catalog, foldName } from '../../model/catalog';
import { isoDay } from '../../model/days';
import { FIELD_WORDS, identifierOfCustom } from '../field-names';
import { NAME_WORDS } from '../reading/own-fields';
import type { Claim, Order, Subject } from './claims';
import { boundOf, isSameDay } from './days';
import type { Writer } from './writer';

export type Scalar = string | number | boolean;

/** One field against one value, or against several of which any may equal it. Null is no value. */
export interface FieldTest {
  readonly field: string;
  /** The field holds a list. */
  readonly several?: boolean;
  readonly order: Order;
  readonly values: readonly (Scalar | null)[];
  readonly negated?: boolean;
}

const FROGS: Readonly<Record<string, string>> = {
  '*"baby frog"': 'baby',
  '*frog': 'normal',
  '*"monster frog"': 'monster',
};

export const holdsSeveral = ({ word, custom }: Subject): boolean =>
  word === 'labels' || word === 'comments' || custom?.type === 'choices' || custom?.type === 'link';

export function fieldNameOf({ word, name, custom }: Subject, catalog: Catalog): string {
  return name === undefined ? word.replace('*', '') : identifierOfCustom(catalog, name, custom);
}

function ofMark(word: string): FieldTest | undefined {
  const is = (field: string, value: Scalar): FieldTest => ({ field, order: '==', values: [value] });
  if (word.startsWith('type:')) return is('type', word.slice('type:'.length));
  if (word === 'assignee') return { field: word, several: true, order: '==', values: [null], negated: true };
  const frog = FROGS[word];
  if (frog) return is('frog', frog);
  const name = word.replace(/^[*&]/, '');
  return FIELD_WORDS.get(name)?.word === word ? is(name, true) : undefined;
}

function ofName(
  word: string,
  name: string,
  { directory: { catalog, settings } }: Writer,
): FieldTest | undefined {
  const field = Object.keys(NAME_WORDS).find((key) => NAME_WORDS[key] === word);
  const me =
    /^(assignee|creator):$/.test(word) &&
    foldName(name) === 'me' &&
    catalog.people.find(({ id }) => id === settings.meId);
  return field
    ? { field, several: !/^(status|creator|id)$/.test(field), order: '==', values: [me ? me.id : name] }
    : undefined;
}

/** A claim as a test of one of our own fields. Text searches, ranges and functions are left to the caller. */
export function fieldTestOf(claim: Claim, writer: Writer): FieldTest | undefined {
  if (claim.about === 'mark') return ofMark(claim.word);
  if (claim.about === 'name') return ofName(claim.word, claim.name, writer);
  if (claim.about === 'priority') return { field: 'priority', order: '==', values: claim.levels };
  if (claim.about === 'stage') return { field: 'statusType', order: '==', values: claim.stages };
  if (!('field' in claim)) return undefined;
  const subject = {
    field: fieldNameOf(claim.field, writer.directory.catalog),
    several: holdsSeveral(claim.field),
  };
  const test = (order: Order, value: Scalar | null): FieldTest => ({ ...subject, order, values: [value] });
  switch (claim.about) {
    case 'present':
      return claim.field.custom?.type === 'checkbox'
        ? test('==', true)
        : { ...test('==', null), negated: true };
    case 'number':
      return test(claim.order, claim.value);
    case 'text':
      // A label is matched in any case there, as `@` is.
      return claim.test === 'equals' && claim.ignoreCase === (claim.field.word === 'labels')
        ? test('==', claim.text)
        : undefined;
    case 'moment':
      return test(claim.order, new Date(writer.fixedMoment(claim)).toISOString());
    case 'days': {
      const { first, last } = claim;
      if (first && last) return isSameDay(first, last) ? test('==', isoDay(writer.fixed(first))) : undefined;
      const end = first ?? last;
      if (!end) return undefined;
      const [order, day] = boundOf(end, first ? '>' : '<');
      return test(order, isoDay(writer.fixed(day)));
    }
    default:
      return undefined;
  }
}

/** The name of a field that the list sorts by. */
export function sortNameOf(field: string, catalog: Catalog): string {
  const custom = catalog.fields.find(({ id }) => `field:${id}` === field);
  return custom ? identifierOfCustom(catalog, custom.title, custom) : field;
}
