import type { Comment } from '../../../../model/item';
import { groupBy } from '../../../merge/pairing';
import type { LoggedEvent } from '../../../reading';
import type { JsonObject } from '../../shapes';
import type { Directory } from './directory';
import { isRemoval, textOf, versionsOf } from './events';

export interface ToldComment {
  /** In the API's shape. */
  readonly json: JsonObject;
  /** Every text that it is known to have had. */
  readonly texts: readonly string[];
  readonly isRemoved: boolean;
  /** Edited, with no word of what it said before. */
  readonly isRewritten: boolean;
}

export function commentsAfter(events: readonly LoggedEvent[], directory: Directory): ToldComment[] {
  return [...groupBy(events, ({ data }) => textOf(data.id)).values()].map((own) => {
    const data: JsonObject = Object.fromEntries(own.flatMap((event) => Object.entries(event.data)));
    const isRemoved = own.slice(-1).some(isRemoval);
    const user = directory.find('user', data.user ?? data.externalUser ?? { id: data.userId });
    return {
      json: { body: data.body, createdAt: data.createdAt, user: isRemoved ? undefined : user },
      texts: versionsOf(own, 'body'),
      isRemoved,
      isRewritten: own.some(({ action, updatedFrom }) => action === 'update' && !updatedFrom),
    };
  });
}

/** Comments keep no id, so one is known by when it was written, or else by its text. */
export function withComments(
  known: readonly Comment[],
  told: readonly ToldComment[],
  given: readonly Comment[],
): Comment[] {
  const byTime = groupBy(known, ({ createdAt }) => createdAt?.toString());
  const outcomes = new Map<Comment, Comment | undefined>();
  const added: Comment[] = [];
  for (const [at, { texts, isRemoved, isRewritten }] of told.entries()) {
    const comment = given[at] ?? { text: '' };
    const isFree = (other: Comment): boolean => !outcomes.has(other);
    const twins = byTime.get(comment.createdAt?.toString())?.filter(isFree) ?? [];
    const isUndated = (other: Comment): boolean => (other.createdAt && comment.createdAt) === undefined;
    const hasText = ({ text }: Comment): boolean => texts.includes(text);
    const same =
      twins.find(hasText) ??
      known.find((other) => isUndated(other) && isFree(other) && hasText(other)) ??
      twins[0];
    if (!same) {
      if (!isRemoved && comment.text) added.push(comment);
    } else if (isRemoved) outcomes.set(same, undefined);
    // A text that these events do not know is from a later edit.
    else outcomes.set(same, comment.text && (hasText(same) || isRewritten) ? { ...same, ...comment } : same);
  }
  const all = [
    ...known.flatMap((each) => (outcomes.has(each) ? (outcomes.get(each) ?? []) : each)),
    ...added,
  ];
  const isDated = all.every(({ createdAt }) => createdAt !== undefined);
  return isDated && added.length > 0
    ? all.sort((left, right) => (left.createdAt ?? 0) - (right.createdAt ?? 0))
    : all;
}
