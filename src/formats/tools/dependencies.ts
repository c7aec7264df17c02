import type { Draft } from '../draft';

/** A draft that may also name what waits for it, since tools write a dependency from either end. */
export interface Blocker extends Draft {
  readonly blocks?: readonly string[];
}

/** Moves each `blocks` to the `dependsOn` of the draft that it names. One that is not in the file stays as a field. */
export function withDependencies(drafts: readonly Blocker[]): Draft[] {
  if (!drafts.some(({ blocks, dependsOn }) => blocks?.length || dependsOn?.length)) return [...drafts];
  const byName = new Map<string | undefined, Blocker | undefined>();
  for (const draft of drafts)
    for (const name of new Set([draft.key, ...(draft.aliases ?? [])]))
      byName.set(name, byName.has(name) ? undefined : draft);
  const waits = new Map<Blocker | undefined, string[]>();
  for (const { key, aliases, blocks = [] } of drafts) {
    const blocker = [key, ...(aliases ?? [])].find((name) => name && byName.get(name));
    for (const waiting of blocks.map((name) => byName.get(name)))
      if (blocker && !waits.get(waiting)?.push(blocker)) waits.set(waiting, [blocker]);
  }
  return drafts.map((blocker) => {
    if (!blocker.blocks?.length && !blocker.dependsOn?.length && !waits.has(blocker)) return blocker;
    const { blocks = [], dependsOn = [], fields = [], ...draft } = blocker;
    const outside = blocks.filter((name) => !byName.has(name)).join(', ');
    return {
      ...draft,
      dependsOn: [...new Set([...dependsOn, ...(waits.get(blocker) ?? [])])],
      fields: [...fields, { title: 'Blocks', type: 'text', value: outside }],
    };
  });
}
