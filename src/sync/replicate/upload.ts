import { type Fields, toDocument } from '../../formats/synced/document';
import { keyOf } from '../../model/record-keys';
import { EXISTS } from '../../storage/cells';
import { nextSerial, readQueued } from '../../storage/outbox';
import { readOutline, recordsIn } from '../../storage/outline';
import { pageStatesOf, readPage } from '../../storage/pages';
import { type Replicating, type Round, withReplica } from './replica';

const OUTLINE = -1;

async function recordsAt(
  { transaction, workspace, replica }: Replicating,
  page: number,
): Promise<[string, Fields][]> {
  const records: [string, Fields][] =
    page === OUTLINE
      ? [...recordsIn(await readOutline(transaction, workspace), replica.positions)]
      : (await readPage(transaction.objectStore('pages'), workspace, page))
          .items()
          .map((item) => [keyOf('item', item.id), { ...item }]);
  // A record that has been edited since the workspace was connected goes with the outbox.
  const waiting = await readQueued(
    transaction,
    workspace.id,
    records.map(([key]) => key),
  );
  return records.filter((_, index) => !waiting[index]);
}

/** The first upload, from where it had got to. A document that is there already was sent by an earlier try. */
export async function upload(round: Round, from: number): Promise<void> {
  const { workspaceId, couch } = round;
  for (let page: number | undefined = from; page !== undefined; ) {
    const current: number = page;
    const records = await withReplica(round, async (replicating) => {
      const sizes = pageStatesOf(replicating.workspace).map(({ size }) => size);
      const done = sizes.slice(0, Math.max(current, 0)).reduce((sum, size) => sum + size, 0);
      round.tell({ doing: 'sending', done, total: replicating.workspace.itemCount });
      return recordsAt(replicating, current);
    });
    const outcomes = await couch.write(records.map(([key, value]) => toDocument(key, { value })));
    page = await withReplica(round, async ({ transaction, workspace, replica }) => {
      const outbox = transaction.objectStore('outbox');
      const at = Date.now();
      const serial = nextSerial(replica, at);
      // What is refused is queued, and so is told of and offered again like any edit.
      for (const [index, [key, value]] of records.entries()) {
        const outcome = outcomes[index];
        if (
          !outcome ||
          outcome.ok ||
          outcome.error === 'conflict' ||
          (await outbox.getKey([workspaceId, key]))
        )
          continue;
        await outbox.put({
          workspaceId,
          key,
          value,
          edits: { [EXISTS]: { at, serial, known: replica.known } },
        });
      }
      const uploading = current + 1 < pageStatesOf(workspace).length ? current + 1 : undefined;
      await transaction.objectStore('replicas').put({ ...replica, serial, uploading });
      return uploading;
    });
  }
}
