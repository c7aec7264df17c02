import { Engine } from '../engine/engine';
import { FilterError } from '../engine/query';
import { fieldsOf } from '../language/fields';
import { print } from '../language/print';
import { regexPlace } from '../library/regex-place';
import { runRegex } from '../library/run-regex';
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
import { printLines } from './terminal';

const FLAGS = ['format', ...FILTER_FLAGS, ...CLOCK_FLAGS, ...CHOICE_FLAGS] as const;

function failureOf(error: FilterError, filter: Group): Failure {
  const place = regexPlace(error, filter);
  return new Failure(place ? withCaret(error.message, print(filter), place) : error.message);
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
  const engine = new Engine({ ...data, settings }, runRegex);
  const chosen = filterOver(engine.directory(), clock, true);
  const [filter, options] = [chosen.filter, { ...DEFAULT_OPTIONS, ...chosen.options }];
  const result = await engine.run({ filter, options, clock }).catch((error: unknown) => {
    throw error instanceof FilterError ? failureOf(error, filter) : error;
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
