import { combine } from './combine';
import { FormatError } from './format-error';
import { FORMATS } from './formats';
import { checkItemCount, checkNesting, MAX_FILE_BYTES, TOO_LARGE } from './limits';
import { linkContacts } from './link-contacts';
import type { Choices, Circumstances, Guesses, Problem, Reading } from './reading';
import { openSource } from './source';
import { leftOut, type NamedBytes, type UnpackedFile, unpack } from './unpack';
import { withoutUnset } from './without-unset';

export { FormatError, type NamedBytes };

export interface ImportedFile extends Reading {
  /** The format's name, for people: "Amazing Marvin backup". Several are set apart by commas. */
  readonly format: string;
  /** A name for the workspace. */
  readonly name: string;
}

type FileReading = Omit<ImportedFile, 'name'>;

async function readOne(file: UnpackedFile, circumstances: Circumstances): Promise<FileReading> {
  const source = await openSource(file, circumstances.choices);
  const format = FORMATS.find(({ recognises }) => recognises(source));
  const reading = format
    ? { ...(await format.read(source, circumstances)), format: format.name }
    : (await import('./table/read-table')).readTable(source, circumstances);
  checkItemCount(reading.data.items.length);
  checkNesting(reading.data.items);
  return {
    ...reading,
    problems: [...source.problems, ...reading.problems],
    guesses: { ...source.guesses, ...reading.guesses },
  };
}

/** One set of choices applies to all the files, so their guesses are shown as one too. */
function joinGuesses(all: readonly Guesses[]): Guesses {
  const byName = <Thing extends { readonly name: string }>(things: readonly Thing[]): Thing[] => [
    ...new Map(things.map((thing) => [thing.name, thing])).values(),
  ];
  const unsure = all.flatMap(({ ambiguousDates }) => ambiguousDates ?? []);
  return withoutUnset({
    ...all.reduceRight((later, guesses) => Object.assign(later, guesses), {}),
    ambiguousDates: unsure[0] && {
      ...unsure[0],
      columns: [...new Set(unsure.flatMap(({ columns }) => columns))],
    },
    columns: byName(all.flatMap(({ columns }) => columns ?? [])),
    statuses: byName(all.flatMap(({ statuses }) => statuses ?? [])),
  });
}

/** The events of all the files happen to what the other files hold, in whichever order they were given. */
async function joinReadings(readings: readonly Reading[], choices: Choices): Promise<Reading> {
  const [first, ...others] = readings.flatMap(({ data, events }) => (events ? [] : data));
  const base = first && others.length > 0 ? linkContacts(combine(first, others)) : first;
  const start = base ?? readings[0]?.data;
  if (!start) throw new FormatError('No file was given.');
  if (!readings.some(({ events }) => events)) return { data: start, problems: [] };
  const log = { events: readings.flatMap(({ events }) => events ?? []), choices, base };
  const { data, problems, guesses } = (await import('./tools/linear/webhooks/replay')).replay(start, log);
  return { data: { ...data, log }, problems, guesses };
}

function refusal(name: string, error: unknown): unknown {
  return error instanceof FormatError ? new FormatError(`Cannot read ${name}. ${error.message}`) : error;
}

/**
 * Recognises files by their content, and makes one workspace of them. Rejects with a `FormatError` when one of
 * them cannot be read; a file inside a zip is only reported, as long as another can be.
 */
export async function readFiles(
  files: readonly NamedBytes[],
  circumstances: Circumstances,
): Promise<ImportedFile> {
  const readings: FileReading[] = [];
  const problems: Problem[] = [];
  const total = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (total > MAX_FILE_BYTES)
    throw refusal(
      files.length > 1 ? 'this set of files' : (files[0]?.name ?? ''),
      new FormatError(TOO_LARGE),
    );
  let [progress, itemCount] = [0, 0];

  async function readPicked(picked: NamedBytes): Promise<void> {
    const [readBefore, problemsBefore] = [readings.length, problems.length];
    const parts = await unpack(picked, problems);
    const weight = picked.bytes.length / (total || 1) / parts.length;
    for (const part of parts) {
      const start = progress;
      const onProgress = (share: number): void =>
        circumstances.onProgress?.(Math.min(1, start + share * weight));
      onProgress(0);
      progress += weight;
      const reading = await readOne(part, { ...circumstances, onProgress }).catch((error: unknown) => {
        if (!part.isInZip) throw error;
        problems.push(leftOut(part.name, error));
      });
      if (!reading) continue;
      const isOneOfMany = files.length > 1 || part.isInZip;
      const placed = <Thing extends object>(thing: Thing): Thing =>
        isOneOfMany ? { ...thing, file: part.name } : thing;
      readings.push({ ...reading, events: reading.events?.map(placed) });
      itemCount += reading.data.items.length;
      checkItemCount(itemCount);
      for (const problem of reading.problems) problems.push(placed(problem));
    }
    const cause = problems[problemsBefore];
    if (readings.length === readBefore)
      throw new FormatError(
        `The zip holds no file that can be read.${cause ? ` ${cause.file}: ${cause.message}` : ''}`,
      );
  }

  for (const file of files)
    await readPicked(file).catch((error: unknown) => Promise.reject(refusal(file.name, error)));
  const whole = await joinReadings(readings, circumstances.choices);
  circumstances.onProgress?.(1);
  const stem = files[0]?.name.replace(/.*[/\\]/s, '').replace(/(\.[a-z]\w{1,5}|\.gz)+$/i, '') || 'Imported';
  const restores = readings.length === 1 ? readings[0]?.restores : undefined;
  return {
    data: whole.data,
    restores,
    problems: [...problems, ...whole.problems],
    guesses: joinGuesses([...readings, whole].map(({ guesses }) => guesses ?? {})),
    format: [...new Set(readings.map(({ format }) => format))].join(', '),
    name: restores?.name ?? (files.length > 1 ? `${stem} and ${files.length - 1} more` : stem),
  };
}
