import { GraphQLError } from 'graphql';
import type { Options } from '../../dialects/dialect';
import { elasticgraph } from '../../dialects/elasticgraph';
import { readFilter } from '../../dialects/read-filter';
import type { Query } from '../../engine/query';
import { analyse } from '../../language/check';
import type { Clock } from '../../model/clock';
import { type Group, newGroup } from '../../model/filter';
import {
  DEFAULT_OPTIONS,
  type ListOptions,
  MOST_SORT_KEYS,
  type SavedList,
  type SortKey,
  unfolded,
  type Visibility,
} from '../../model/saved-list';
import type { Directory } from '../../model/workspace';
import { refined } from '../refine';

/** The arguments of `items` that choose and order them. */
export interface Asked {
  readonly filter?: object;
  readonly rpn?: string;
  readonly list?: string;
  readonly search?: string;
  readonly completed?: Uppercase<Visibility>;
  readonly archived?: Uppercase<Visibility>;
  readonly orderBy?: readonly SortKey[];
}

export interface Setting {
  readonly directory: Directory;
  readonly clock: Clock;
  /** For a query that does not say. They come before a list's own. */
  readonly shown: Pick<Options, 'completed' | 'archived'>;
  /** Throws if there is none. */
  findList(lists: readonly SavedList[], name: string, warn: Setting['warn']): SavedList;
  warn(message: string): void;
}

function checked(text: string, options: ListOptions, setting: Setting, list?: SavedList): Group {
  const { filter, diagnostics } = analyse(text, setting.directory, options, list?.id);
  const place = list ? `the list “${list.name}”` : '`rpn`';
  for (const { severity, message, from, fixes } of diagnostics) {
    const advice = fixes.map((fix) => ('show' in fix ? ` Show them with \`${fix.show}: INCLUDE\`.` : ''));
    const told = `In ${place}, at character ${from + 1}: ${message}${advice.join('')}`;
    if (severity === 'error') throw new GraphQLError(told);
    setting.warn(told);
  }
  if (!filter) throw new GraphQLError(`The filter of ${place} cannot be read.`);
  return filter;
}

/** Throws an error that names what cannot be read. */
export function queryOf(asked: Asked, setting: Setting): Query {
  const { directory, clock, shown, findList, warn } = setting;
  const list = asked.list === undefined ? undefined : findList(directory.lists, asked.list, warn);
  const own = list ? unfolded(list.options) : DEFAULT_OPTIONS;
  const typed =
    asked.filter && readFilter(elasticgraph, JSON.stringify({ filter: asked.filter }), { directory, clock });
  for (const { message } of typed?.notes ?? []) warn(`In \`filter\`: ${message}`);

  const visibility = (option: 'completed' | 'archived'): Visibility =>
    (asked[option]?.toLowerCase() as Visibility | undefined) ??
    shown[option] ??
    (own[option] === 'hide' ? (typed?.options[option] ?? 'hide') : own[option]);
  if ((asked.orderBy?.length ?? 0) > MOST_SORT_KEYS)
    throw new GraphQLError(`\`orderBy\` takes at most ${MOST_SORT_KEYS} keys.`);
  const options = {
    ...refined(own, asked.search, asked.orderBy),
    completed: visibility('completed'),
    archived: visibility('archived'),
  };
  const parts = [
    list && checked(list.text, options, setting, list),
    asked.rpn === undefined ? undefined : checked(asked.rpn, options, setting),
    typed?.filter,
  ].filter((part) => part !== undefined);
  return { filter: newGroup('all', parts), options, clock };
}
