const LONGEST_COMPARED = 80;
const MOST_SLIPS = 3;

/** By diagonal of the table of distances: how far into the left text the slips so far can lead. */
const reaches = new Int32Array(2 * MOST_SLIPS + 3);
const UNREACHED = -8;

/** Negative for a text too long to compare. */
export function slipsAllowed(typed: string): number {
  return typed.length > LONGEST_COMPARED ? -1 : Math.min(MOST_SLIPS, Math.floor(typed.length / 3));
}

/**
 * Typing slips between a text and a part of another: a letter added, lost, changed, or swapped with its
 * neighbour. It stops counting at `limit`. A name is compared with thousands, so it fills no table, but
 * slides along the diagonals for as long as the letters agree.
 */
export function slipsBetween(
  left: string,
  right: string,
  limit: number,
  from = 0,
  to = right.length,
): number {
  const surplus = to - from - left.length;
  if (Math.abs(surplus) >= limit) return limit;
  const middle = MOST_SLIPS + 1;
  for (let place = 0; place < reaches.length; place++) reaches[place] = UNREACHED;
  reaches[middle] = -1;
  for (let slips = 0; slips < limit; slips++) {
    // From farther diagonals, the slips that are left do not lead to the end.
    const first = Math.max(-slips, surplus - (limit - 1 - slips));
    const last = Math.min(slips, surplus + (limit - 1 - slips));
    let beside = reaches[middle + first - 1] as number;
    for (let shift = first; shift <= last; shift++) {
      const before = reaches[middle + shift] as number;
      const offset = from + shift;
      const end = Math.min(left.length, to - offset);
      const isSwapped =
        before >= 0 &&
        before + 1 < end &&
        left.charCodeAt(before) === right.charCodeAt(offset + before + 1) &&
        left.charCodeAt(before + 1) === right.charCodeAt(offset + before);
      const lost = (reaches[middle + shift + 1] as number) + 1;
      let at = Math.min(end, Math.max(before + (isSwapped ? 2 : 1), beside, lost));
      while (at < end && left.charCodeAt(at) === right.charCodeAt(offset + at)) at++;
      if (shift === surplus && at === left.length) return slips;
      beside = before;
      reaches[middle + shift] = at;
    }
  }
  return limit;
}

/** The candidate that was most likely meant, ignoring case; undefined when none is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let fewest = slipsAllowed(wanted) + 1;
  if (fewest === 0) return undefined;
  let best: string | undefined;
  let completion: string | undefined;
  for (const candidate of candidates) {
    const folded = candidate.toLowerCase();
    if (wanted.length > 2 && folded.startsWith(wanted)) completion ??= candidate;
    const slips = slipsBetween(wanted, folded, fewest);
    if (slips < fewest) [fewest, best] = [slips, candidate];
  }
  return fewest > 1 ? (completion ?? best) : best;
}
