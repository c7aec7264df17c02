import { foldName } from '../../model/catalog';
import type { Subject } from '../writing/claims';
import { type Logic, leaf } from '../writing/logic';
import type { Home } from './attributes';
import { quoted } from './filter-string';

/** One filter string. Its values are spelt out already. */
export interface Clause {
  readonly attribute: string;
  readonly operator: string;
  readonly values: readonly string[];
  /** It takes several values, of which any may match. */
  readonly isList?: boolean;
}

export type Said = Logic<Clause> | undefined;

export const say = (
  attribute: string,
  operator: string,
  ...values: (string | number | boolean)[]
): Logic<Clause> => leaf({ attribute, operator, values: values.map(String) });

/** A comma always divides a list, and the spaces around it are dropped. */
export function sayList(attribute: string, operator: string, values: readonly string[]): Said {
  const fits = values.every((value) => !/,|^[\s"'“‘]|\s$/.test(value));
  return fits ? leaf({ attribute, operator, values, isList: true }) : undefined;
}

export const isField = (subject: Subject, name: string): boolean =>
  foldName(subject.name ?? '') === foldName(name);

export function attributeOf(subject: Subject, homes: Readonly<Record<string, Home>>): string | undefined {
  return Object.entries(homes).find(([, home]) =>
    'word' in home ? home.word === subject.word : isField(subject, home.field),
  )?.[0];
}

export function customAttributeOf({ name }: Subject): string | undefined {
  return name && `custom_field:${/^\w+$/.test(name) ? name : quoted(name)}`;
}
