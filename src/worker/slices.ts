/** Copying this many items to or from another worker takes some milliseconds. */
const SLICE_LENGTH = 2000;

export function* slicesOf<Entry>(entries: readonly Entry[]): Generator<readonly Entry[]> {
  for (let start = 0; start < entries.length; start += SLICE_LENGTH)
    yield entries.slice(start, start + SLICE_LENGTH);
}
