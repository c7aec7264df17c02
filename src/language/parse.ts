import type { Group } from '../model/filter';
import { withoutBrackets } from './checks/brackets';
import { code, type Diagnostic, error, replacing } from './diagnostic';
import { infixToRpn } from './infix';
import { MOST_CHARACTERS, TOO_LONG } from './limits';
import { Stack } from './stack';
import { tokensOf } from './tokenize';

export interface Parsed {
  /** Absent when there is an error. It prints as the very text that was read. */
  readonly filter?: Group;
  readonly diagnostics: readonly Diagnostic[];
}

function parseRpn(text: string): Parsed {
  const stack = new Stack(text);
  for (const token of tokensOf(text)) stack.read(token);
  const filter = stack.finish();
  const diagnostics = stack.diagnostics.toSorted((left, right) => left.from - right.from);
  return stack.hasFailed() ? { diagnostics } : { filter, diagnostics };
}

/** Finds the faults that any workspace would. `analyse` adds those that depend on one. */
export function parse(text: string): Parsed {
  if (text.length > MOST_CHARACTERS) {
    return { diagnostics: [error({ from: MOST_CHARACTERS, to: text.length }, TOO_LONG)] };
  }
  const parsed = parseRpn(text);
  if (parsed.filter) return parsed;
  const infix = infixToRpn(text);
  const rpn = typeof infix === 'string' ? infix : withoutBrackets(text);
  if (!rpn || rpn.length > MOST_CHARACTERS || !parseRpn(rpn).filter) return parsed;
  const whole = { from: text.length - text.trimStart().length, to: text.trimEnd().length };
  const message = `In RPN an operator follows what it works on, with no brackets. This would be ${code(rpn)}.`;
  return { diagnostics: [error(whole, message, replacing(whole, rpn, 'Convert to RPN'))] };
}

/** For filter text that the program itself holds, where an error is a bug. */
export function parseKnown(text: string): Group {
  const { filter, diagnostics } = parse(text);
  if (!filter) throw new Error(`${text}: ${diagnostics[0]?.message}`);
  return filter;
}
