import { code } from '../../language/diagnostic';
import { withoutSpaces } from '../../language/marvin/regexes';
import type { OwnField } from '../reading/own-fields';
import type { Reader } from '../reading/reader';
import { all, type Rpn, regex, type TextTest } from '../reading/rpn';

/** The texts of a pattern, and the wildcards between them. A backslash makes a wildcard plain. */
function split(pattern: string): { texts: string[]; gaps: string[] } {
  const [texts, gaps] = [[''], [] as string[]];
  for (const [token, escaped, gap] of pattern.normalize('NFC').matchAll(/\\([\\%_])|([%_]+)|./gs)) {
    if (gap) gaps.push(gap);
    texts.push(gap ? '' : texts.pop() + (escaped ?? token));
  }
  return { texts, gaps };
}

function regexOf(texts: readonly string[], gaps: readonly string[]): string {
  const pieces = texts.map((text, index) => {
    const gap = gaps[index] ?? '';
    const wild = gap.replaceAll('%', '').replaceAll('_', '.') + (gap.includes('%') ? '.*' : '');
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&') + wild;
  });
  return withoutSpaces(`^${pieces.join('')}$`.replace(/^\^\.\*(?!\$$)|(?<=[^\\^])\.\*\$$/g, ''), 'u');
}

/** SQL's patterns, in any case. One with no wildcard is looked for anywhere. `name` is our name for the field. */
export function readLike(name: string, field: OwnField, pattern: string, reader: Reader): Rpn {
  const { texts, gaps } = split(pattern);
  const testAt = (index: number): TextTest => {
    if (gaps.length === 0) return 'contains';
    return index === 0 ? 'startsWith' : index === gaps.length ? 'endsWith' : 'contains';
  };
  const searches = texts.flatMap((text, index) => (text ? field.search(testAt(index), text, true) : []));
  if (searches.length > 1 || gaps.some((gap) => gap.includes('_'))) {
    if (name === 'title' || name === 'note') return regex(name, regexOf(texts, gaps), 'isu');
    reader.differs(
      `Only the pieces of the pattern ${code(pattern)} are looked for, not their order or distance.`,
    );
  }
  return searches.length > 0 ? all(searches) : field.search('contains', '', true);
}

export function likePattern(test: Exclude<TextTest, 'equals'>, text: string): string {
  return `${test === 'startsWith' ? '' : '%'}${text.replace(/[\\%_]/g, '\\$&')}${test === 'endsWith' ? '' : '%'}`;
}
