import { canonical, isLive, isNegated, liveChildren } from '../../language/meaning';
import { parseKnown } from '../../language/parse';
import { listsNamed } from '../../language/uses';
import { wordOf } from '../../language/vocabulary';
import { groupsNamed, labelsNamed } from '../../language/vocabulary/places';
import { findNamed } from '../../model/catalog';
import type { Clock } from '../../model/clock';
import type { Equivalence, FilterNode, Group, WordNode } from '../../model/filter';
import type { Directory } from '../../model/workspace';
import type { Claim, Literal, Source } from './claims';
import { ALWAYS, type Joiner, join, type Logic, mapLeaves, NEVER, other } from './logic';
import { mergeLiterals, settled } from './merge-claims';
import { Comparisons, claimOfWord } from './row-claims';

/** Conditions that are comparisons underneath. */
const EQUALS: Readonly<Record<string, string>> = {
  isScheduled: 'scheduleDate',
  isUnscheduled: 'scheduleDate !',
  '+today': 'scheduleDate today ==',
  '+tomorrow': 'scheduleDate tomorrow ==',
  '+yesterday': 'scheduleDate yesterday ==',
  '*review': 'reviewDate today <=',
  '&weekPlanned': 'plannedWeek',
  '~0': 'estimate !',
  hasTime: 'time',
  isTracked: '*minutesTracked 0 >',
  numLabels: 'labels',
};

/** Lists that use lists, and conditions compared with conditions, can double at each level. */
const MOST_VISITS = 50_000;

interface Setting {
  readonly directory: Directory;
  readonly clock: Clock;
}

class Lowering {
  private visits = 0;
  private readonly openLists = new Set<Group>();
  private readonly comparisons: Comparisons;

  constructor(private readonly setting: Setting) {
    const { catalog, settings } = setting.directory;
    this.comparisons = new Comparisons(catalog, { clock: setting.clock, settings });
  }

  /** `row` is the user's row, while what it stands for is being written out. */
  node(node: FilterNode, flipped: boolean, row?: Source): Logic<Literal> {
    const negated = flipped !== isNegated(node);
    if (!isLive(node)) return flipped ? NEVER : ALWAYS;
    const source = (): Source => row ?? { nodeId: node.id, text: canonical(node) };
    if (++this.visits > MOST_VISITS) return this.literal({ about: 'other' }, negated, source());
    switch (node.kind) {
      case 'group': {
        const parts = liveChildren(node).map((child) => this.node(child, negated, row));
        return this.joined(node.operator === 'all' ? 'all' : 'any', negated, parts);
      }
      case 'equivalence':
        return this.equivalence(node, negated, row);
      case 'relation': {
        const body = this.node(node.body, false, row);
        return this.literal(
          { about: 'related', word: node.word, name: node.argument, body },
          negated,
          source(),
        );
      }
      case 'operation':
        return this.literal(this.comparisons.claimOf(node), negated !== (node.operator === '!='), source());
      case 'word':
        return this.word(node, negated, source());
      case 'blank':
        return ALWAYS;
    }
  }

  private joined(joiner: Joiner, negated: boolean, parts: readonly Logic<Literal>[]): Logic<Literal> {
    const kind = negated ? other(joiner) : joiner;
    return mapLeaves(
      join(kind, parts, (one, another) => mergeLiterals(kind, one, another)),
      settled,
    );
  }

  private literal(given: Claim, negated: boolean, source: Source): Logic<Literal> {
    const isOwnDue =
      'field' in given && given.field.word === 'dueDate' && !this.setting.directory.settings.inheritDueDates;
    const claim = isOwnDue ? { ...given, field: { word: 'ownDueDate' } } : given;
    return settled({ claim, negated, sources: [source] });
  }

  private equivalence({ operator, sides }: Equivalence, negated: boolean, row?: Source): Logic<Literal> {
    const differ = negated !== (operator === '!=');
    const when = (fails: boolean): Logic<Literal> =>
      join('all', [this.node(sides[0], fails, row), this.node(sides[1], fails !== differ, row)]);
    return join('any', [when(false), when(true)]);
  }

  private word(node: WordNode, negated: boolean, source: Source): Logic<Literal> {
    const { word, argument = '' } = node;
    const { catalog, lists } = this.setting.directory;
    if (word === 'true' || word === 'false') return (word === 'true') === negated ? NEVER : ALWAYS;
    const equal = EQUALS[word] ?? wordOf(node)?.standsFor;
    if (equal) return this.node(parseKnown(equal), negated, source);
    if (word === 'list:') {
      const filters = listsNamed(lists, argument).map(({ filter }) => filter);
      if (filters.length === 0 || filters.some((filter) => this.openLists.has(filter)))
        return this.literal({ about: 'other' }, negated, source);
      return this.joined(
        'any',
        negated,
        filters.map((filter) => this.list(filter, negated, source)),
      );
    }
    if (word !== '@' || groupsNamed(catalog, argument).length === 0)
      return this.literal(claimOfWord(node, catalog), negated, source);
    const labels = labelsNamed(catalog, argument);
    // By name, a label outside the group would count too.
    const isShared = labels.some(({ title }) =>
      findNamed(catalog.labels, title).some((each) => !labels.includes(each)),
    );
    if (isShared) return this.literal({ about: 'other' }, negated, source);
    const each = labels.map(({ title }) =>
      this.literal({ about: 'name', word, name: title }, negated, source),
    );
    return this.joined('any', negated, each);
  }

  private list(filter: Group, negated: boolean, source: Source): Logic<Literal> {
    this.openLists.add(filter);
    const logic = this.node(filter, negated, source);
    this.openLists.delete(filter);
    return logic;
  }
}

/** A filter as plain claims, with its shorthands, label groups and other lists written out. */
export function lower(filter: Group, setting: Setting): Logic<Literal> {
  return new Lowering(setting).node(filter, false);
}
