import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import { FormatError, type ImportedFile, readFiles } from '../formats/read-file';
import type { Choices } from '../formats/reading';
import type { Moment } from '../model/days';
import { inPages } from '../model/item-list';
import { ItemPage } from '../model/item-page';

export interface ReadingJob {
  readonly files: readonly File[];
  readonly choices: Choices;
  readonly now: Moment;
}

/** The items come first, as the JSON pages that storage keeps, and `rest` lacks them. */
export type ReadingNews =
  | { readonly percent: number }
  | { readonly page: string }
  | { readonly rest: ImportedFile }
  | { readonly problem: string };

const tell = (news: ReadingNews): void => postMessage(news);

async function read({ files, choices, now }: ReadingJob): Promise<void> {
  const named = files.length > 1 ? 'this set of files' : files[0]?.name;
  let told = 0;
  const onProgress = (share: number): void => {
    const percent = Math.floor(share * 100);
    if (percent > told) tell({ percent });
    told = Math.max(told, percent);
  };
  try {
    if (files.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    const opened = files.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    }));
    const file = await readFiles(await Promise.all(opened), { now, choices, onProgress });
    for (const items of inPages(file.data.items)) tell({ page: ItemPage.of(items).text() });
    tell({ rest: { ...file, data: { ...file.data, items: [] } } });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    tell({ problem: error instanceof FormatError ? cause : `Cannot read ${named}. ${cause}` });
  }
}

addEventListener('message', ({ data }: MessageEvent<ReadingJob>) => void read(data));
