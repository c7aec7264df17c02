import type { Directory } from '../../model/workspace';
import type { Entry } from '../assist/word-help';
import { type Name, namesOf } from '../names';
import { OPERATORS, type Operator, type Type } from '../operators';
import { spellForm, takesName } from '../spelling';
import { tokenize } from '../tokenize';
import { FUNCTIONS, resolveWord, WORDS } from '../vocabulary';
import type { Form, FunctionWord, Word } from '../vocabulary/word';
import type { NameWord } from './situation';

export type Role =
  | { readonly kind: 'operator'; readonly operator: Operator }
  | { readonly kind: 'close' }
  | { readonly kind: 'word'; readonly word: Word | FunctionWord; readonly type: Type };

/** Something that could be written, before it is matched and ranked. */
export interface Candidate {
  readonly text: string;
  /** What a query is matched against: the text without its star, quotes and bracket, or a name alone. */
  readonly spelling: string;
  readonly role: Role;
  readonly entry: Entry;
  readonly name?: Name;
  /** It only starts a word or a function, and more must be typed. */
  readonly leadsOn?: boolean;
}

function ofWord(word: Word | FunctionWord, text: string, leadsOn = false): Candidate {
  const spelling = text.replace(/^\*"?|["(]$/g, '') || text;
  return { text, spelling, role: { kind: 'word', word, type: word.type }, entry: word, leadsOn };
}

/** Values worth offering for a form such as `<n>d`: with the number typed so far, or else a sample. */
function literalsOf(word: Word, form: Form, query: string): string[] {
  const [number] = /-?\d+$/.exec(query) ?? [];
  if (form.argument === 'duration') {
    const durations = number && !number.startsWith('-') ? [`${number}m`, `${number}h`] : ['30m'];
    return durations.map((duration) => spellForm(form, duration));
  }
  if (/\d/.test(query)) return number && form.argument === 'integer' ? [spellForm(form, number)] : [];
  return tokenize(word.example).flatMap((token) =>
    token.kind === 'word' && token.word.word === word.word ? token.text : [],
  );
}

function ofForm(word: Word, form: Form, query: string): Candidate[] {
  if (takesName(form)) return [ofWord(word, form.prefix, true)];
  if (form.argument === 'regex') return [ofWord(word, `${form.prefix}/`, true)];
  if (form.argument === 'quoted') return [ofWord(word, '"', true)];
  return literalsOf(word, form, query).map((text) => ofWord(word, text));
}

const OPERATOR_CANDIDATES = (Object.keys(OPERATORS) as Operator[]).map(
  (operator): Candidate => ({
    text: operator,
    spelling: operator,
    role: { kind: 'operator', operator },
    entry: OPERATORS[operator],
  }),
);

export const FUNCTION_CANDIDATES = FUNCTIONS.map((word) =>
  ofWord(word, word.form?.prefix ?? `${word.word}(`, true),
);

export function vocabularyCandidates(query: string): Candidate[] {
  return [
    ...OPERATOR_CANDIDATES,
    ...WORDS.flatMap((word) => (word.form ? ofForm(word, word.form, query) : ofWord(word, word.word))),
    ...FUNCTION_CANDIDATES,
  ];
}

/** A custom field's choices, as the texts to compare it with. */
export function choiceCandidates(choices: readonly string[]): Candidate[] {
  return WORDS.flatMap((word) => {
    const { form } = word;
    if (form?.argument !== 'quoted') return [];
    return choices.map((name) => ({
      ...ofWord(word, spellForm(form, name)),
      spelling: name,
      name: { name, detail: 'A choice of this field' },
    }));
  });
}

export function closing(word: FunctionWord): Candidate {
  return { text: ')', spelling: ')', role: { kind: 'close' }, entry: { ...word, label: 'End the function' } };
}

export function nameCandidates(word: NameWord, directory: Directory, query: string): Candidate[] {
  const leadsOn = word.kind === 'function';
  return namesOf(word.form.argument, directory)
    .shortlist(query)
    .map((name) => {
      const field =
        word.kind === 'custom' && resolveWord({ ...word, argument: name.name }, directory.catalog);
      return {
        text: spellForm(word.form, name.name) + (leadsOn ? '(' : ''),
        spelling: name.name,
        role: { kind: 'word', word, type: (field || word).type },
        entry: word,
        name,
        leadsOn,
      };
    });
}
