import { Engine } from '../../engine/engine';
import { engineOf, filterOf, idsOf, runRegexHere } from '../../engine/testing/engines';
import { parseLocalMoment } from '../../model/days';
import type { Item } from '../../model/item';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import type { WorkspaceData } from '../../model/workspace';
import type { Dialect, Options } from '../dialect';
import { readFilter } from '../read-filter';
import { writeFilter } from '../write-filter';

/** One dialect over one workspace, on Wednesday 18 March 2026. Items are tasks titled by their id unless they say otherwise. */
export function translating(
  dialect: Dialect,
  items: Partial<Item>[] | WorkspaceData = [],
  rest: Partial<WorkspaceData> = {},
) {
  const engine = Array.isArray(items) ? engineOf(items, rest) : new Engine(items, runRegexHere);
  const clock = { now: parseLocalMoment('2026-03-18T10:30') as number };
  const surroundings = { directory: engine.directory(), clock };
  const read = (source: string) => readFilter(dialect, source, surroundings);
  return {
    clock,
    read,
    write: (text: string, options: Options = {}) =>
      writeFilter(dialect, filterOf(text), options, surroundings),
    /** The ids of the rows, in order, with spaces between. */
    async rows(source: string) {
      const { filter, options } = read(source);
      return (await idsOf(engine, { filter, options: { ...DEFAULT_OPTIONS, ...options }, clock })).join(' ');
    },
  };
}
