import type { Context, Mask, TextReader } from '../language/context';
import { memoised } from '../language/memo';
import type { TextField } from '../language/vocabulary/word';
import { type Catalog, foldName } from '../model/catalog';
import type { ValueOperator } from '../model/filter';
import type { Item } from '../model/item';
import type { ItemList } from '../model/item-list';
import { add, emptyMask, forEachIn, maskWhere } from './masks';

export interface TextValue {
  readonly type: 'text';
  /** In NFC. Empty where the value is missing. */
  readonly textsAt: (index: number) => readonly string[];
  /** The one text, when it is the same for all items. */
  readonly constant?: string;
  /** Where the texts can be searched for all items at once. */
  readonly source?: Source;
}

interface Source {
  readonly read: TextReader;
  /** The reader yields the item's one text. Otherwise it yields all of them, a line each. */
  readonly isSole: boolean;
  readonly isLowered: boolean;
}

export type TextOperator = Exclude<ValueOperator, '+' | '-' | 'lower' | '!='>;

const TESTS: Readonly<Record<TextOperator, (left: string, right: string) => boolean>> = {
  '==': (left, right) => left === right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  contains: (left, right) => left.includes(right),
  startsWith: (left, right) => left.startsWith(right),
  endsWith: (left, right) => left.endsWith(right),
};

/** These hold only where the left contains the right. */
const SEARCHES: ReadonlySet<TextOperator> = new Set(['==', 'contains', 'startsWith', 'endsWith']);

function textsOf(field: TextField, item: Item, catalog: Catalog): readonly string[] {
  const texts = field.read(item, catalog) ?? [];
  return typeof texts === 'string' ? [texts] : texts;
}

// Kept, since the engine keeps its texts by the identity of their readers.
const linesReader = memoised((catalog: Catalog) =>
  memoised(
    (field: TextField): TextReader =>
      (item) =>
        textsOf(field, item, catalog).join('\n'),
  ),
);

export function fieldText(field: TextField, items: ItemList, catalog: Catalog): TextValue {
  return {
    type: 'text',
    textsAt: (index) => textsOf(field, items.peek(index), catalog).map((text) => text.normalize('NFC')),
    source: {
      read: field.soleText ?? linesReader(catalog)(field),
      isSole: field.soleText !== undefined,
      isLowered: false,
    },
  };
}

export function constantText(constant: string): TextValue {
  const texts = [constant];
  return { type: 'text', textsAt: () => texts, constant };
}

export function lowered({ textsAt, constant, source }: TextValue): TextValue {
  if (constant !== undefined) return constantText(constant.toLowerCase());
  return {
    type: 'text',
    textsAt: (index) => textsAt(index).map((text) => text.toLowerCase()),
    source: source && { ...source, isLowered: true },
  };
}

/** A search changes what it seeks to NFC, and to lower case if the texts are so. A comparison does not. */
function isSoughtAsItIs(text: string, { isLowered }: Source): boolean {
  return text === (isLowered ? foldName(text) : text.normalize('NFC'));
}

export function compareTexts(
  context: Context,
  size: number,
  left: TextValue,
  operator: TextOperator,
  right: TextValue,
): Mask {
  if (operator === '==' && right.source && !left.source)
    return compareTexts(context, size, right, '==', left);
  const test = TESTS[operator];
  const passes = (index: number): boolean =>
    left.textsAt(index).some((one) => right.textsAt(index).some((other) => test(one, other)));
  const [{ source }, { constant }] = [left, right];
  if (!source || !constant || !SEARCHES.has(operator) || !isSoughtAsItIs(constant, source)) {
    return maskWhere(size, passes);
  }
  const { read, isSole, isLowered } = source;
  const candidates = context.containing(read, constant, {
    ignoreCase: isLowered,
    atStart: isSole && (operator === 'startsWith' || operator === '=='),
    atEnd: isSole && (operator === 'endsWith' || operator === '=='),
  });
  if (isSole || (operator === 'contains' && !constant.includes('\n'))) return candidates;
  const mask = emptyMask(size);
  forEachIn(candidates, (index) => {
    if (passes(index)) add(mask, index);
  });
  return mask;
}
