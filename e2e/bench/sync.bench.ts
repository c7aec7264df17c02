import { expect, type Page, test } from '@playwright/test';
import type { CouchDocument } from '../../src/couch/client';
import { startCouch, type TestCouch } from '../../src/couch/testing/server';
import { toDocument, toMarkerDocument } from '../../src/formats/synced/document';
import { keyOf, WORKSPACE_KEY } from '../../src/model/record-keys';
import type { WorkspaceData } from '../../src/model/workspace';
import { App } from '../app';
import { connect, syncState } from '../sync-dialog';
import { reachAt, record } from './figures';
import { withProfile } from './profile';
import { MAIN_SIZE, pageUrl, SIZES } from './sizes';
import { benchWorkspace } from './workspace';

const NOW = Date.now();
const PER_REQUEST = 5000;
const PATIENCE_MS = 30_000;

function syncedDocuments({ items, catalog, settings }: WorkspaceData): CouchDocument[] {
  const entries = (['labels', 'people', 'fields'] as const).flatMap((kind) =>
    catalog[kind].map((entry, position) =>
      toDocument(keyOf(kind, entry.id), { value: { ...entry, position } }),
    ),
  );
  return [
    toMarkerDocument({ database: 'bench', workspaceId: 'bench' }),
    toDocument(WORKSPACE_KEY, { value: { name: 'Bench', settings } }),
    ...entries,
    ...items.map((item) => toDocument(keyOf('item', item.id), { value: { ...item } })),
  ];
}

function marvinDocuments({ items, catalog }: WorkspaceData): CouchDocument[] {
  const val = catalog.labels.map(({ id, title }) => ({ _id: id, title }));
  return [
    { _id: 'strategySettings.labels', db: 'ProfileItems', val },
    ...items.map((item) => ({
      _id: item.id,
      ...(item.type === 'task' ? { db: 'Tasks' } : { db: 'Categories', type: item.type }),
      title: item.title,
      note: item.note,
      parentId: item.parentId ?? (item.inInbox ? 'unassigned' : 'root'),
      masterRank: item.rank,
      createdAt: item.createdAt,
      updatedAt: item.updatedAt,
      done: item.done,
      doneAt: item.doneAt,
      day: item.scheduleDate ?? 'unassigned',
      dueDate: item.dueDate,
      labelIds: item.labelIds,
      timeEstimate: item.estimateMs,
    })),
  ];
}

const WAYS = [
  ['join', 'Joining a synced workspace', syncedDocuments],
  ['follow', 'Following Marvin', marvinDocuments],
] as const;

/** Fetches and parses the feed a page at a time, and keeps nothing. */
async function readBare(page: Page, { address, user, password }: TestCouch, query: string) {
  await page.goto(pageUrl('blank'));
  const headers = { Authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` };
  return page.evaluate(
    async ([address, headers, query]) => {
      const asked = new URLSearchParams(query);
      const start = performance.now();
      for (let count = 0; ; ) {
        const reply = await fetch(`${address}/_changes?${asked}`, { headers, cache: 'no-store' });
        const { results, last_seq, pending } = await reply.json();
        count += results.length;
        if (pending === 0) return { ms: performance.now() - start, count };
        asked.set('since', last_seq);
      }
    },
    [address, headers, query] as const,
  );
}

declare const firstSync: Promise<number>;

/** From the click on Connect until the state is "Up to date" and the count of all open items is painted. */
function timeFirstSync(openCount: number) {
  const textOf = (name: string) => document.querySelector(`[aria-label="${name}"]`)?.textContent;
  let clicked = 0;
  addEventListener('pointerup', () => (clicked = performance.now()), true);
  const firstSync = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const isCounted = textOf('Result count')?.startsWith(`${openCount} of ${openCount}`);
      if (!isCounted || textOf('Sync state') !== 'Up to date' || !document.querySelector('[data-item-id]'))
        return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - clicked)));
    });
    observer.observe(document, { childList: true, subtree: true, characterData: true });
  });
  Object.assign(self, { firstSync });
}

// The test server keeps its documents in memory, and a million would not fit.
for (const size of SIZES.filter((size) => size <= MAIN_SIZE)) {
  for (const [way, what, documentsOf] of WAYS) {
    test(`${what}, ${size} items`, async () => {
      const data = benchWorkspace(size, NOW);
      const documents = documentsOf(data).map((doc) => ({ ...doc, _rev: `1-${'0'.repeat(32)}` }));
      const couch = await startCouch();
      try {
        for (let start = 0; start < documents.length; start += PER_REQUEST)
          await couch.replicateIn(documents.slice(start, start + PER_REQUEST));
        await withProfile(async (page) => {
          const app = new App(page);
          // A list with no filter shows no category.
          const openCount = data.items.filter(({ done, type }) => !done && type !== 'category').length;
          const timeout = PATIENCE_MS + size / 2;
          page.setDefaultTimeout(PATIENCE_MS);
          await app.open();
          await page.evaluate(timeFirstSync, openCount);
          await connect(page, way, couch);
          await expect(app.count).toHaveText(new RegExp(`^${openCount} of ${openCount}`), { timeout });
          await expect(syncState(page)).toHaveText('Up to date', { timeout });
          const ours = await page.evaluate(() => firstSync);

          // Second, so that a server that has warmed up favours the bare read. It asks for the same pages.
          const first = couch.requests.findLast(({ path }) => path.includes('since=0&'));
          const bare = await readBare(page, couch, first?.path.split('?')[1] ?? '');
          expect(bare.count).toBe(documents.length);
          const against = ['a bare read of the feed', bare.ms] as const;
          record({ table: 'First sync', what, unit: 'ms', ours, against, ...reachAt(size, { within: 2 }) });
        });
      } finally {
        await couch.close();
      }
    });
  }
}
