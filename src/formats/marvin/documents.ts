import { isObject } from '../../model/shapes';
import { FormatError } from '../format-error';
import { choiceOf, type Fields, flagOf, isSet, momentOf, textOf } from './values';

export type MarvinDocument = Fields & { readonly _id: string };

const DATABASES = ['Tasks', 'Categories', 'ProfileItems', 'SmartLists', 'Goals', 'PlannerItems', 'Calendars'];

/** These can have a title and a parent too. */
const NOT_ITEMS = ['RecurringTasks', 'SavedItems', 'Habits', 'Events', 'Trackers'];

/** The rows of an `_all_docs` or `_changes` reply from CouchDB. */
function replyRows(json: unknown): Fields[] | undefined {
  const rows = isObject(json) && (json.rows ?? json.results);
  return Array.isArray(rows) ? rows.filter(isObject) : undefined;
}

function entriesIn(json: unknown): readonly unknown[] {
  if (Array.isArray(json)) return json;
  if (isObject(json) && Array.isArray(json.docs)) return json.docs;
  return (replyRows(json) ?? []).flatMap((row) => {
    const isDeleted = row.deleted || (isObject(row.value) && row.value.deleted);
    return isDeleted ? { _id: row.id, _deleted: true } : (row.doc ?? []);
  });
}

function isReplyWithoutDocuments(json: unknown): boolean {
  const rows = replyRows(json) ?? [];
  const isRevision = (row: Fields): boolean =>
    'changes' in row || (isObject(row.value) && 'rev' in row.value);
  return rows.length > 0 && rows.every((row) => isRevision(row) && !row.doc);
}

export function isMarvinBackup(json: unknown): boolean {
  return (
    entriesIn(json).some((entry) => isObject(entry) && choiceOf(entry.db, DATABASES)) ||
    isReplyWithoutDocuments(json)
  );
}

function isDeleted({ _deleted, deletedAt, restoredAt }: Fields): boolean {
  const isRestored = (momentOf(restoredAt) ?? 0) > (momentOf(deletedAt) ?? 0);
  return flagOf(_deleted) || (isSet(deletedAt) && !isRestored);
}

/** The documents that are not deleted, in the file's order. Of several with one id, the last counts. */
export function liveDocuments(json: unknown, warnings: string[]): MarvinDocument[] {
  if (isReplyWithoutDocuments(json)) {
    throw new FormatError(
      'This CouchDB reply lists ids but no documents. Ask for it with include_docs=true.',
    );
  }
  const entries = entriesIn(json);
  const documents = entries.filter(isObject);
  const byId = new Map<string, MarvinDocument>();
  documents.forEach((fields, index) => {
    const _id = textOf(fields._id) || `document-${index + 1}`;
    byId.set(_id, { ...fields, _id, db: choiceOf(fields.db, DATABASES) ?? fields.db });
  });
  if (documents.length < entries.length) {
    warnings.push(`Entries that are not documents were skipped: ${entries.length - documents.length}.`);
  }
  if (byId.size < documents.length) {
    warnings.push(`Documents replaced by a later one with the same id: ${documents.length - byId.size}.`);
  }
  const live = [...byId.values()].filter((fields) => !isDeleted(fields));
  const strays = live.filter(
    (fields) =>
      !choiceOf(fields.db, DATABASES) &&
      'title' in fields &&
      'parentId' in fields &&
      !choiceOf(fields.db, NOT_ITEMS),
  );
  if (strays.length > 0) {
    const kinds = new Set(strays.map(({ db }) => `“${textOf(db)}”`));
    warnings.push(
      `Documents of an unknown kind were left out: ${strays.length}, with db ${[...kinds].join(', ')}.`,
    );
  }
  return live;
}
