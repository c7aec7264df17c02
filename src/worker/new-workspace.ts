import { EMPTY_CATALOG } from '../model/catalog';
import type { Moment } from '../model/days';
import { everythingBeside } from '../model/everything';
import { newId } from '../model/ids';
import { DEFAULT_SETTINGS } from '../model/settings';
import type { HeldData } from '../model/workspace';
import type { Workspace } from '../storage/workspaces';

/** Puts a list with no filter before the others. */
export function withEverything(data: HeldData): HeldData {
  return { ...data, lists: [everythingBeside(data.lists), ...data.lists] };
}

export function newWorkspace(name: string, data: HeldData, now: Moment): Workspace {
  return { id: newId(), name, createdAt: now, data };
}

export function emptyWorkspace(now: Moment): Workspace {
  const data = { items: [], catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [] };
  return newWorkspace('Empty workspace', withEverything(data), now);
}

export async function newSample(now: Moment): Promise<Workspace> {
  const { sampleWorkspace } = await import('../formats/sample/sample-workspace');
  return newWorkspace('Sample workspace', sampleWorkspace(now), now);
}
