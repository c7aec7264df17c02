import { Fragment, type ReactElement } from 'react';
import { tokenize } from '../../language/tokenize';
import { colourOf } from '../rpn/colours';
import styles from './guide.module.css';

/** A longer text is left plain, since each colour is an element. */
const LONGEST_COLOURED = 2000;

/** Filter text to read, in the editor's colours. */
export function FilterText({ text }: { readonly text: string }): ReactElement {
  const tokens = text.length > LONGEST_COLOURED ? [] : tokenize(text);
  return (
    <code className={styles.filter}>
      {tokens.map((token, index) => (
        <Fragment key={token.from}>
          {text.slice(tokens[index - 1]?.to ?? 0, token.from)}
          <span className={colourOf(token)}>{token.text}</span>
        </Fragment>
      ))}
      {text.slice(tokens.at(-1)?.to ?? 0)}
    </code>
  );
}
