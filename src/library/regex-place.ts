import type { FilterError } from '../engine/query';
import { code, type Span } from '../language/diagnostic';
import { visitLive } from '../language/meaning';
import { printWithSpans } from '../language/print';
import { spell } from '../language/spelling';
import type { Group } from '../model/filter';

/** Where the regex that the error quotes stands in the filter's text. One from another list has no place. */
export function regexPlace({ kind, message }: FilterError, filter: Group): Span | undefined {
  if (kind !== 'regex') return undefined;
  let place: Span | undefined;
  visitLive(filter, (node) => {
    if (node.kind === 'word' && message.includes(code(spell(node))))
      place ??= printWithSpans(filter).spans.get(node.id);
  });
  return place;
}
