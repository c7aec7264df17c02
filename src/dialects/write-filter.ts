import { searchTerms } from '../engine/search';
import { code } from '../language/diagnostic';
import { capitalise } from '../language/display';
import { isLive } from '../language/meaning';
import { parseKnown } from '../language/parse';
import { typesNamed } from '../language/uses';
import { type Group, newGroup } from '../model/filter';
import { asksFor, mayAskFor } from './asks-for';
import { type Dialect, DialectError, type Note, type Options, type Surroundings } from './dialect';
import { distinctNotes } from './notes';
import { type Read, readFilter } from './read-filter';
import { all, any, type Rpn, rpn, textTest, word } from './reading/rpn';
import { Writer } from './writing/writer';

export interface Translation {
  /** Without the conditions that the notes give as left out. */
  readonly text: string;
  readonly notes: readonly Note[];
}

/** An option that a condition can stand in for. */
interface StandIn {
  readonly option: string;
  readonly filter: Group;
  /** Tried if this one cannot go. */
  readonly lesser?: StandIn;
  /** What it does not do that the option does. */
  readonly shortfall?: string;
}

const NOUNS = { completed: 'done items', archived: 'archived items' } as const;

function searchStandIn(search: string, { directory }: Writer): StandIn {
  const through = (texts: readonly Rpn[]): StandIn => ({
    option: `the search for ${code(search)}`,
    filter: parseKnown(
      all(
        searchTerms(search).map((term) => any(texts.map((text) => textTest(text, 'contains', term, true)))),
      ),
    ),
  });
  const builtIn = [rpn`title`, rpn`note`];
  const custom = directory.catalog.fields
    .filter(({ type }) => type === 'text')
    .map(({ title }) => word('field:', title));
  const lesser = {
    ...through(builtIn),
    shortfall: 'The search looks only at titles and notes, not at custom fields.',
  };
  return { ...through([...builtIn, ...custom]), ...(custom.length > 0 && { lesser }) };
}

function standInsFor(dialect: Dialect, writer: Writer): StandIn[] {
  const { options, directory } = writer;
  const standIns: StandIn[] = [];
  const add = (option: string, text: string): number => standIns.push({ option, filter: parseKnown(text) });
  for (const [option, state] of [
    ['completed', 'isDone'],
    ['archived', 'isArchived'],
  ] as const) {
    if (options[option] === 'only') add(`showing only ${NOUNS[option]}`, state);
    if (options[option] !== 'hide') continue;
    // Other tools show done items unless told not to; all hide archived ones unless asked.
    const isShownThere = option === 'completed' && !dialect.isOurs && !dialect.carries.includes(option);
    if (isShownThere || (dialect.isOurs ? asksFor : mayAskFor)(option, writer.logic, directory))
      add(`hiding ${NOUNS[option]}`, `${state} !`);
  }
  const { search = '' } = options;
  if (searchTerms(search).length > 0 && !dialect.carries.includes('search'))
    standIns.push(searchStandIn(search, writer));
  return standIns;
}

function optionsNotCarried(
  { carries, isOurs }: Dialect,
  options: Options,
  readBack: () => Read | undefined,
): string[] {
  const shown = (['completed', 'archived'] as const).filter(
    (option) =>
      (options[option] ?? 'hide') !== 'hide' &&
      !carries.includes(option) &&
      (isOurs || readBack()?.options[option] === undefined),
  );
  const sort =
    options.sort?.map(({ field, descending }) => `${field}${descending ? ' descending' : ''}`) ?? [];
  return [
    ...shown.map((option) => `showing ${NOUNS[option]} (${option}: ${options[option]})`),
    ...(sort.length > 0 && !carries.includes('sort') ? [`the sort by ${code(sort.join(', '))}`] : []),
    ...(options.limit !== undefined && !carries.includes('limit')
      ? [`the limit of ${options.limit} rows`]
      : []),
    ...(options.offset && !carries.includes('offset') ? [`skipping the first ${options.offset} rows`] : []),
    ...(options.groupBy ? [`grouping by ${code(options.groupBy)}`] : []),
  ];
}

/** Naming a type such as `type:category` brings it into scope, even where the condition is idle. */
function typesLost({ filter, directory: { lists } }: Writer, readBack: () => Read | undefined): string[] {
  return [...typesNamed(filter, lists)].filter(
    (type) =>
      /^(category|package|contact)$/.test(type) &&
      !typesNamed(readBack()?.filter ?? newGroup(), lists).has(type),
  );
}

/** What the text brings into scope shows only in reading it, which is done once and only if asked for. */
function lazyReading(dialect: Dialect, text: string, surroundings: Surroundings): () => Read | undefined {
  let outcome: { readonly read?: Read } | undefined;
  return () => {
    try {
      outcome ??= { read: readFilter(dialect, text, { ...surroundings, hasNoItems: true }) };
    } catch (error) {
      if (!(error instanceof DialectError)) throw error;
      outcome = {};
    }
    return outcome.read;
  };
}

const leavesOut = ({ kind }: Note): boolean => kind === 'left-out';

/** The filter in that dialect, and every way in which it differs. `options` are those that matter to the caller. */
export function writeFilter(
  dialect: Dialect,
  filter: Group,
  options: Options,
  surroundings: Surroundings,
): Translation {
  const attempt = (standIns: readonly StandIn[]): Translation & { writer: Writer } => {
    const parts = [filter, ...standIns.map((standIn) => standIn.filter)].filter(isLive);
    const whole = standIns.length > 0 ? newGroup('all', parts) : filter;
    const writer = new Writer(dialect.title, whole, options, surroundings);
    return { text: dialect.write(writer), notes: writer.notes, writer };
  };
  const bare = attempt([]);
  const notes: Note[] = [];
  const lost = (option: string): number =>
    notes.push({ kind: 'option', message: `${dialect.title} cannot carry ${option}.` });

  let best = bare;
  const taken: StandIn[] = [];
  const waiting = standInsFor(dialect, bare.writer);
  for (const standIn of waiting) {
    const tried = attempt([...taken, standIn]);
    // An option must not cost the list one of its conditions.
    if (tried.notes.filter(leavesOut).length > best.notes.filter(leavesOut).length) {
      if (standIn.lesser) waiting.push(standIn.lesser);
      else lost(standIn.option);
      continue;
    }
    taken.push(standIn);
    best = tried;
    notes.push({ kind: 'remark', message: `${capitalise(standIn.option)} is written as a condition.` });
    if (standIn.shortfall) notes.push({ kind: 'differs', message: standIn.shortfall });
  }
  const readBack = lazyReading(dialect, best.text, surroundings);
  optionsNotCarried(dialect, options, readBack).forEach(lost);
  for (const type of typesLost(bare.writer, readBack)) {
    const message = `${code(`type:${type}`)} brings such items into this list, and ${dialect.title} leaves them out.`;
    notes.push({ kind: 'differs', message });
  }
  return { text: best.text, notes: distinctNotes([...best.notes, ...notes]) };
}
