import { type ImportedFile, readFiles } from '../../../../src/formats/read-file';

let held: ImportedFile | undefined;

const importers = {
  /** Reads the chosen file, and holds the result so that its memory can be measured. */
  async read(now: number): Promise<{ ms: number; format: string; tasks: number }> {
    const file = document.querySelector('input')?.files?.[0] as File;
    const bytes = new Uint8Array(await file.arrayBuffer());
    const start = performance.now();
    held = await readFiles([{ name: file.name, bytes }], { now, choices: {} });
    const ms = performance.now() - start;
    return { ms, format: held.format, tasks: held.data.items.filter(({ type }) => type === 'task').length };
  },

  letGo(): void {
    held = undefined;
    // The last text that a regex matched stays in memory until another is matched.
    /./.test('.');
  },
};

declare global {
  interface Window {
    importers: typeof importers;
  }
}

window.importers = importers;
