import { RELATIONS } from '../../dialects/elasticgraph';
import { customFieldsByIdentifier, FIELD_WORDS } from '../../dialects/field-names';
import { KEYWORD_FIELDS, NAME_WORDS } from '../../dialects/reading/own-fields';
import { keysOf, recordKeys } from '../../formats/records';
import { type Field, fieldsOf } from '../../language/fields';
import { memoised } from '../../language/memo';
import { argumentProblem } from '../../language/spelling';
import { functionOf } from '../../language/vocabulary';
import type { Word } from '../../language/vocabulary/word';
import { type Catalog, type CustomField, findNamed } from '../../model/catalog';

/** What a field holds, as far as that decides its GraphQL types. A `name` is text that has no order. */
export type Holds =
  Exclude<Field['type'], 'path'> | keyof typeof KEYWORD_FIELDS | 'id' | 'name' | 'names' | 'link' | 'item';

export interface ApiField {
  /** In GraphQL. */
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly holds: Holds;
}

export interface NodeField extends ApiField {
  /** In the row of `query --format json`. */
  readonly key: string;
  /** The engine's field, if it is one: those can be sorted by. */
  readonly field?: Field;
  readonly custom?: CustomField;
}

/** What a row has beside the engine's fields. */
const ROW_ONLY: Readonly<Record<string, Omit<ApiField, 'name'>>> = {
  parentId: { label: 'Parent', description: 'The id of the item that it is directly in.', holds: 'id' },
  checklist: { label: 'Checklist', description: 'Each entry, as `[x] Pack` or `[ ] Go`.', holds: 'texts' },
  dependsOn: { label: 'Depends on', description: 'The ids of the items that it waits for.', holds: 'texts' },
};

function builtInHolds({ name, type }: Field): Holds {
  if (name === 'id' || Object.hasOwn(KEYWORD_FIELDS, name)) return name as Holds;
  if (Object.hasOwn(NAME_WORDS, name)) return type === 'text' ? 'name' : 'names';
  return type === 'path' ? 'names' : type;
}

const helpOf = ({ label, help }: Pick<Word, 'label' | 'help'>): string => `${label}: ${help}`;

/** GraphQL text cannot hold half a surrogate pair, and a terminal should get no control character. */
const printable = (text: string): string => text.replace(/[\p{Cs}\p{Cc}]/gu, '\ufffd');

function descriptionOf(field: Field, custom?: CustomField): string {
  if (custom) {
    const choices = custom.choices?.length ? ` Its choices: ${custom.choices.join(', ')}.` : '';
    return printable(`The custom field “${custom.title}”.${choices}`);
  }
  const word = FIELD_WORDS.get(field.name);
  return word ? helpOf(word) : `${field.label}.`;
}

/** The keys of a row, in order. */
export const nodeFieldsOf = memoised((catalog: Catalog): readonly NodeField[] => {
  const fields = fieldsOf(catalog);
  const byKey = new Map(keysOf(fields).map((key, at) => [key, fields[at]]));
  const customs = new Map(
    [...customFieldsByIdentifier(catalog)].map(([name, custom]) => [`field:${custom.id}`, { name, custom }]),
  );
  return recordKeys(fields).map((key) => {
    const field = byKey.get(key);
    if (!field) return { ...(ROW_ONLY[key] as Omit<ApiField, 'name'>), name: key, key };
    const { name = key, custom } = customs.get(field.name) ?? {};
    const holds = custom?.type === 'link' ? 'link' : builtInHolds(field);
    return { name, key, field, custom, holds, label: field.label, description: descriptionOf(field, custom) };
  });
});

/** What the `elasticgraph` dialect can ask of an item. */
export const filterFieldsOf = memoised((catalog: Catalog): readonly ApiField[] => {
  // A filter finds a custom field by its title, so of two with one title it reaches only the first,
  // and none whose title it cannot spell.
  const isReached = ({ name, custom, holds }: NodeField): boolean =>
    custom
      ? findNamed(catalog.fields, custom.title)[0] === custom && !argumentProblem('field', custom.title)
      : FIELD_WORDS.has(name) || name in NAME_WORDS || name in KEYWORD_FIELDS || holds === 'id';
  const ofRows = nodeFieldsOf(catalog).filter(isReached);
  const relations = RELATIONS.flatMap((name): ApiField[] => {
    const word = functionOf({ word: name });
    return word ? [{ name, label: word.label, description: helpOf(word), holds: 'item' }] : [];
  });
  const words = [...FIELD_WORDS].flatMap(([name, word]): ApiField[] => {
    if (word.type === 'unknown' || ofRows.some((field) => field.name === name)) return [];
    const holds = word.type === 'condition' ? 'checkbox' : word.type;
    return [{ name, label: word.label, description: helpOf(word), holds }];
  });
  return [...ofRows, ...relations, ...words];
});
