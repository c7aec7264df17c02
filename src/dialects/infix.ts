import { infixToRpn } from '../language/infix';
import { isLive, liveChildren } from '../language/meaning';
import { parse } from '../language/parse';
import { printedType } from '../language/print';
import { spell } from '../language/spelling';
import { findNamed } from '../model/catalog';
import { type FilterNode, notCount, type Operation } from '../model/filter';
import { type Dialect, DialectError } from './dialect';
import type { Reader } from './reading/reader';
import type { Rpn } from './reading/rpn';

function read(text: string, { directory }: Reader): Rpn {
  if (text.trim() === '') return '' as Rpn;
  const rpn = infixToRpn(text, (name) => findNamed(directory.catalog.sections, name).length > 0);
  if (typeof rpn === 'string') return rpn as Rpn;
  const advice = rpn.word && parse(rpn.word).diagnostics[0]?.message;
  throw new DialectError(advice || rpn.message, rpn.at);
}

/** How tightly a piece of text holds together. */
const [JOINED, COMPARED, NEGATED, SUMMED, WHOLE] = [0, 1, 2, 3, 4];

type Piece = readonly [text: string, grip: number];

const atLeast = (least: number, [text, grip]: Piece): string => (grip < least ? `(${text})` : text);

function operation({ operator, operands }: Operation): Piece {
  const [left = ['', WHOLE], right = left] = operands.map(piece);
  if (operator === 'lower') return [`lower(${left[0]})`, WHOLE];
  if (operator === '+' || operator === '-')
    return [`${atLeast(SUMMED, left)} ${operator} ${atLeast(WHOLE, right)}`, SUMMED];
  return [`${atLeast(SUMMED, left)} ${operator} ${atLeast(SUMMED, right)}`, COMPARED];
}

/** A section called `today` is quoted, or it would be read back as NOT. */
const unmistakable = (word: string): string =>
  word.startsWith('!') && infixToRpn(word, () => false) !== word ? `!${JSON.stringify(word.slice(1))}` : word;

function core(node: FilterNode): Piece {
  switch (node.kind) {
    case 'group': {
      const parts = liveChildren(node).map(piece);
      if (parts.length === 1 && parts[0]) return parts[0];
      return [
        parts.map((part) => atLeast(COMPARED, part)).join(node.operator === 'all' ? ' AND ' : ' OR '),
        JOINED,
      ];
    }
    case 'relation':
      return [`${spell(node)}(${piece(node.body)[0]})`, WHOLE];
    case 'equivalence': {
      // A bare value would be compared as a value.
      const sides = node.sides.map((side) =>
        printedType(side) === 'condition'
          ? atLeast(WHOLE, piece(side))
          : `(NOT NOT ${atLeast(NEGATED, piece(side))})`,
      );
      return [sides.join(` ${node.operator} `), COMPARED];
    }
    case 'operation':
      return operation(node);
    case 'word':
      return [unmistakable(spell(node)), WHOLE];
    case 'blank':
      return ['', WHOLE];
  }
}

function piece(node: FilterNode): Piece {
  const count = notCount(node);
  return count === 0 ? core(node) : ['NOT '.repeat(count) + atLeast(WHOLE, core(node)), NEGATED];
}

export const infix: Dialect = {
  name: 'infix',
  title: 'Infix',
  takes: 'Our words with AND, OR, NOT, comparisons and brackets.',
  example: '(*isStarred OR dueDate <= today + 7) AND NOT *backburner',
  isOurs: true,
  carries: [],
  recognises(text) {
    if (typeof infixToRpn(text, () => false) === 'string') return 2;
    return /^\s*[^\s{[].*\b(AND|OR|NOT)\b/s.test(text) && !text.includes('{') ? 1 : 0;
  },
  read,
  write: ({ filter }) => (isLive(filter) ? piece(filter)[0] : ''),
};
