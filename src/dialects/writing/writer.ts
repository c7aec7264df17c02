import { code } from '../../language/diagnostic';
import { type Clock, todayOf } from '../../model/clock';
import { type DayNumber, isoDay, isoLocalMoment, MINUTE_MS, type Moment } from '../../model/days';
import type { Group } from '../../model/filter';
import type { Directory } from '../../model/workspace';
import type { Note, Options, Surroundings } from '../dialect';
import { NO_NAMES } from '../no-names';
import type { ClaimAbout, Literal, Source } from './claims';
import type { Day } from './days';
import {
  ALWAYS,
  allOf,
  isAlways,
  isNever,
  type Joiner,
  join,
  type Logic,
  leaf,
  leavesOf,
  MOST_IN_NORMAL_FORM,
  mapLeaves,
  normalForm,
  other,
  partsBy,
} from './logic';
import { lower } from './lower';
import { exactRewrites, nearRewrites } from './rewrites';

/** How a dialect says things. A clause is one of its own conditions, in any shape that suits it. */
export interface Clauses<Clause> {
  /** Exactly this literal, or undefined: the writer then tries exact rewrites of it. */
  of(literal: Literal): Logic<Clause> | undefined;
  /** The last resort. It must call `writer.differs`. */
  near?(literal: Literal): Logic<Clause> | undefined;
  /** One clause for two that are joined that way, such as two tags in one list. */
  merge?(joiner: Joiner, one: Clause, another: Clause): Clause | undefined;
}

/** A clause, and the rows that it stands for. */
export interface Written<Clause> {
  readonly clause: Clause;
  readonly sources: readonly Source[];
}

export type Expressed<Clause> = Logic<Written<Clause>>;

const DEEPEST_REWRITE = 3;

export const sourcesOf = (leaves: readonly { readonly sources: readonly Source[] }[]): Source[] => [
  ...new Map(leaves.flatMap(({ sources }) => sources).map((source) => [source.nodeId, source])).values(),
];

const MOST_NAMED = 8;
const AND = new Intl.ListFormat('en-GB');

function named(sources: readonly Source[]): string {
  const rest = sources.length - MOST_NAMED;
  const texts = sources.slice(0, MOST_NAMED).map(({ text }) => code(text));
  return AND.format(rest > 0 ? [...texts, `${rest} more`] : texts);
}

/** Fewer clauses are better, and an OR, which many dialects lack, is worse. */
function costOf<Leaf>(logic: Logic<Leaf>): number {
  if (logic.kind === 'leaf') return 1;
  return logic.parts.reduce((sum, part) => sum + costOf(part), logic.kind === 'any' ? 10 : 0);
}

/** Turns a filter into a dialect's clauses, and keeps account of all that does not go as it is. */
export class Writer {
  readonly directory: Directory;
  readonly clock: Clock;
  readonly notes: Note[] = [];
  private lowered?: Logic<Literal>;
  /** The rows being written, which a note is about. */
  private sources: readonly Source[] = [];

  constructor(
    private readonly tool: string,
    readonly filter: Group,
    readonly options: Options,
    { directory = NO_NAMES, clock }: Surroundings,
  ) {
    this.directory = directory;
    this.clock = clock;
  }

  get logic(): Logic<Literal> {
    this.lowered ??= lower(this.filter, this);
    return this.lowered;
  }

  note(kind: Note['kind'], message: string, sources = this.sources): void {
    const about = sources.length > 0 ? `${named(sources)}: ` : '';
    this.notes.push({ kind, message: about + message, nodeIds: sources.map(({ nodeId }) => nodeId) });
  }

  differs(message: string): void {
    this.note('differs', message);
  }

  /** For a day that the dialect can only write as a date. Says so if it was to move. */
  fixed({ number, moves }: Day): DayNumber {
    if (moves)
      this.note(
        'fixed-date',
        `${this.tool} has no such relative date, so it is fixed as of ${isoDay(todayOf(this.clock))}.`,
      );
    return number;
  }

  fixedMoment({ moment, hoursFromNow }: ClaimAbout<'moment'>): Moment {
    if (hoursFromNow === undefined) return moment;
    this.note(
      'fixed-date',
      `${this.tool} has no such relative time, so it is fixed as of ${isoLocalMoment(this.clock.now).replace('T', ' ')}.`,
    );
    return moment - (moment % MINUTE_MS);
  }

  /** The filter in clauses. What cannot go is left out, with a note, so that the rest matches no fewer items. */
  express<Clause>(clauses: Clauses<Clause>, logic = this.logic): Expressed<Clause> {
    const expressed = this.widened(clauses, logic);
    if (!isNever(expressed)) return expressed;
    // No dialect has a word for "nothing".
    const claim = { about: 'present', field: { word: 'ownDueDate' } } as const;
    const sources = [{ nodeId: this.filter.id, text: 'false' }];
    const contradiction = allOf<Literal>(
      { claim, negated: false, sources },
      { claim, negated: true, sources },
    );
    return this.widened({ ...clauses, merge: undefined }, contradiction);
  }

  /** All of it or nothing, for the inside of a function. The result may be a constant. */
  attempt<Clause>(clauses: Clauses<Clause>, logic: Logic<Literal>): Logic<Clause> | undefined {
    const expressed = this.whole(clauses, logic, (literal) => this.literal(clauses, literal));
    return expressed && mapLeaves(expressed, ({ clause }) => leaf(clause));
  }

  /** Groups joined by `outer`, of clauses joined the other way. Undefined when that passes the size cap. */
  twoLevels<Clause>(
    clauses: Clauses<Clause>,
    expressed: Expressed<Clause>,
    outer: Joiner,
  ): Written<Clause>[][] | undefined {
    const groups = normalForm(expressed, outer)?.map((group) =>
      this.joined(clauses, other(outer), [...new Set(group)].map(leaf)),
    );
    return groups && partsBy(outer, this.joined(clauses, outer, groups)).map(leavesOf);
  }

