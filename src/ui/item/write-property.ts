import { changeItems, moveItems, type Target } from '../../state/items';
import type { Outcome } from './actions';
import { idOfProperty, type Property, type Value } from './properties';
import { changeOf, destinationOf } from './property-values';

export function writeProperty(target: Target, property: Property, value: Value, isTyping = false): Outcome {
  if (property.key === 'parentId') return moveItems(target, destinationOf(String(value)));
  const mergeKey = isTyping ? `${JSON.stringify(target)} ${idOfProperty(property)}` : undefined;
  return changeItems(target, changeOf(property, value), `changing ${property.label}`, mergeKey);
}
