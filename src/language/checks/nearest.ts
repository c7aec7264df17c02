const LONGEST_COMPARED = 80;
const MOST_SLIPS = 3;

/** The last three rows of the table of distances. A name is compared with thousands, so they are kept. */
const ROW_LENGTH = LONGEST_COMPARED + MOST_SLIPS + 2;
const rows = new Uint8Array(3 * ROW_LENGTH);

/**
 * Typing slips between two texts: a letter added, lost, changed, or swapped with its neighbour.
 * It stops counting at `limit`, and so looks only that far from the table's diagonal.
 */
function slipsBetween(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) >= limit) return limit;
  for (let column = 0; column <= limit; column++) rows[column] = column;
  for (let row = 1; row <= left.length; row++) {
    const current = (row % 3) * ROW_LENGTH;
    const previous = ((row + 2) % 3) * ROW_LENGTH;
    const twoBack = ((row + 1) % 3) * ROW_LENGTH;
    const first = Math.max(1, row - limit + 1);
    const last = Math.min(right.length, row + limit - 1);
    let least = Math.min(row, limit);
    rows[current + first - 1] = least;
    rows[current + last + 1] = limit;
    for (let column = first; column <= last; column++) {
      const swapped =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const slips = Math.min(
        (rows[previous + column] as number) + 1,
        (rows[current + column - 1] as number) + 1,
        (rows[previous + column - 1] as number) + (left[row - 1] === right[column - 1] ? 0 : 1),
        swapped ? (rows[twoBack + column - 2] as number) + 1 : limit,
        limit,
      );
      rows[current + column] = slips;
      least = Math.min(least, slips);
    }
    if (least >= limit) return limit;
  }
  return rows[(left.length % 3) * ROW_LENGTH + right.length] as number;
}

/** The candidate that was most likely meant, ignoring case; undefined when none is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  if (wanted.length > LONGEST_COMPARED) return undefined;
  let fewest = Math.min(MOST_SLIPS, Math.floor(wanted.length / 3)) + 1;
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
