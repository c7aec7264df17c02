/** Each batch of this many texts has the whole time limit. */
const BATCH_SIZE = 10_000;
export const REGEX_TIME_LIMIT_MS = 2000;

export interface RegexJob {
  readonly source: string;
  readonly flags: string;
  readonly texts: readonly string[];
  /** Jobs with the same number have much the same texts, so a runner may keep them from one to the next. */
  readonly series?: number;
}

/**
 * One byte for each text, 1 where the regex matches. It may never return, so call it only where it can
 * be stopped: in a disposable worker, or under a `vm` timeout. `limit` runs each batch, and gives it its time.
 */
export function scanRegex(
  { source, flags, texts }: RegexJob,
  limit: (scanBatch: () => void) => void = (scanBatch) => scanBatch(),
): Uint8Array {
  const regex = new RegExp(source, flags);
  const matches = new Uint8Array(texts.length);
  for (let first = 0; first < texts.length; first += BATCH_SIZE) {
    limit(() => scanBetween(regex, texts, first, Math.min(first + BATCH_SIZE, texts.length), matches));
  }
  return matches;
}

function scanBetween(
  regex: RegExp,
  texts: readonly string[],
  first: number,
  end: number,
  matches: Uint8Array,
): void {
  // Most notes are empty.
  let ifEmpty: number | undefined;
  for (let index = first; index < end; index++) {
    const text = texts[index] as string;
    // With `g` or `y` a regex would go on from where it matched in the last text.
    regex.lastIndex = 0;
    if (text.length > 0) {
      matches[index] = +regex.test(text);
    } else {
      ifEmpty ??= +regex.test(text);
      matches[index] = ifEmpty;
    }
  }
}
