import { create } from 'zustand';
import { MAX_FILE_BYTES } from '../formats/limits';
import { isoDay, localDay, type Moment } from '../model/days';
import { worker } from '../worker/client';
import type { RowFormat } from '../worker/exporting';
import { useClock } from './clock-store';
import { requestsAnswered } from './requests';
import { selectOpenList, selectWorkspace, useWorkspace } from './workspace-store';

interface Exports {
  /** When each workspace was last exported whole, by its id. */
  readonly lastExportAt: Readonly<Record<string, Moment | undefined>>;
}

const KEY = 'listsmith:exports:1';
/** A browser may begin to read a download only once the user has said where it goes. */
const KEEP_DOWNLOAD_MS = 600_000;

function storedExports(): Exports['lastExportAt'] {
  try {
    const stored = Object.entries<Moment>(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
    return Object.fromEntries(stored.filter(([, at]) => Number.isFinite(at)));
  } catch {
    return {};
  }
}

export const useExports = create<Exports>(() => ({ lastExportAt: storedExports() }));

addEventListener('storage', ({ key }) => {
  if (key === KEY) useExports.setState({ lastExportAt: storedExports() });
});

function noteExport(workspaceId: string): void {
  const lastExportAt = { ...useExports.getState().lastExportAt, [workspaceId]: Date.now() };
  useExports.setState({ lastExportAt });
  try {
    localStorage.setItem(KEY, JSON.stringify(lastExportAt));
  } catch {
    // Storage is full or blocked, which is when an export matters most. This page still knows the time.
  }
}

/** Returns the file's name. */
export function download(blob: Blob, title: string, extension: string): string {
  const stem = [...title.replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ').trim()].slice(0, 50).join('') || 'Listsmith';
  const link = document.createElement('a');
  link.download = `${stem} ${isoDay(localDay(Date.now()))}.${extension}`;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS);
  return link.download;
}

function tooLargeToImport(fileName: string, bytes: number): string {
  const size = `${Math.ceil(bytes / 1e6).toLocaleString('en')} MB`;
  return `“${fileName}” holds everything, but at ${size} it cannot be imported again: the limit is ${MAX_FILE_BYTES / 1e6} MB. For a copy that can, export the rows of several smaller lists.`;
}

/** Downloads the open workspace as it is in memory, saved or not. Resolves to the file's name. */
export async function exportWorkspace(): Promise<string> {
  await requestsAnswered();
  const state = useWorkspace.getState();
  if (state.phase !== 'ready') throw new Error('A workspace is still opening.');
  const { lists, settings } = state.directory;
  const name = selectWorkspace(state)?.name ?? 'Workspace';
  const blob = await worker.exportWorkspace({ name, openListId: state.openListId, lists, settings });
  const fileName = download(blob, name, 'listsmith.json');
  noteExport(state.workspaceId);
  if (blob.size > MAX_FILE_BYTES) useWorkspace.setState({ news: tooLargeToImport(fileName, blob.size) });
  return fileName;
}

/** Downloads the open list's rows. Resolves to the file's name. */
export async function exportRows(format: RowFormat): Promise<string> {
  await requestsAnswered();
  const list = selectOpenList(useWorkspace.getState());
  if (!list) throw new Error('No list is open.');
  const { now, selectedDate } = useClock.getState();
  const query = { filter: list.filter, options: list.options, clock: { now, selectedDate } };
  return download(await worker.exportRows(query, format, list.name), list.name, format);
}
