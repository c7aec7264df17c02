import type { Source } from '../source';

/** Each wanted object's place among all the objects, in the order in which they open. */
function placesOf(json: unknown, wanted: ReadonlySet<unknown>): Map<number, unknown> {
  const places = new Map<number, unknown>();
  const pending = [json];
  let count = 0;
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    if (!Array.isArray(value)) {
      if (wanted.has(value)) places.set(count, value);
      count++;
    }
    for (const inner of Object.values(value).reverse()) if (typeof inner === 'object') pending.push(inner);
  }
  return places;
}

/** The line on which each of the objects opens, which `JSON.parse` does not tell. */
export function linesOf(
  { text, json, lines: starts }: Source,
  objects: readonly unknown[],
): Map<unknown, number> {
  const wanted = new Set(objects);
  const lines = new Map<unknown, number>();
  // In JSON Lines, the brackets and quotes of a broken line would spoil the count.
  if (starts && Array.isArray(json)) {
    for (const [at, line] of starts.entries())
      for (const object of placesOf(json[at], wanted).values()) lines.set(object, line);
    return lines;
  }
  const places = placesOf(json, wanted);
  let [line, count, inString] = [1, 0, false];
  for (let index = 0; index < text.length && lines.size < places.size; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (character === '\\') index++;
    else if (character === '\n' || (character === '\r' && text[index + 1] !== '\n')) line++;
    else if (character === '{' && !inString) {
      if (places.has(count)) lines.set(places.get(count), line);
      count++;
    }
  }
  return lines;
}
