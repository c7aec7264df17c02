import { type Outlook, resolvedDate } from '../../language/describe-value';
import { isNameKind, namesOf } from '../../language/names';
import { resultType, type Type } from '../../language/operators';
import { parseKnown } from '../../language/parse';
import { spell } from '../../language/spelling';
import { FUNCTIONS, WORDS } from '../../language/vocabulary';
import { type FunctionWord, TOPICS, type Word } from '../../language/vocabulary/word';
import type { Catalog } from '../../model/catalog';
import {
  type FilterNode,
  newGroup,
  newOperation,
  newRelation,
  newWord,
  type Term,
  type WordNode,
} from '../../model/filter';
import { newNodeId } from '../../model/ids';
import type { Directory } from '../../model/workspace';
import type { Option } from '../kit/options';
import { OPERATOR_NAMES } from './naming';
import { asOperand, intendedType, withLeft, wordNode } from './terms';

const plainHelp = (help: string): string => help.replaceAll('`', '');

function entry<Value>(word: Word | FunctionWord, value: Value): Option<Value> {
  const { form, label, topic, keywords } = word;
  const code =
    word.kind === 'function'
      ? `${word.word}( )`
      : form
        ? `${form.prefix}${form.argument === 'regex' ? '/…/' : '…'}${form.suffix ?? ''}`
        : word.word;
  return {
    key: word.word,
    label,
    value,
    section: topic,
    help: plainHelp(word.help),
    code: code === '…' ? undefined : code,
    keywords,
  };
}

export function keyOf(node: WordNode): string {
  return node.word === 'field:' ? spell(node) : node.word;
}

function customFields(catalog: Catalog): Option<WordNode>[] {
  return catalog.fields.map(({ title, type }) => {
    const value = newWord('field:', title);
    return {
      key: keyOf(value),
      label: title,
      value,
      section: 'Status, people and fields',
      help: `A custom field: ${type}.`,
      code: spell(value),
    };
  });
}

const topicIndex = ({ section }: Option<unknown>): number => (TOPICS as readonly unknown[]).indexOf(section);
const byTopic = (left: Option<unknown>, right: Option<unknown>): number =>
  topicIndex(left) - topicIndex(right);

/** `estimate` the number is not `Estimate` the condition. */
const SAME_LABELS = new Set(['title', 'note', 'labels', 'estimate', 'priority']);
const distinctLabel = (word: Word): string =>
  SAME_LABELS.has(word.word) ? `${word.label}, as ${word.type === 'text' ? 'text' : 'a number'}` : word.label;

export function functionChoices(): Option<FunctionWord>[] {
  return FUNCTIONS.map((word) => entry(word, word));
}

export const GROUP_HELP = {
  all: 'Every row holds',
  any: 'At least one row holds',
  none: 'No row holds',
} as const;

/** Everything that a row can become, as the node that would take its place. */
export function conditionChoices(row: Term, outlook: Outlook): Option<FilterNode>[] {
  const { catalog } = outlook;
  const asRow = (node: WordNode): FilterNode =>
    intendedType(node, catalog) === 'condition' ? node : withLeft(row, node, catalog);
  const words = WORDS.filter(({ kind }) => kind !== 'constant' && kind !== 'custom').map((word) => ({
    ...entry(word, asRow(wordNode(word, outlook, row))),
    label: distinctLabel(word),
    isSecondary: SAME_LABELS.has(word.word),
  }));
  const fields = customFields(catalog).map((option) => ({ ...option, value: asRow(option.value) }));
  const functions = functionChoices().map(({ value, ...option }) => ({
    ...option,
    value: newRelation(value.word, newGroup(), value.form && ''),
  }));
  const groups = (['all', 'any', 'none'] as const).map((operator) => ({
    key: `${operator} group`,
    label: `${OPERATOR_NAMES[operator]} of several`,
    value: newGroup(operator),
    section: 'Groups',
    help: `A group: ${GROUP_HELP[operator].toLowerCase()}.`,
    keywords: { all: 'and', any: 'or', none: 'not neither' }[operator],
  }));
  const equivalence: Option<FilterNode> = {
    key: 'equivalence',
    label: 'Compare two conditions',
    value: { kind: 'equivalence', id: newNodeId(), operator: '!=', sides: [newGroup(), newGroup()] },
    section: 'Groups',
    help: 'Whether just one of two conditions holds, or they agree.',
    keywords: 'xor exclusive',
  };
  return [...[...words, ...fields, ...functions].sort(byTopic), ...groups, equivalence];
}

