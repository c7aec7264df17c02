// Runs in Node and in a browser, and is checked with the types of neither.
import { ListsmithError, parse, print, query, read, type Source, translate } from 'listsmith';

const TASKS = `Title,Labels,Due\nCall,quick,2026-03-18\n${'a'.repeat(60)}!,,`;

/** The titles that pass, or the error. */
export async function answer(filter: string, source: Source = { text: TASKS }): Promise<string> {
  try {
    const { nodes } = await query(await read(source), { filter: parse(filter), sort: ['dueDate'] });
    return nodes.map(({ title, dueDate }) => `${title} ${dueDate?.slice(0, 4)}`).join();
  } catch (error) {
    if (error instanceof ListsmithError) return `${error.code}: ${error.message}`;
    throw error;
  }
}

export const rowsOf = async (source: Source): Promise<Record<string, unknown>[]> =>
  (await query(await read(source))).nodes;

export async function translated(filter: string): Promise<string> {
  const { text } = await translate({ filter, from: 'linear', to: 'rpn' });
  return print(parse(text));
}
