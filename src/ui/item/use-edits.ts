import { useEffect, useRef, useState } from 'react';
import type { Item } from '../../model/item';
import { type PlacedItem, useRevivable } from '../../state/item-reading';
import { idOfProperty, type Property, type Value } from './properties';
import { readProperty } from './property-values';
import { type Manner, writeProperty } from './write-property';

interface Written {
  readonly value: Value;
  /** The item as the page knew it when the worker took the value. Any later reading of it has the value. */
  readonly over?: Item;
}

export interface Edits {
  /** Why the latest edit was refused, and the property's id. */
  readonly refusal?: { readonly id: string; readonly reason: string };
  read(property: Property): Value;
  write(property: Property, value: Value, manner?: Manner): Promise<void>;
}

/** An item with the edits that are still on their way laid over it, so that typing never waits or jumps back. */
export function useEdits(item: PlacedItem): Edits {
  const [written, setWritten] = useState<Readonly<Record<string, Written | undefined>>>({});
  const [refusal, setRefusal] = useState<Edits['refusal']>();
  const revivable = useRevivable(item);
  const latest = useRef(item);
  useEffect(() => {
    latest.current = item;
  });

  function read(property: Property): Value {
    const entry = written[idOfProperty(property)];
    return entry && (entry.over ?? item) === item ? entry.value : readProperty(item, property);
  }
  async function write(property: Property, value: Value, manner?: Manner): Promise<void> {
    const id = idOfProperty(property);
    const entry = { value };
    setWritten((all) => ({ ...all, [id]: entry }));
    setRefusal(undefined);
    const reason = await writeProperty([item.id], property, value, manner, revivable());
    const settled = reason === undefined ? { value, over: latest.current } : undefined;
    setWritten((all) => (all[id] === entry ? { ...all, [id]: settled } : all));
    if (reason !== undefined) setRefusal({ id, reason });
  }
  return { refusal, read, write };
}
