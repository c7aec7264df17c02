import type { ChangesPage, Couch } from './client';

export interface FeedPage extends ChangesPage {
  isLast: boolean;
}

/** The changes after `since`, to the end of the feed. The next page is on its way while one is being used. */
export async function* readFeed(
  couch: Couch,
  since: string | undefined,
  limit: number,
): AsyncGenerator<FeedPage, void> {
  const leaving = new AbortController();
  const ask = (after: string | undefined): Promise<ChangesPage> => {
    const asked = couch.changes({ since: after, limit, signal: leaving.signal });
    // Its failure is thrown when its turn comes.
    asked.catch(() => {});
    return asked;
  };
  try {
    let reached = since;
    for (let next: Promise<ChangesPage> | undefined = ask(since); next; ) {
      const page: ChangesPage = await next;
      // A server may send fewer than it was asked for, so a short page is the last only if none are pending.
      // One that only repeats itself would be asked the same for ever.
      const isLast = page.results.length === 0 || page.pending === 0 || page.lastSeq === reached;
      reached = page.lastSeq;
      next = isLast ? undefined : ask(page.lastSeq);
      yield { ...page, isLast };
    }
  } finally {
    leaving.abort();
  }
}
