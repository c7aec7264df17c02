import { EMPTY_CATALOG } from '../../model/catalog';
import type { Collection } from '../../model/edit-request';
import { breakCycles } from '../break-cycles';
import { FormatError } from '../format-error';
import type { Circumstances, Reading } from '../reading';
import type { Source } from '../source';
import * as z from '../zod';
import { FILE_VERSION, type WorkspaceFile } from './file';
import { fileSchema, isWholeItem, itemSchema } from './schema';

function check(schema: z.ZodType, value: unknown, path: readonly PropertyKey[]): void {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue)
    throw new FormatError(
      `It is damaged at ${z.core.toDotPath([...path, ...issue.path])}. ${issue.message}.`,
    );
}

function checkIds(things: readonly { readonly id: string }[], what: string): void {
  const seen = new Set<string>();
  for (const { id } of things) {
    if (seen.has(id)) throw new FormatError(`It is damaged: two of its ${what} have the id “${id}”.`);
    seen.add(id);
  }
}

export function readWorkspaceFile({ json, text }: Source, { onProgress }: Circumstances): Reading {
  const { version } = json as { readonly version?: unknown };
  if (typeof version === 'number' && version > FILE_VERSION)
    throw new FormatError(
      `It is a Listsmith workspace of version ${version}, and this release reads up to version ${FILE_VERSION}. Update Listsmith to open it.`,
    );
  // `json` has very long integers as text, which suits other tools' ids but not our numbers.
  const file: WorkspaceFile = /[:\s]-?\d{16}/.test(text) ? JSON.parse(text) : json;
  check(fileSchema, file, []);
  const { name, openListId, settings, catalog, lists } = file;
  for (const [at, item] of file.items.entries()) {
    if (!isWholeItem(item)) check(itemSchema, item, ['items', at]);
    if (at % 5000 === 0) onProgress?.(at / file.items.length);
  }
  checkIds(file.items, 'items');
  checkIds(lists, 'lists');
  const collections = Object.keys(EMPTY_CATALOG) as Collection[];
  for (const collection of collections) checkIds(catalog[collection], collection);
  const known = Object.fromEntries(collections.map((collection) => [collection, catalog[collection]]));
  // Two tabs can move two items into each other.
  const cycles: string[] = [];
  return {
    data: {
      items: breakCycles(file.items, cycles),
      catalog: { ...EMPTY_CATALOG, ...known },
      settings,
      lists,
    },
    problems: cycles.map((message) => ({ message })),
    restores: { name, openListId },
  };
}
