import { Engine } from '../engine/engine';
import type { RegexRunner } from '../engine/query';
import { ItemList } from '../model/item-list';
import { ItemPage } from '../model/item-page';
import { DEFAULT_SETTINGS } from '../model/settings';
import { isObject, parsed } from '../model/shapes';
import { Sharing } from '../model/sharing';
import { connect, type Writing } from '../storage/database';
import type { SeenOutline, SeenRecord } from '../storage/hook-records';
import { PageMap, type Pages } from '../storage/pages';
import { keysOf } from '../storage/schema';
import { isSoundCatalog } from '../storage/soundness';
import { readSince } from '../storage/workspaces';

/**
 * A workspace as its hooks last saw it, in an engine of its own: the page's engine also holds edits that
 * are not committed. The stored copy gives the earlier values of whatever has changed since.
 */
export interface Seen {
  readonly engine: Engine;
  readonly pageMap: PageMap;
  outline: SeenOutline;
  /** Of the stored outline, if there is one. */
  version: number | undefined;
  /** Every page, while the stored copy is missing or damaged. */
  unstored?: Pages;
}

function seenOf(outline: SeenOutline, pages: Pages, runRegex: RegexRunner): Omit<Seen, 'version'> {
  const pageMap = new PageMap();
  pageMap.note(pages);
  const items = ItemList.ofPages(Array.from(pages.values(), ({ page }) => page));
  return { engine: new Engine({ ...outline, items }, runRegex), pageMap, outline };
}

function pagesIn(records: readonly SeenRecord[]): Pages | undefined {
  const sharing = new Sharing();
  const pages = new Map<number, { version: number; page: ItemPage }>();
  for (const { key, version, text } of records) {
    if (key === 'outline') continue;
    const page = ItemPage.parse(text, sharing);
    if (!page?.isSound()) return undefined;
    pages.set(key, { version, page });
  }
  return pages;
}

function outlineIn(record: SeenRecord | undefined): SeenOutline | undefined {
  const read = parsed(record?.text);
  if (!isObject(read) || !Array.isArray(read.lists) || !isSoundCatalog(read.catalog)) return undefined;
  const { catalog, settings, lists } = read as unknown as SeenOutline;
  return { catalog, settings: { ...DEFAULT_SETTINGS, ...settings }, lists };
}

/** With no copy to read, it is the workspace as it is now. Undefined when that has been deleted. */
export async function readSeen(workspaceId: string, runRegex: RegexRunner): Promise<Seen | undefined> {
  const records = await (await connect()).getAll('hookSeen', keysOf(workspaceId));
  const head = records.find(({ key }) => key === 'outline');
  const [outline, stored] = [outlineIn(head), pagesIn(records)];
  if (outline && stored) return { ...seenOf(outline, stored, runRegex), version: head?.version };
  const reading = await readSince(workspaceId, new PageMap());
  if (!reading) return undefined;
  const { catalog, settings, lists, pages } = reading;
  return {
    ...seenOf({ catalog, settings, lists }, pages, runRegex),
    version: head?.version,
    unstored: pages,
  };
}

/** Stores the outline and these pages. False, with nothing written, if the copy is no longer the one that was read. */
export async function writeSeen(
  transaction: Writing,
  workspaceId: string,
  seen: Seen,
  changed: Pages,
): Promise<boolean> {
  const store = transaction.objectStore('hookSeen');
  if ((await store.get([workspaceId, 'outline']))?.version !== seen.version) return false;
  if (seen.unstored) await store.delete(keysOf(workspaceId));
  for (const [key, { version, page }] of new Map([...(seen.unstored ?? []), ...changed]))
    await store.put({ workspaceId, key, version, text: page.text() });
  seen.unstored = undefined;
  seen.version = (seen.version ?? 0) + 1;
  await store.put({ workspaceId, key: 'outline', version: seen.version, text: JSON.stringify(seen.outline) });
  return true;
}
