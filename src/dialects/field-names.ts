import { findField } from '../language/fields';
import { memoised } from '../language/memo';
import { WORDS } from '../language/vocabulary';
import type { Word } from '../language/vocabulary/word';
import { type Catalog, type CustomField, EMPTY_CATALOG } from '../model/catalog';

/** Latin letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
};

function camelCase(title: string, lowerFirst: (word: string) => string): string {
  const words =
    title
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/gi) ?? [];
  const joined = words.map((word, index) =>
    index === 0 ? lowerFirst(word) : word.charAt(0).toUpperCase() + word.slice(1),
  );
  return joined.join('').replace(/^(?=\d|$)/, 'field');
}

/** "Story points" as `storyPoints`, "URL" as `url`: a name that GraphQL and criteria strings can hold. */
export function identifierOf(title: string): string {
  const plain = title.replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter.toLowerCase()] ?? letter);
  return camelCase(plain, (word) => word.replace(/^[A-Z\d]+/, (capitals) => capitals.toLowerCase()));
}

/** Such as `uRL`. Filters that were written with it must still be read. */
const formerIdentifierOf = (title: string): string =>
  camelCase(title, (word) => word.charAt(0).toLowerCase() + word.slice(1));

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

function namedBy(nameOf: typeof identifierOf, catalog: Catalog): ReadonlyMap<string, CustomField> {
  const fields = new Map<string, CustomField>();
  for (const field of catalog.fields) {
    const plain = nameOf(field.title);
    const stem = isTaken(plain) ? `${plain}Field` : plain;
    let name = stem;
    for (let count = 2; fields.has(name); count++) name = stem + count;
    fields.set(name, field);
  }
  return fields;
}

/** Each custom field under a name of its own, which no built-in field has. */
export const customFieldsByIdentifier = memoised((catalog: Catalog) => namedBy(identifierOf, catalog));
const byFormerIdentifier = memoised((catalog: Catalog) => namedBy(formerIdentifierOf, catalog));

/** In a filter, a custom field that gave way to a row's key answers to that key too. */
export function customFieldCalled(catalog: Catalog, name: string): CustomField | undefined {
  const key = ROW_KEYS.includes(name) ? `${name}Field` : name;
  return customFieldsByIdentifier(catalog).get(key) ?? byFormerIdentifier(catalog).get(key);
}

export function identifierOfCustom(catalog: Catalog, name: string, custom?: CustomField): string {
  const known = [...customFieldsByIdentifier(catalog)].find(([, field]) => field === custom)?.[0];
  const plain = identifierOf(name);
  return known ?? (isTaken(plain) ? `${plain}Field` : plain);
}
