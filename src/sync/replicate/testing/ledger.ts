export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) / 2 ** 24;
  };
  return {
    chance: (odds: number) => next() < odds,
    pick: <Thing>(things: readonly Thing[]) => things[Math.floor(next() * things.length)] as Thing,
  };
}

const textsIn = (value: unknown): string[] => JSON.stringify(value ?? null).match(/«\d+»/g) ?? [];

/** Every text that it hands out is new, so finding one anywhere means that its edit is there. */
export function ledger() {
  const written: string[] = [];
  const replaced = new Set<string>();
  /** For what a device overwrites or deletes while it shows it. */
  function drop(shown: unknown) {
    for (const text of textsIn(shown)) replaced.add(text);
  }
  return {
    written,
    drop,
    fresh(shown?: unknown) {
      drop(shown);
      written.push(`«${written.length}»`);
      return written.at(-1) as string;
    },
    /** The texts that are not in the end state, though no edit that had seen them replaced them. */
    lostFrom(end: unknown) {
      const kept = new Set(textsIn(end));
      return written.filter((text) => !kept.has(text) && !replaced.has(text));
    },
  };
}
