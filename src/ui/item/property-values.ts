import { localMoment, parseDay } from '../../model/days';
import type { Destination, ItemChange } from '../../model/edit-request';
import { fieldValueOf } from '../../model/field-value';
import type { Item, ItemKind } from '../../model/item';
import { type Property, TYPE_OF_KIND, type Value } from './properties';

/** The two places that are not items. No id has a line break. */
export const INBOX = '\ninbox';
export const TOP = '\ntop';

/** What the property's control shows. */
export function readProperty(item: Item, { key, field }: Property): Value {
  switch (key) {
    case 'fields':
      return field && fieldValueOf(item, field);
    case 'type':
      return item.kind ?? item.type;
    case 'parentId':
      return item.parentId ?? (item.inInbox ? INBOX : TOP);
    case 'priority':
      return item.priority || undefined;
    case 'doneAt': {
      const day = parseDay(item.doneDate);
      return item.doneAt ?? (day === undefined ? undefined : localMoment(day));
    }
    default:
      return item[key];
  }
}

export function isSet(value: Value): boolean {
  return typeof value === 'object'
    ? value.length > 0
    : value !== undefined && value !== false && value !== '';
}

export function destinationOf(place: string): Destination {
  if (place === INBOX) return { place: 'inbox' };
  return place === TOP ? { place: 'top' } : { place: 'into', targetId: place };
}

/** The change that gives a property its control's value. A place is changed by a move instead. */
export function changeOf({ key, field }: Property, value: Value | null): ItemChange {
  if (field) return { fields: { [field.id]: value } } as ItemChange;
  if (key === 'type') {
    const type = TYPE_OF_KIND[value as ItemKind];
    return { set: type ? { type, kind: value } : { type: value, kind: null } } as ItemChange;
  }
  if (key === 'doneAt') {
    return {
      set: { doneAt: value, doneDate: null, ...(isSet(value ?? undefined) && { done: true }) },
    } as ItemChange;
  }
  return { set: { [key]: value } };
}
