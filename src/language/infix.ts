import { code } from './diagnostic';
import { MOST_DEPTH, TOO_DEEP } from './limits';
import { readToken, skipSpace, type Token } from './tokenize';

const SYMBOLS: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  '=': '==',
  '<>': '!=',
  startswith: 'startsWith',
  endswith: 'endsWith',
};
const BINARY =
  /(?:and|or|contains|startsWith|endsWith)(?=[\s("“]|$)|&&|\|\||<>|[=!<>]=(?![~Σ∑])|[=<>](?![=~Σ∑])|[+-]/iy;
// Before a letter or quote, `!` starts a section.
const NOT = /not(?=[\s(])|!(?=[\s(@#*&!])/iy;
const NOT_STRENGTH = 3;

function strengthOf(operator: string): number {
  return { '||': 1, '&&': 2, '+': 5, '-': 5 }[operator] ?? 4;
}

export class InfixError extends Error {
  constructor(
    message: string,
    readonly at: number,
    /** A word that the language does not take, for which RPN's own checks have better advice. */
    readonly word?: string,
  ) {
    super(message);
  }
}

class InfixReader {
  at: number;

  constructor(
    private readonly source: string,
    private readonly isSection: (name: string) => boolean,
  ) {
    this.at = skipSpace(source, 0);
  }

  expression(strongerThan: number, depth: number): string {
    let left = this.operand(depth);
    for (let written = this.ahead(BINARY); written; written = this.ahead(BINARY)) {
      const operator = SYMBOLS[written.toLowerCase()] ?? written.toLowerCase();
      if (strengthOf(operator) <= strongerThan) break;
      this.pass(written);
      left = `${left} ${this.expression(strengthOf(operator), depth + 1)} ${operator}`;
    }
    return left;
  }

  /** What stands where an operator, a closing bracket or the end should. */
  stray(): InfixError {
    const { text } = this.token();
    const advice = text === ')' ? 'closes no bracket.' : 'needs AND, OR or a comparison before it.';
    return new InfixError(`${code(text)} ${advice}`, this.at);
  }

  private ahead(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  private pass(text: string): void {
    this.at = skipSpace(this.source, this.at + text.length);
  }

  /** `!hasNote` is meant as NOT, unless a section has that name. */
  private notBeforeWord(): string | undefined {
    if (!this.ahead(/![^"“”]/y)) return undefined;
    const { kind, text, problem } = this.token(this.at + 1);
    const isWord = (kind === 'word' || kind === 'open') && !problem && !/^[\d+-]/.test(text);
    return isWord && !this.isSection(text) ? '!' : undefined;
  }

  private token(at = this.at): Token {
    const whole = readToken(this.source, at);
    if (whole.kind !== 'unknown') return whole;
    // `dueDate<=today+3` has no spaces to cut at.
    const glued = whole.text.search(/(?<=.)(?:[=<>+]|!=|&&|\|\|)|(?<=[a-z])-/);
    return glued < 0 ? whole : readToken(whole.text.slice(0, glued), 0);
  }

  private operand(depth: number): string {
    const { source, at } = this;
    if (depth > MOST_DEPTH * 3) throw new InfixError(TOO_DEEP, at);
    if (at >= source.length)
      throw new InfixError('The filter ends where a condition or a value should follow.', at);
    const not = this.ahead(NOT) ?? this.notBeforeWord();
    if (not) {
      this.pass(not);
      return `${this.expression(NOT_STRENGTH, depth + 1)} !`;
    }
    if (source[at] === '(') return this.bracketed('(', depth);
    const lower = this.ahead(/lower\(/y);
    if (lower) return `${this.bracketed(lower, depth)} lower`;
    const { kind, text, problem } = this.token();
    if (kind === 'close' || kind === 'operator' || (kind === 'unknown' && this.ahead(BINARY) === text))
      throw new InfixError(`A condition or a value is missing before ${code(text)}.`, at);
    if (kind === 'unknown' || problem)
      throw new InfixError(`${code(text)} is not a word of the language.`, at, text);
    if (kind === 'open') return `${text}${this.bracketed(text, depth)})`;
    this.pass(text);
    return text;
  }

  private bracketed(opening: string, depth: number): string {
    const from = this.at;
    this.pass(opening);
    const inside = this.expression(0, depth + 1);
    if (this.at >= this.source.length)
      throw new InfixError(`${code(opening)} is never closed. Add \`)\`.`, from);
    if (this.source[this.at] !== ')') throw this.stray();
    this.pass(')');
    return inside;
  }
}

/** The RPN for a filter written with AND, OR, NOT, comparisons and brackets, or why it is not one. */
export function infixToRpn(
  source: string,
  isSection: (name: string) => boolean = () => true,
): string | InfixError {
  const reader = new InfixReader(source, isSection);
  try {
    const rpn = reader.expression(0, 0);
    return reader.at < source.length ? reader.stray() : rpn;
  } catch (error) {
    if (error instanceof InfixError) return error;
    throw error;
  }
}
