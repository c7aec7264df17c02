import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { asList, asNumber, oneOrMore, shown } from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, any, type Rpn, TRUE } from '../reading/rpn';
import { type Joiner, other } from '../writing/logic';
import { operatorOf } from './read-condition';

/** Undefined stands for a filter or group with nothing in it, which neither passes nor fails. */
type Part = Rpn | undefined;

const JOINERS: Readonly<Record<string, Joiner>> = { AND: 'all', OR: 'any' };

const joinerOf = (op: unknown): Joiner => operatorOf(JOINERS, op, 'operator');
const nameOf = (joiner: Joiner): string => (joiner === 'all' ? 'AND' : 'OR');

function joined(joiner: Joiner, parts: readonly Part[]): Part {
  const given = parts.flatMap((part) => part ?? []);
  return given.length > 0 ? (joiner === 'all' ? all : any)(given) : undefined;
}

export interface Grouping {
  readonly op: unknown;
  readonly groups: unknown;
  readonly groupOps: unknown;
}

/**
 * Each entry of `filter_group_ops` joins within its group, and `op` joins the groups.
 * With no `op`, a group's entry also joins it to what came before.
 */
export function readGroups(conditions: readonly Part[], grouping: Grouping, reader: Reader): Rpn {
  const op = grouping.op == null ? undefined : joinerOf(grouping.op);
  const outer = op ?? 'all';
  const groups = asList(grouping.groups ?? [], '`filter_groups`').map(oneOrMore);
  const entries = asList(grouping.groupOps ?? [], '`filter_group_ops`').map(joinerOf);
  if (entries.length > groups.length)
    reader.remark('`filter_group_ops` has more entries than there are groups; the rest join nothing.');

  const ungrouped = new Set(conditions.keys());
  const member = (given: unknown, joiner: Joiner): Part => {
    if (Array.isArray(given)) {
      const inner = other(joiner);
      reader.differs(
        `A group inside a group has no operator of its own, so it is read with ${nameOf(inner)}.`,
      );
      return joined(
        inner,
        given.map((each) => member(each, inner)),
      );
    }
    const index = asNumber(given, 'An entry of `filter_groups`');
    if (!(index in conditions))
      throw new DialectError(
        `A group names filter ${shown(given)}, but \`fields\` has ${conditions.length}, counted from 0.`,
      );
    ungrouped.delete(index);
    return conditions[index];
  };

  let whole: Part;
  for (const [index, members] of groups.entries()) {
    const entry = entries[index] ?? outer;
    if (index >= entries.length && members.length > 1)
      reader.differs(
        `Group ${index + 1} has no entry in \`filter_group_ops\`, so it is read with ${nameOf(entry)}.`,
      );
    const group = joined(
      entry,
      members.map((each) => member(each, entry)),
    );
    if (whole && group && entry !== outer)
      reader.differs(
        op
          ? `The groups can be read in two ways. Here \`op\` joins them, with ${nameOf(op)}; in ClickUp’s own example, a group’s entry in \`filter_group_ops\` also joins it to what came before, which would be ${nameOf(entry)}.`
          : 'The groups can be read in two ways. With no `op`, a group’s entry in `filter_group_ops` also joins it to what came before, here with OR; were `op` taken to be AND, every group would have to pass.',
      );
    whole = joined(op ?? entry, [whole, group]);
  }
  if (groups.length > 0 && ungrouped.size > 0)
    reader.remark(
      `Filters in no group (${code([...ungrouped].join(', '))}) are joined to the groups with ${nameOf(outer)}.`,
    );
  return joined(outer, [whole, ...[...ungrouped].map((index) => conditions[index])]) ?? TRUE;
}