  /** An AND of ORs, which always succeeds by leaving out what does not fit. `hasOr` is false if each OR must be one clause. */
  conjunction<Clause>(clauses: Clauses<Clause>, expressed: Expressed<Clause>, hasOr: boolean): Clause[][] {
    const groups = partsBy('all', expressed).flatMap((part) => {
      const form = this.twoLevels(clauses, part, 'all');
      const fitting = form?.filter((group) => hasOr || group.length === 1) ?? [];
      const tooLarge = `${this.tool} cannot nest these, and written flat they pass ${MOST_IN_NORMAL_FORM} conditions.`;
      if (!form) this.note('left-out', tooLarge, sourcesOf(leavesOf(part)));
      else if (fitting.length < form.length) {
        const lost = sourcesOf(form.filter((group) => group.length > 1).flat());
        this.note('left-out', `${this.tool} would need an OR for this, and has none that fits.`, lost);
      }
      if (fitting.length === 0) this.forgetFixedDates(sourcesOf(leavesOf(part)));
      return fitting;
    });
    return groups.map((group) => group.map(({ clause }) => clause));
  }

  /** Of rows that turned out not to go. */
  private forgetFixedDates(sources: readonly Source[]): void {
    const gone = new Set(sources.map(({ nodeId }) => nodeId));
    for (const note of this.notes.splice(0)) {
      if (note.kind !== 'fixed-date' || !note.nodeIds?.every((id) => gone.has(id))) this.notes.push(note);
    }
  }

  private joined<Clause>(
    { merge }: Clauses<Clause>,
    joiner: Joiner,
    parts: readonly Expressed<Clause>[],
  ): Expressed<Clause> {
    return join(
      joiner,
      parts,
      merge &&
        ((one, another) => {
          const clause = merge(joiner, one.clause, another.clause);
          return clause === undefined ? undefined : { clause, sources: sourcesOf([one, another]) };
        }),
    );
  }

  private widened<Clause>(clauses: Clauses<Clause>, logic: Logic<Literal>): Expressed<Clause> {
    if (logic.kind === 'leaf') {
      const expressed = this.literal(clauses, logic.leaf);
      if (!expressed) this.note('left-out', `${this.tool} has no such condition.`, logic.leaf.sources);
      return expressed ?? ALWAYS;
    }
    const before = this.notes.length;
    const parts = logic.parts.map((part) => this.widened(clauses, part));
    if (logic.kind === 'any' && parts.some(isAlways)) {
      const lost = this.notes.splice(before).filter(({ kind }) => kind === 'left-out' || kind === 'differs');
      const alternatives = sourcesOf(parts.flatMap(leavesOf));
      for (const note of lost) this.notes.push(note);
      if (lost.some(({ kind }) => kind === 'left-out') && alternatives.length > 0)
        this.note('left-out', 'left out too, as an alternative to what cannot go.', alternatives);
    }
    return this.joined(clauses, logic.kind, parts);
  }

  /** Takes back the notes of a try that fails. */
  private whole<Clause, Leaf>(
    clauses: Clauses<Clause>,
    logic: Logic<Leaf>,
    write: (leaf: Leaf) => Expressed<Clause> | undefined,
  ): Expressed<Clause> | undefined {
    const before = this.notes.length;
    const parts: Expressed<Clause>[] = [];
    for (const part of logic.kind === 'leaf' ? [logic] : logic.parts) {
      const written = part.kind === 'leaf' ? write(part.leaf) : this.whole(clauses, part, write);
      if (!written) {
        this.notes.length = before;
        return undefined;
      }
      parts.push(written);
    }
    return this.joined(clauses, logic.kind === 'any' ? 'any' : 'all', parts);
  }

  private literal<Clause>(clauses: Clauses<Clause>, literal: Literal): Expressed<Clause> | undefined {
    const outer = this.sources;
    this.sources = literal.sources;
    let written = this.exactly(clauses, literal, DEEPEST_REWRITE);
    for (const [claim, difference] of nearRewrites(literal.claim, this.tool)) {
      if (written) break;
      written =
        this.exactly(clauses, { ...literal, claim }, DEEPEST_REWRITE) ??
        this.asked(clauses, 'near', { ...literal, claim });
      if (written) this.differs(difference);
    }
    written ??= this.asked(clauses, 'near', literal);
    this.sources = outer;
    return written;
  }

  private asked<Clause>(
    clauses: Clauses<Clause>,
    way: 'of' | 'near',
    literal: Literal,
  ): Expressed<Clause> | undefined {
    return this.whole(clauses, leaf(literal), () => {
      const said = clauses[way]?.(literal);
      return said && mapLeaves(said, (clause) => leaf({ clause, sources: literal.sources }));
    });
  }

  private exactly<Clause>(
    clauses: Clauses<Clause>,
    literal: Literal,
    depth: number,
  ): Expressed<Clause> | undefined {
    const direct = this.asked(clauses, 'of', literal);
    if (direct || depth === 0) return direct;
    const before = this.notes.length;
    const ways = exactRewrites(literal).flatMap((rewrite) => {
      const written = this.whole(clauses, rewrite, (said) =>
        this.exactly(clauses, { ...literal, ...said }, depth - 1),
      );
      const notes = this.notes.splice(before);
      return written ? { written, notes, cost: costOf(written) + 3 * notes.length } : [];
    });
    const [best] = ways.sort((one, another) => one.cost - another.cost);
    this.notes.push(...(best?.notes ?? []));
    return best?.written;
  }
}
