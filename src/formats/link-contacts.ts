import { type CustomField, findNamed, foldName } from '../model/catalog';
import type { FieldValue, Item } from '../model/item';
import type { WorkspaceData } from '../model/workspace';
import { UniqueIds } from './unique-ids';

const NAMES_CONTACTS = /^(counterparty|client|customer|participants?)([ ._]?id)?$/i;
const ENDING = ' (link)';

export const isContactLink = ({ title, type }: CustomField): boolean =>
  type === 'link' && title.endsWith(ENDING);

/** The ids of contacts, by their id in their own file or else by their name. */
function contactsByKey(items: readonly Item[]): Map<string, string[]> {
  const contacts = items.filter(({ type }) => type === 'contact');
  const byKey = new Map<string, string[]>();
  for (const { id, title } of contacts) {
    if (!byKey.get(foldName(title))?.push(id)) byKey.set(foldName(title), [id]);
  }
  for (const { id, sourceKey } of contacts)
    byKey.set(foldName(sourceKey?.slice(sourceKey.indexOf(':') + 1) ?? id), [id]);
  return byKey;
}

function idsNamed(value: FieldValue | undefined, contacts: ReadonlyMap<string, string[]>): string[] {
  const find = (key: string): string[] | undefined => {
    const folded = foldName(key.trim());
    return contacts.get(folded) ?? contacts.get(folded.replace(/^contact:/, ''));
  };
  const ids = [value ?? []]
    .flat()
    .map(String)
    .flatMap((cell) => find(cell) ?? cell.split(/[,;|\n]/).flatMap((part) => find(part) ?? []));
  return [...new Set(ids)];
}

/** Gives a column that names another file's contacts a link beside it. The column stays as it is. */
export function linkContacts(data: WorkspaceData): WorkspaceData {
  let { items } = data;
  const fields = [...data.catalog.fields];
  const columns = fields.filter(({ title, type }) => type !== 'link' && NAMES_CONTACTS.test(title));
  const contacts = contactsByKey(columns.length > 0 ? items : []);
  const ids = new UniqueIds();
  for (const { id } of fields) ids.take(id);
  for (const column of contacts.size > 0 ? columns : []) {
    const title = column.title + ENDING;
    const links = items.map((item) => idsNamed(item.fields?.[column.id], contacts));
    if (findNamed(fields, title).length > 0 || links.every((linked) => linked.length === 0)) continue;
    const id = ids.take(foldName(title));
    fields.push({ id, title, type: 'link' });
    items = items.map((item, index) => {
      const linked = links[index];
      return linked?.length ? { ...item, fields: { ...item.fields, [id]: linked } } : item;
    });
  }
  return { ...data, items, catalog: { ...data.catalog, fields } };
}
