import type { Change, CouchDocument } from '../../couch/client';
import { choiceOf } from '../../formats/marvin/values';

const WHOLE_KINDS = ['Tasks', 'Categories', 'SmartLists', 'Goals', 'PlannerItems'];

/** The parts of the profile that the backup reader uses. Others can hold the keys of integrations. */
const PROFILE_IDS =
  /^(MIP$|strategies\.|strategySettings\.(labels$|labelSettings\.|backburner\.|customStructure$|plannerSmartLists))/;

/** What may be stored of a changed document: a tombstone if it is deleted, and nothing if it is of no use. */
export function keptOf({ id: _id, deleted, doc }: Change): CouchDocument | undefined {
  if (_id.startsWith('_design/')) return undefined;
  if (deleted) return { _id, _deleted: true };
  if (choiceOf(doc.db, WHOLE_KINDS)) {
    // The time of each field's last edit is often half of a document.
    return doc.fieldUpdates === undefined ? doc : { ...doc, fieldUpdates: undefined };
  }
  if (choiceOf(doc.db, ['ProfileItems'])) return PROFILE_IDS.test(_id) ? doc : undefined;
  if (!choiceOf(doc.db, ['Calendars'])) return undefined;
  // A calendar's document also holds its login.
  const { db, provider, deletedAt, restoredAt } = doc;
  return { _id, db, provider, deletedAt, restoredAt };
}

/** The documents that are left after these changes, each as it was last. */
export function latestOf(pages: Iterable<readonly CouchDocument[]>): CouchDocument[] {
  const latest = new Map<string, CouchDocument>();
  for (const page of pages) {
    for (const doc of page) {
      if (doc._deleted) latest.delete(doc._id);
      else latest.set(doc._id, doc);
    }
  }
  return [...latest.values()];
}

const madeAt = ({ createdAt }: CouchDocument): number => Number(createdAt) || 0;

/** A sharded database's changes come in any order, which would become that of the lists. Tasks have their own. */
export function inSteadyOrder(documents: readonly CouchDocument[]): CouchDocument[] {
  const others = documents.filter(({ db }) => db !== 'Tasks');
  others.sort((left, right) => madeAt(left) - madeAt(right) || (left._id < right._id ? -1 : 1));
  return [...others, ...documents.filter(({ db }) => db === 'Tasks')];
}
