import { FIELD_WORDS } from '../../dialects/field-names';
import { KEYWORD_FIELDS, NAME_WORDS } from '../../dialects/reading/own-fields';
import { OPERATORS, type Operator, resultType, type Type } from '../../language/operators';
import { syntaxOf } from '../../language/reference/reference';
import { spell } from '../../language/spelling';
import { functionOf, wordOf } from '../../language/vocabulary';
import { customFieldWord, wordOfField } from '../../language/vocabulary/custom-fields';
import type { Catalog } from '../../model/catalog';
import { DATA_TYPES } from '../graphql/available';
import { type ApiField, filterFieldsOf, type NodeField, nodeFieldsOf } from '../graphql/fields';
import { operatorsOf } from '../graphql/filter-inputs';
import { holdsList } from '../graphql/leaves';

export interface ListedField {
  /** In GraphQL. */
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly type: string;
  readonly isList: boolean;
  /** How RPN asks for it, and the operators that those words take. */
  readonly words: readonly string[];
  readonly operators: readonly string[];
  readonly graphqlOperators: readonly string[];
  /** Null where only a filter has it. */
  readonly rowKey: string | null;
}

type AnyField = ApiField & Partial<NodeField>;
type InRpn = Pick<ListedField, 'words' | 'operators'>;

function takes(type: Type, operator: Operator): boolean {
  if (operator === '!') return true;
  if (operator === '&&' || operator === '||') return type === 'condition';
  return resultType(operator, type, 'unknown') !== undefined;
}

const spelt = (type: Type, ...words: string[]): InRpn => ({
  words,
  operators: (Object.keys(OPERATORS) as Operator[]).filter((operator) => takes(type, operator)),
});

const NO_WORD: InRpn = { words: [], operators: [] };

function inRpn({ name, custom }: AnyField): InRpn {
  if (custom) {
    const word = spell({ kind: 'word', word: customFieldWord.word, argument: custom.title });
    return spelt(wordOfField(custom).type, word);
  }
  if (Object.hasOwn(KEYWORD_FIELDS, name))
    return spelt('condition', ...Object.values(KEYWORD_FIELDS[name as keyof typeof KEYWORD_FIELDS]));
  const word =
    FIELD_WORDS.get(name) ?? functionOf({ word: name }) ?? wordOf({ word: NAME_WORDS[name] ?? '' });
  return word ? spelt(word.type, syntaxOf(word)) : NO_WORD;
}

/** The fields of a row in its order, then those that only a filter has. */
export function listFields(catalog: Catalog): ListedField[] {
  const ofFilters = new Set(filterFieldsOf(catalog));
  return [...new Set<AnyField>([...nodeFieldsOf(catalog), ...ofFilters])].map((field) => ({
    name: field.name,
    label: field.label,
    description: field.description,
    type: DATA_TYPES[field.holds],
    isList: holdsList(field.holds),
    ...(ofFilters.has(field) ? inRpn(field) : NO_WORD),
    graphqlOperators: ofFilters.has(field) ? operatorsOf(field.holds) : [],
    rowKey: field.key ?? null,
  }));
}
