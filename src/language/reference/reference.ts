import { OPERATORS } from '../operators';
import { FUNCTIONS, WORDS } from '../vocabulary';
import { type Form, type FunctionWord, TOPICS, type Topic, type Word } from '../vocabulary/word';
import { errors, reading, scope, toMarvin, tutorial, valueRules } from './rules';
import type { Entry, Section } from './section';

const HOLES: Partial<Record<Form['argument'], string>> = {
  regex: '/‹regex›/',
  quoted: '"‹text›"',
  integer: '‹n›',
  container: '‹name›',
  link: '‹field›',
};

export function syntaxOf({ word, form, kind }: Word | FunctionWord): string {
  const head = form
    ? form.prefix + (HOLES[form.argument] ?? `‹${form.argument}›`) + (form.suffix ?? '')
    : word;
  return kind === 'function' ? `${head}(‹filter›)` : head;
}

function entryOf(word: Word | FunctionWord): Entry {
  const { label, help, type, example, ourChoice, beyondMarvin, keywords } = word;
  return {
    syntax: syntaxOf(word),
    title: label,
    help,
    ...(type !== 'condition' && type !== 'unknown' && { type }),
    example,
    ourChoice,
    beyondMarvin,
    keywords,
  };
}

const operators: Section = {
  title: 'Operators',
  paragraphs: [],
  entries: Object.entries(OPERATORS).map(([operator, { label, operands, ...texts }]) => ({
    syntax: `${operands === 1 ? '‹A›' : '‹A› ‹B›'} ${operator}`,
    title: label,
    ...texts,
  })),
};

const TOPIC_EXTRAS: Partial<Record<Topic, Partial<Section>>> = {
  'Related items': {
    paragraphs: [
      'A function holds a whole filter, and tests it on related items whatever the list’s scope, so a category can be the parent that passes. The Inbox is no item, and so no parent; but the items directly in it are siblings, as are those at the top level.',
    ],
    entries: [
      {
        title: 'A function inside a function',
        help: 'Functions nest to any depth within the limits.',
        example: 'parent(parent(type:category))',
        beyondMarvin: true,
        keywords: 'nested grandparent',
      },
    ],
  },
  'Status, people and fields': {
    paragraphs: [
      'These words are for tasks that come from other tools, and for lists that build on each other.',
    ],
  },
  Values: { paragraphs: ['These are the same for every item. Compare a field with one of them.'] },
  Shorthands: {
    paragraphs: ['A third party lists these among Marvin’s words. Marvin’s own page does not have them.'],
  },
};

function sectionOf(topic: Topic): Section {
  const { paragraphs = [], entries = [] } = TOPIC_EXTRAS[topic] ?? {};
  const words = [...WORDS, ...FUNCTIONS].filter((word) => word.topic === topic);
  return { title: topic, paragraphs, entries: [...words.map(entryOf), ...entries] };
}

/** The whole language, for the page and for `docs/language.md`. */
export const REFERENCE: readonly Section[] = [
  tutorial,
  reading,
  valueRules,
  scope,
  operators,
  ...TOPICS.map(sectionOf),
  toMarvin,
  errors,
];
