import { foldName } from '../../model/catalog';
import { type Item, isContainer } from '../../model/item';
import type { FileData } from '../reading';
import { ANY_TABLE, keyIn, tableOf } from '../table-keys';
import { SOURCE as LINEAR } from '../tools/linear/terms';
import { digest } from '../unique-ids';
import { groupBy, Pairing } from './pairing';

const OWN = 'listsmith';

/** An item that was made in Listsmith is known by its id. */
export const keyOf = (item: Item): string => item.sourceKey ?? `${OWN}:${item.id}`;

const sourceOf = (item: Item): string => keyOf(item).replace(/:.*/s, '');

/** Two versions of one table agree on the titles of at least this share of the ids that both have. */
const LEAST_AGREEMENT = 0.5;

/** Gives each table of the file the keys of the table here that it is a version of, or else new ones. */
export function withTableApart(here: readonly Item[], incoming: readonly Item[]): readonly Item[] {
  const sheets = groupBy(incoming, tableOf);
  if (sheets.size === 0) return incoming;
  const titles = new Map(here.map((item) => [item.sourceKey, item.title]));
  const tables = new Set(here.flatMap((item) => tableOf(item) ?? []));
  const matches = [...sheets].flatMap(([sheet, rows]) =>
    [...tables].flatMap((table) => {
      const shared = rows.filter((row) => titles.has(keyIn(table, row)));
      const alike = shared.filter((row) => titles.get(keyIn(table, row)) === row.title).length;
      return alike >= shared.length * LEAST_AGREEMENT ? { sheet, table, alike } : [];
    }),
  );
  const chosen = new Map<string | undefined, string>();
  const free = new Set(tables);
  for (const { sheet, table } of matches.sort((left, right) => right.alike - left.alike))
    if (!chosen.has(sheet) && free.delete(table)) chosen.set(sheet, table);
  let [name, number] = [ANY_TABLE, 1];
  for (const sheet of sheets.keys()) {
    if (chosen.has(sheet)) continue;
    while (tables.has(name)) name = ANY_TABLE + ++number;
    tables.add(name);
    chosen.set(sheet, name);
  }
  return incoming.map((item) => {
    const table = chosen.get(tableOf(item));
    return table ? { ...item, sourceKey: keyIn(table, item) } : item;
  });
}

/** Whether it was made in Listsmith, or comes from the rows that Listsmith wrote. */
export const isOurs = (item: Item): boolean => sourceOf(item) === OWN;

/** The key of a Linear project holds its team's id, which the CSV lacks and the API gives. */
const goesByName = (container: Item): boolean => isOurs(container) || sourceOf(container) === LINEAR;

/** A container, or the end of a link, of which our own rows tell only the name. */
const isStandIn = (item: Item): boolean => keyOf(item).startsWith(`${OWN}:container:`);

/** Our own CSV has ids but no source keys, and early imports from Marvin were stored with none. */
function isSameById(known: Item, item: Item): boolean {
  if (isStandIn(item)) return (isContainer(known) || known.type === item.type) && known.title === item.title;
  if (isOurs(item))
    return known.title === item.title || (item.createdAt !== undefined && known.createdAt === item.createdAt);
  return sourceOf(item) === 'marvin' && known.sourceKey === undefined;
}

export interface PairedItems {
  readonly pairing: Pairing<Item>;
  /** The file's containers that only share a name and a place with their partner, which they leave as it is. */
  readonly namesakes: ReadonlySet<string>;
}

const idOf = ({ id }: Item): string => id;

/** Unrelated workspaces can share ids, so an id alone counts only where most of the shared ids prove to be the same items. */
function pairOwnRows(
  here: readonly Item[],
  rows: readonly Item[],
  notes: NonNullable<FileData['rowNotes']>,
): Pairing<Item> {
  const isAlike = (known: Item, row: Item): boolean =>
    isSameById(known, row) || notes.get(row.id)?.title === digest(known.title);
  const pairing = new Pairing(here, rows).by(idOf, isAlike).by(keyOf, isAlike);
  const [ids, keys] = [new Set(here.map(idOf)), new Set(here.map(keyOf))];
  const shared = rows.filter((row) => ids.has(row.id) || keys.has(keyOf(row)));
  if (shared.filter(({ id }) => pairing.partnerOf(id)).length < shared.length * LEAST_AGREEMENT)
    return pairing;
  const mayBe = (known: Item, row: Item): boolean =>
    known.createdAt === undefined || row.createdAt === undefined;
  // Rows that got a number when they first came belong to the items that have one.
  const isRenumbered = shared.some(({ id }) => (pairing.partnerOf(id)?.id ?? id) !== id);
  return pairing
    .by(keyOf, (known, row) => mayBe(known, row) && isRenumbered && known.id !== row.id)
    .by(keyOf, mayBe)
    .by(idOf, (known, row) => notes.size > 0 && isStandIn(row) && known.type === row.type);
}

export function pairItems(
  here: readonly Item[],
  incoming: readonly Item[],
  notes: FileData['rowNotes'],
): PairedItems {
  const pairing = notes
    ? pairOwnRows(here, incoming, notes)
    : new Pairing(here, incoming).by(keyOf).by(idOf, isSameById);
  const placeOf = (parentId: string | undefined, { title }: Item): string =>
    `${parentId ?? ''}\n${foldName(title)}`;
  const byPlace = groupBy(here.filter(isContainer), (item) => placeOf(item.parentId, item));
  const below = groupBy(incoming, ({ parentId = '' }) => parentId);
  const namesakes = new Set(
    incoming.flatMap((item) => (isStandIn(item) && pairing.partnerOf(item.id) ? item.id : [])),
  );
  const joined = new Set(['']);
  for (const parentId of joined) {
    for (const item of below.get(parentId) ?? []) {
      if (isContainer(item) && !pairing.partnerOf(item.id)) {
        const candidates = byPlace.get(placeOf(pairing.partnerOf(parentId)?.id, item)) ?? [];
        pairing.offer(item, candidates, (known) => sourceOf(known) !== sourceOf(item) || goesByName(item));
        if (pairing.partnerOf(item.id)) namesakes.add(item.id);
      }
      if (pairing.partnerOf(item.id)) joined.add(item.id);
    }
  }
  return { pairing: pairing.settle(), namesakes };
}
