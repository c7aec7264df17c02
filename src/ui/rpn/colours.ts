import { isNameKind } from '../../language/names';
import type { Token } from '../../language/tokenize';
import styles from './editor.module.css';

const TEXTS = ['text', 'quoted', 'regex'];

/** The class that colours a token; none for what is no word. */
export function colourOf(token: Token): string | undefined {
  if (token.kind === 'operator') return styles.operator;
  if (token.kind === 'open' || token.kind === 'close') return styles.function;
  if (token.kind !== 'word') return undefined;
  const argument = token.word.form?.argument;
  if (argument && isNameKind(argument)) return styles.name;
  if (argument && TEXTS.includes(argument)) return styles.text;
  return token.word.kind === 'constant' ? styles.value : styles.word;
}
