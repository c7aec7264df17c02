import type { Item } from '../../model/item';
import { changeItems, moveItems, type Target } from '../../state/items';
import type { Outcome } from './actions';
import { idOfProperty, type Property, type Value } from './properties';
import { changeOf, destinationOf } from './property-values';

export interface Manner {
  /** Keystrokes that follow each other closely are one undo step. */
  readonly isTyping?: boolean;
  /** What a draft began from. */
  readonly began?: { readonly value: Value };
}

export function writeProperty(
  target: Target,
  property: Property,
  value: Value,
  { isTyping, began }: Manner = {},
  over?: Item,
): Outcome {
  if (property.key === 'parentId') return moveItems(target, destinationOf(String(value)));
  const mergeKey = isTyping ? `${JSON.stringify(target)} ${idOfProperty(property)}` : undefined;
  // The journal's JSON would drop an undefined.
  const shown = began ? { ...changeOf(property, began.value ?? null), over } : over && { over };
  return changeItems(target, { ...changeOf(property, value), shown }, `changing ${property.label}`, mergeKey);
}