/**
 * "Label is quick", and so on for each of the user's own names: searching for a name is one step.
 * With a search, those that it may find among names too many to list.
 */
export function nameChoices(directory: Directory, search?: string): Option<FilterNode>[] {
  return WORDS.flatMap((word) => {
    const kind = word.form?.argument;
    if (word.kind !== 'condition' || !kind || !isNameKind(kind)) return [];
    const names = namesOf(kind, directory);
    return (search === undefined ? names.listed() : (names.beyondListed(search) ?? [])).map(
      ({ name, detail }) => {
        const value = newWord(word.word, name);
        const label = `${word.row.subject} ${word.row.verbs[0]} ${name}`;
        const code = spell(value);
        return {
          key: `name ${code}`,
          label,
          value,
          code,
          help: detail,
          onlyInSearch: true,
        };
      },
    );
  });
}

const COMMON_ROWS = {
  Overdue: 'dueDate today <',
  'No due date': 'dueDate !',
  'No labels': 'numLabels 0 ==',
};

/** What people search for that is no one word of the language. */
export function commonChoices(): Option<FilterNode>[] {
  return Object.entries(COMMON_ROWS).flatMap(([label, code]) =>
    parseKnown(code).children.map((value) => ({ key: code, label, value, code, onlyInSearch: true })),
  );
}

export function titleChoice(text: string): Option<FilterNode> {
  return { key: 'typed title', label: `Title contains “${text}”`, value: newWord('title:', text) };
}

/** Sums that could be built around a value. */
export function calculationChoices(
  term: Term,
  catalog: Catalog,
  fits: (type: Type) => boolean,
): Option<Term>[] {
  if (term.kind === 'blank') return [];
  const type = intendedType(term, catalog);
  const inner = asOperand(term, newNodeId());
  const section = 'Calculate';
  const sums = [
    {
      key: '+',
      label: 'Add to it',
      keywords: 'plus arithmetic',
      value: newOperation('+', inner, newWord('<number>', '1')),
    },
    {
      key: '-',
      label: 'Subtract from it',
      keywords: 'minus difference arithmetic',
      value: newOperation('-', inner, newWord('<number>', '1')),
    },
    { key: 'lower', label: 'In lower case', value: newOperation('lower', inner) },
  ];
  return sums
    .filter(
      ({ value: { operator } }) =>
        resultType(operator, type, operator === 'lower' ? type : 'number') && fits(type),
    )
    .map((sum) => ({ ...sum, section, code: sum.key }));
}

/** Values that fit where the term is: those of the preferred type first, then fields, then the rest. */
export function valueChoices(
  term: Term,
  outlook: Outlook,
  fits: (type: Type) => boolean,
  preferred: Type,
): Option<Term>[] {
  const { catalog } = outlook;
  const words = WORDS.filter(({ kind }) => kind !== 'condition' && kind !== 'custom').map((word) => {
    const value = wordNode(word, outlook, term);
    const isFixed = word.kind === 'constant';
    const hint = isFixed && !word.form ? resolvedDate(value, outlook) : undefined;
    const option = { ...entry(word, value), help: undefined, section: isFixed ? 'Values' : 'Fields' };
    return hint ? { ...option, hint, code: undefined, keywords: word.word } : option;
  });
  const fitting = [
    ...words,
    ...customFields(catalog).map((option) => ({ ...option, help: undefined, section: 'Fields' })),
  ]
    .map((option) => ({ option, type: intendedType(option.value, catalog) }))
    .filter(({ type }) => type !== 'condition' && fits(type));
  const inSection = (section: string): Option<Term>[] =>
    fitting
      .filter(({ option, type }) => option.section === section && type === preferred)
      .map(({ option }) => option);
  const others = fitting
    .filter(({ type }) => type !== preferred)
    .map(({ option }) => ({ ...option, section: 'Of another kind' }));
  return [
    ...inSection('Values'),
    ...calculationChoices(term, catalog, fits),
    ...inSection('Fields'),
    ...others,
  ];
}
