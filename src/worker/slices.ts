/** Copying this many items to or from another worker takes some milliseconds. */
const SLICE_LENGTH = 2000;

interface Sliceable<Entry> {
  readonly length: number;
  slice(start: number, end: number): Entry[];
}

export function* slicesOf<Entry>(entries: Sliceable<Entry>): Generator<readonly Entry[]> {
  for (let start = 0; start < entries.length; start += SLICE_LENGTH)
    yield entries.slice(start, start + SLICE_LENGTH);
}
