import type { Note } from './dialect';

/** Each message once, about all the rows that gave it. */
export function distinctNotes(notes: readonly Note[]): Note[] {
  const byMessage = new Map<string, Note>();
  for (const note of notes) {
    const nodeIds = [...new Set([...(byMessage.get(note.message)?.nodeIds ?? []), ...(note.nodeIds ?? [])])];
    byMessage.set(note.message, { ...note, ...(nodeIds.length > 0 && { nodeIds }) });
  }
  return [...byMessage.values()];
}
