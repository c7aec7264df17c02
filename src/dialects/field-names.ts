import { findField } from '../language/fields';
import { memoised } from '../language/memo';
import { WORDS } from '../language/vocabulary';
import type { Word } from '../language/vocabulary/word';
import { type Catalog, type CustomField, EMPTY_CATALOG } from '../model/catalog';

/** "Story points" as `storyPoints`: a name that GraphQL and criteria strings can hold. */
export function identifierOf(title: string): string {
  const words =
    title
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/gi) ?? [];
  const joined = words.map(
    (word, index) =>
      (index === 0 ? word.charAt(0).toLowerCase() : word.charAt(0).toUpperCase()) + word.slice(1),
  );
  return joined.join('').replace(/^(?=\d|$)/, 'field');
}

/** As fields, `assignee` and `frog` hold names. */
const NO_FIELDS = ['true', 'false', 'assignee', '*frog'];

/** The words with no argument that say something of an item, by their name as a field: `isStarred`, `rewardPoints`. */
export const FIELD_WORDS: ReadonlyMap<string, Word> = new Map(
  WORDS.filter(({ form, kind, word }) => !form && kind !== 'constant' && /^[*&]?[a-z]\w*$/i.test(word))
    .filter(({ word }) => !NO_FIELDS.includes(word))
    .map((word) => [word.word.replace(/^[*&]/, ''), word]),
);

/** A row has these, though no filter does. */
const ROW_KEYS = ['checklist', 'dependsOn'];

const isTaken = (name: string): boolean =>
  FIELD_WORDS.has(name) ||
  ROW_KEYS.includes(name) ||
  findField(EMPTY_CATALOG, name) !== undefined ||
  /^(anyOf|allOf|not|filter|orderBy|first|parentId|parent|project)$/.test(name);

/** Each custom field under a name of its own, which no built-in field has. */
export const customFieldsByIdentifier = memoised((catalog: Catalog): ReadonlyMap<string, CustomField> => {
  const fields = new Map<string, CustomField>();
  for (const field of catalog.fields) {
    const plain = identifierOf(field.title);
    const stem = isTaken(plain) ? `${plain}Field` : plain;
    let name = stem;
    for (let count = 2; fields.has(name); count++) name = stem + count;
    fields.set(name, field);
  }
  return fields;
});

/** In a filter, a custom field that gave way to a row's key answers to that key too. */
export function customFieldCalled(catalog: Catalog, name: string): CustomField | undefined {
  return customFieldsByIdentifier(catalog).get(ROW_KEYS.includes(name) ? `${name}Field` : name);
}

export function identifierOfCustom(catalog: Catalog, name: string, custom?: CustomField): string {
  const known = [...customFieldsByIdentifier(catalog)].find(([, field]) => field === custom)?.[0];
  const plain = identifierOf(name);
  return known ?? (isTaken(plain) ? `${plain}Field` : plain);
}
