import { onTestFinished } from 'vitest';
import { Couch } from '../../../couch/client';
import { startCouch } from '../../../couch/testing/server';
import { EMPTY_CATALOG } from '../../../model/catalog';
import type { WorkspaceData } from '../../../model/workspace';
import { Device, list, task } from './device';

export const HOME = {
  items: [task('shed', { type: 'project' }), task('door', { parentId: 'shed' }), task('milk')],
  catalog: { ...EMPTY_CATALOG, labels: ['red', 'blue'].map((id) => ({ id, title: id })) },
  lists: [list('x'), list('y'), list('z')],
};

export async function serverForTest() {
  const server = await startCouch({ repeatsChanges: true });
  onTestFinished(() => server.close());
  return server;
}

/** Two devices that have both synced a workspace through a server that speaks the real protocol. */
export async function pair(data: Partial<WorkspaceData> = HOME) {
  const server = await serverForTest();
  const [a, b] = [
    await new Device(new Couch(server)).start(data),
    await new Device(new Couch(server)).join(),
  ];
  await a.sync();
  await b.sync();
  return { server, a, b };
}
