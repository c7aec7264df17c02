import type { Couch, CouchDocument } from '../../../couch/client';
import { CouchProblem } from '../../../couch/problem';

const copy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** The part of CouchDB that a round uses, with no network, for tests that need thousands of requests. */
export function memoryCouch() {
  const stored = new Map<string, { doc: CouchDocument; seq: number }>();
  let latest = 0;

  const server = {
    async changes({ since = '0' }) {
      // Short pages, which start by repeating a change.
      const rows = [...stored.values()].sort((left, right) => left.seq - right.seq);
      const later = rows.filter(({ seq }) => seq > Number(since));
      const page = later.slice(0, 6);
      const again = page.length > 0 ? rows.filter(({ seq }) => seq === Number(since)) : [];
      const results = [...again, ...page].map(({ doc }) => ({ id: doc._id, doc }));
      return { results, lastSeq: String(page.at(-1)?.seq ?? since), pending: later.length - page.length };
    },
    documents: async (ids: string[]) => ids.flatMap((id) => stored.get(id)?.doc ?? []),
    async write(docs: CouchDocument[]) {
      return docs.map((doc) => {
        const old = stored.get(doc._id)?.doc._rev;
        if (old !== doc._rev) return { id: doc._id, ok: false, error: 'conflict', reason: '' };
        latest += 1;
        const rev = `${Number.parseInt(old ?? '0', 10) + 1}-${latest}`;
        stored.set(doc._id, { doc: copy({ ...doc, _rev: rev }), seq: latest });
        return { id: doc._id, ok: true, rev };
      });
    },
  };

  return {
    all: () => copy(Array.from(stored.values(), ({ doc }) => doc)),
    /** `holds` is asked before each request and before each reply. If it says no, the connection drops. */
    client(holds: () => Promise<boolean>) {
      const pass = async () => {
        if (!(await holds())) throw new CouchProblem('cut', 'The connection was cut.');
      };
      async function carry<Reply>(request: () => Promise<Reply>) {
        await pass();
        const reply = copy(await request());
        await pass();
        return reply;
      }
      return {
        changes: (query: { since?: string }) => carry(() => server.changes(query)),
        documents: async (ids: string[]) =>
          new Map((await carry(() => server.documents(ids))).map((doc) => [doc._id, doc])),
        write: (docs: CouchDocument[]) => carry(() => server.write(docs)),
      } as unknown as Couch;
    },
  };
}
