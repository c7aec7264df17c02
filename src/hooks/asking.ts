import { nextBoundary } from '../engine/boundary';
import type { Engine } from '../engine/engine';
import type { Evaluator } from '../engine/evaluator';
import { add, emptyMask, indexesOf } from '../engine/masks';
import { FilterError } from '../engine/query';
import { resultOf } from '../engine/result';
import { matchesOf, scopeOf } from '../engine/scope';
import { type ItemRecord, recordOf } from '../formats/records';
import { itemRows } from '../formats/write-rows';
import { fieldsOf } from '../language/fields';
import type { Moment } from '../model/days';
import { newGroup } from '../model/filter';
import { DEFAULT_OPTIONS, type SavedList } from '../model/saved-list';

const ROWS_BETWEEN_PAUSES = 500;

/** Lets deliveries go on meanwhile. */
export const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

function plainEvaluator(engine: Engine, now: Moment): Promise<Evaluator> {
  return engine.evaluatorFor({ filter: newGroup(), options: DEFAULT_OPTIONS, clock: { now } });
}

export async function boundaryAfter(engine: Engine, now: Moment): Promise<Moment> {
  return nextBoundary(await plainEvaluator(engine, now));
}

/** The ids of a list's matches, before its limit, or why it has no answer. */
export async function matchIdsOf(
  engine: Engine,
  { filter, options }: SavedList,
  now: Moment,
): Promise<string[] | FilterError> {
  try {
    const query = { filter, options, clock: { now } };
    const evaluator = await engine.evaluatorFor(query);
    const matches = matchesOf(evaluator, query, scopeOf(evaluator.context, query));
    return Array.from(indexesOf(matches), (index) => engine.store.peek(index).id);
  } catch (error) {
    if (error instanceof FilterError) return error;
    throw error;
  }
}

/** The exported rows of those of the items that exist, by id, in the manual order. */
export async function recordsOf(
  engine: Engine,
  ids: readonly string[],
  now: Moment,
): Promise<Map<string, ItemRecord>> {
  const records = new Map<string, ItemRecord>();
  if (ids.length === 0) return records;
  const { store, catalog } = engine;
  const wanted = emptyMask(store.size);
  for (const id of ids) {
    const index = store.indexOf(id);
    if (index !== undefined) add(wanted, index);
  }
  const fields = fieldsOf(catalog);
  const result = resultOf(await plainEvaluator(engine, now), wanted, wanted, DEFAULT_OPTIONS);
  for (const row of itemRows(
    result,
    fields.map(({ name }) => name),
  )) {
    records.set(row.id, recordOf(row, fields, store.withId(row.id) ?? {}));
    if (records.size % ROWS_BETWEEN_PAUSES === 0) await pause();
  }
  return records;
}
