import { Engine } from '../engine/engine';
import { FilterError } from '../engine/query';
import type { RegexJob } from '../engine/regex-scan';
import type { Span } from '../language/diagnostic';
import { fieldsOf } from '../language/fields';
import { visitLive } from '../language/meaning';
import { printWithSpans } from '../language/print';
import { todayOf } from '../model/clock';
import type { Group } from '../model/filter';
import { DEFAULT_OPTIONS } from '../model/saved-list';
import { withCaret } from './caret';
import { CHOICE_FLAGS, REPEATABLE_FLAGS, readChoices } from './choices';
import { chooseFilter, FILTER_FLAGS } from './chosen-filter';
import { CLOCK_FLAGS, readClock } from './clock-flags';
import { Failure } from './failure';
import { readFlags } from './flags';
import { existingPaths, loadFiles } from './load-file';
import { OUTPUT_FORMATS, WRITERS } from './output';
import { runRegex } from './run-regex';
import { printLines } from './terminal';

const FLAGS = ['format', ...FILTER_FLAGS, ...CLOCK_FLAGS, ...CHOICE_FLAGS] as const;

/** The engine fails on the regex that it ran last. That has no place in the text if it came from another list. */
function failureOf({ kind, message }: FilterError, filter: Group, lastRegex?: RegexJob): Failure {
  const { text, spans } = printWithSpans(filter);
  let place: Span | undefined;
  visitLive(filter, (node) => {
    if (node.kind === 'word' && node.argument === lastRegex?.source) place ??= spans.get(node.id);
  });
  return new Failure(kind === 'regex' && place ? withCaret(message, text, place) : message);
}

export async function query(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, FLAGS, REPEATABLE_FLAGS);
  const paths = existingPaths(flags.positionals);
  if (paths.length === 0) throw new Failure('Name the file to read: listsmith query FILE --filter=TEXT');
  const filterOver = chooseFilter(flags);
  const format = flags.choice('format', OUTPUT_FORMATS) ?? 'table';
  const { clock, settings: flagged } = readClock(flags);

  const data = await loadFiles(paths, { now: clock.now, choices: readChoices(flags) });
  const settings = { ...data.settings, ...flagged };
  let lastRegex: RegexJob | undefined;
  const engine = new Engine({ ...data, settings }, (job) => {
    lastRegex = job;
    return runRegex(job);
  });
  const chosen = filterOver(engine.directory(), clock, true);
  const [filter, options] = [chosen.filter, { ...DEFAULT_OPTIONS, ...chosen.options }];
  const result = await engine.run({ filter, options, clock }).catch((error: unknown) => {
    throw error instanceof FilterError ? failureOf(error, filter, lastRegex) : error;
  });
  const items = new Map(data.items.map((item) => [item.id, item]));
  await printLines(
    WRITERS[format](result, {
      fields: fieldsOf(data.catalog),
      catalog: data.catalog,
      settings: data.settings,
      today: todayOf(clock),
      itemWith: (id) => items.get(id),
    }),
  );
}
