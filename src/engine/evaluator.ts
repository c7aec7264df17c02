import type { Context, Mask } from '../language/context';
import { code } from '../language/diagnostic';
import { canonical, isLive, isNegated, liveChildren } from '../language/meaning';
import { expansionOf } from '../language/shorthands';
import { spell } from '../language/spelling';
import { argumentOf, functionOf, resolveWord } from '../language/vocabulary';
import type { FilterNode, Group, Term, WordNode } from '../model/filter';
import { newContext, type Sources } from './item-context';
import { eitherButNotBoth, intersectInto, uniteInto } from './masks';
import { FilterError } from './query';
import { constantText, fieldText } from './text-values';
import { operate, truthOf, UNKNOWN, type Value } from './values';

/** One filter is at most 200 deep, but lists that use lists add up, and the call stack is not endless. */
const DEEPEST = 600;

interface Entered {
  readonly filter: Group;
  readonly insideTimeBlock: boolean;
}

/** Turns nodes into masks, whatever the scope, at one moment. The masks are shared: never change one. */
export class Evaluator {
  readonly context: Context;
  /** The lists and time blocks whose filters are being evaluated, outermost first. */
  private readonly entered: Entered[] = [];
  private depth = 0;

  constructor(readonly sources: Sources) {
    this.context = newContext(sources, (filter, insideTimeBlock) => this.enter({ filter, insideTimeBlock }));
  }

  /** Undefined for a node that is left out, which is neither true nor false. */
  maskOf(node: FilterNode): Mask | undefined {
    if (!isLive(node)) return undefined;
    if (this.depth >= DEEPEST) {
      throw new FilterError(
        'depth',
        `With the lists that it uses, this filter is nested more than ${DEEPEST} deep. Use fewer lists inside lists.`,
      );
    }
    this.depth += 1;
    try {
      return this.sources.memo.remember(`mask ${canonical(node)}`, () => {
        const mask = this.beforeNegation(node);
        return mask && isNegated(node) ? this.context.not(mask) : mask;
      });
    } finally {
      this.depth -= 1;
    }
  }

  private beforeNegation(node: FilterNode): Mask | undefined {
    switch (node.kind) {
      case 'group':
        return this.joined(node);
      case 'relation': {
        const passing = this.maskOf(node.body);
        return passing && functionOf(node)?.match(this.context, passing, node.argument ?? '');
      }
      case 'equivalence': {
        const [left, right] = node.sides.map((side) => this.maskOf(side));
        const unequal = left && right && eitherButNotBoth(left, right);
        return unequal && node.operator === '==' ? this.context.not(unequal) : unequal;
      }
      default: {
        const value = this.valueOfTerm(node);
        return value && truthOf(this.context, this.sources.store.size, value);
      }
    }
  }

  private joined(group: Group): Mask | undefined {
    const join = group.operator === 'all' ? intersectInto : uniteInto;
    const children = liveChildren(group);
    let result: Mask | undefined;
    for (const child of children) {
      const mask = this.maskOf(child);
      if (mask) result = result ? join(result, mask) : children.length > 1 ? mask.slice() : mask;
    }
    return result;
  }

  valueOfTerm(term: Term): Value | undefined {
    if (term.kind === 'blank') return undefined;
    if (term.kind === 'word') return this.valueOfWord(term);
    const [left, right = left] = term.operands.map((operand) => this.valueOfTerm(operand));
    return left && right && operate(this.context, this.sources.store.size, term.operator, left, right);
  }

  private valueOfWord(node: WordNode): Value | undefined {
    const { context } = this;
    const { store, catalog, memo } = this.sources;
    const word = resolveWord(node, catalog);
    switch (word?.kind) {
      case undefined:
        return UNKNOWN;
      case 'condition': {
        const expansion = expansionOf(word);
        const mask = expansion ? this.maskOf(expansion) : word.match?.(context, argumentOf(node));
        return mask && { type: 'condition', mask };
      }
      case 'numeric':
        return {
          type: word.type,
          numbers: memo.remember(`column ${spell(node)}`, () => word.column(context)),
        };
      case 'text':
        return fieldText(word, store.items, catalog);
      case 'constant': {
        const value = word.value(context, argumentOf(node).text);
        return word.type === 'text'
          ? constantText(String(value))
          : { type: word.type, numbers: Number(value) };
      }
    }
  }

  private enter(next: Entered): Mask | undefined {
    const { filter, insideTimeBlock } = next;
    const start = this.entered.findIndex(
      (each) => each.filter === filter && each.insideTimeBlock === insideTimeBlock,
    );
    if (start >= 0) throw this.cycleError([...this.entered.slice(start), next]);
    this.entered.push(next);
    try {
      return this.sources.memo.withTimeBlock(insideTimeBlock, () => this.maskOf(filter));
    } finally {
      this.entered.pop();
    }
  }

  private cycleError(cycle: readonly Entered[]): FilterError {
    const names = cycle.map(({ filter }) =>
      code(this.context.lists.find((list) => list.filter === filter)?.name ?? ''),
    );
    return new FilterError(
      'cycle',
      `A list cannot use itself: ${names.join(' → ')}. Take one of these uses out.`,
    );
  }
}
