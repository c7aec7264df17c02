import { type Catalog, findNamed, foldName } from '../../../../model/catalog';
import type { Item } from '../../../../model/item';
import { remembering } from '../../../remembering';
import { headingOf } from '../../entry';
import { SOURCE } from '../terms';
import { textOf } from './events';

/** The API's name for a field, and the CSV's. */
const SYNONYMS = new Map([
  ['Cycle starts at', 'Cycle start'],
  ['Cycle ends at', 'Cycle end'],
  ['Project milestone', 'Milestone'],
  ['Triaged at', 'Triaged'],
  ['Started at', 'Started'],
]);

/** What an issue is known by in an export: its identifier, or else its UUID. */
export function issueKeyOf({ type, sourceKey }: Item): string | undefined {
  return type === 'task' && sourceKey?.startsWith(`${SOURCE}:`)
    ? sourceKey.slice(SOURCE.length + 1)
    : undefined;
}

/** The custom fields in which the Linear readers keep what the model has no place for. */
export class KeptFields {
  private readonly ids: ReadonlyMap<string, string>;

  constructor(private readonly catalog: Catalog) {
    this.ids = new Map(catalog.fields.map(({ id, title }) => [foldName(title), id]));
  }

  readonly idOf = remembering((title: string): string | undefined => this.ids.get(foldName(title)));

  text({ fields }: Item, title: string): string | undefined {
    return textOf(fields?.[this.idOf(title) ?? '']);
  }

  /** The title under which the workspace already keeps the field. */
  titleHere(title: string): string {
    const synonym = SYNONYMS.get(title);
    return synonym && !this.idOf(title) && this.idOf(synonym) ? synonym : title;
  }

  /** Values that empty the fields of an issue's property: for `cycle`, Cycle name, Cycle number and so on. */
  readonly clearing = remembering((property: string): Readonly<Record<string, null>> => {
    const heading = headingOf(property);
    const own = [heading, SYNONYMS.get(heading) ?? heading].flatMap((title) =>
      findNamed(this.catalog.fields, title),
    );
    // A field that was imported has its title as its id, unlike one that the user made.
    const details = this.catalog.fields.filter(
      ({ id }) => /^(project|cycle)$/.test(property) && id.startsWith(`${property} `),
    );
    return Object.fromEntries([...own, ...details].map(({ id }) => [id, null]));
  });
}
