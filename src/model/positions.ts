// Lists and catalog entries are ordered by a number that each carries, so that two devices can each move or add one.

type Positions = Readonly<Record<string, number>>;

export function byPosition(positions: Positions): (left: string, right: string) => number {
  return (left, right) =>
    (positions[left] ?? 0) - (positions[right] ?? 0) || Number(left > right) - Number(left < right);
}

/** Positions that put the keys in this order. Where there is room, only the new and the moved get new ones. */
export function placed(keys: readonly string[], old: Positions, moved: readonly string[] = []): Positions {
  const compare = byPosition(old);
  const kept: string[] = [];
  for (const key of keys) {
    const last = kept.at(-1);
    if (key in old && !moved.includes(key) && (last === undefined || compare(last, key) < 0)) kept.push(key);
  }
  const positions: Record<string, number> = {};
  let [next, floor] = [0, Number.NEGATIVE_INFINITY];
  for (const key of keys) {
    const ceiling = old[kept[next] ?? ''] ?? Number.POSITIVE_INFINITY;
    if (key === kept[next]) {
      next += 1;
      floor = ceiling;
    } else {
      const position = between(floor, ceiling);
      if (position <= floor || position >= ceiling)
        return Object.fromEntries(keys.map((one, index) => [one, index]));
      floor = position;
    }
    positions[key] = floor;
  }
  return positions;
}

function between(floor: number, ceiling: number): number {
  if (!Number.isFinite(floor)) return Number.isFinite(ceiling) ? ceiling - 1 : 0;
  return Number.isFinite(ceiling) ? (floor + ceiling) / 2 : floor + 1;
}
