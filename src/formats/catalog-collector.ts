import {
  type Catalog,
  type CustomField,
  EMPTY_CATALOG,
  foldName,
  type Label,
  type Named,
  type Person,
} from '../model/catalog';
import type { FieldDraft, LabelDraft, PersonDraft } from './draft';
import { UniqueIds } from './unique-ids';
import { withoutUnset } from './without-unset';

/** Gives each name in a file one entry of the catalog, and answers with its id. */
export class CatalogCollector {
  private readonly labels = new Map<string, Label>();
  private readonly sections = new Map<string, Named>();
  private readonly people = new Map<string, Person>();
  private readonly personIds = new Map<string, string>();
  private readonly fields = new Map<
    string,
    { readonly field: CustomField; readonly choices: Set<string>; readonly choiceIds: Map<string, string> }
  >();
  private readonly ids = {
    label: new UniqueIds(),
    section: new UniqueIds(),
    person: new UniqueIds(),
    field: new UniqueIds(),
  };

  label(draft: string | LabelDraft): string | undefined {
    const { title, id, color } = typeof draft === 'string' ? ({ title: draft } as LabelDraft) : draft;
    const key = foldName(title.trim());
    if (key === '') return undefined;
    const label =
      this.labels.get(key) ??
      withoutUnset({ id: this.ids.label.take(id ?? key), title: title.trim(), color });
    this.labels.set(key, label);
    return label.id;
  }

  section(title: string): string | undefined {
    const key = foldName(title.trim());
    if (key === '') return undefined;
    const section = this.sections.get(key) ?? { id: this.ids.section.take(key), title: title.trim() };
    this.sections.set(key, section);
    return section.id;
  }

  /** One person can be met by name here and by address there. Two who share a name stay two. */
  person({ id, name, email }: PersonDraft): string | undefined {
    const title = name?.trim() || email || id;
    if (!title) return undefined;
    const named =
      id || email ? undefined : this.people.get(this.personIds.get(`name ${foldName(title)}`) ?? '');
    // A name alone adds nothing to one who has a name.
    if (named && named.title !== named.email) return named.id;
    const keys = [id && `id ${id}`, email && `email ${foldName(email)}`, `name ${foldName(title)}`].flatMap(
      (key) => key || [],
    );
    const isSame = (other: Person): boolean =>
      (!email || !other.email || foldName(other.email) === foldName(email)) &&
      (!id || other.id === id || !this.personIds.has(`id ${other.id}`));
    const known = keys.flatMap((key) => this.people.get(this.personIds.get(key) ?? '') ?? []).find(isSame);
    const person = withoutUnset({
      id: known?.id ?? this.ids.person.take(id ?? foldName(email || title)),
      title: known && known.title !== known.email ? known.title : title,
      email: known?.email ?? (email || undefined),
    });
    this.people.set(person.id, person);
    for (const key of keys) if (!this.personIds.has(key)) this.personIds.set(key, person.id);
    return person.id;
  }

  /** Values of two types under one title make two fields, so that neither is lost. */
  field({ title, id, type, value, choiceIds = {} }: FieldDraft): string {
    const taken = this.fields.get(foldName(title))?.field;
    const name = taken && taken.type !== type ? `${title} (${type})` : title;
    const key = foldName(name);
    const entry = this.fields.get(key) ?? {
      field: { id: this.ids.field.take(id ?? key), title: name, type },
      choices: new Set(),
      choiceIds: new Map(),
    };
    this.fields.set(key, entry);
    if (type === 'choice' || type === 'choices')
      for (const choice of [value].flat()) entry.choices.add(String(choice));
    for (const [choiceId, choice] of Object.entries(choiceIds)) entry.choiceIds.set(choiceId, choice);
    return entry.field.id;
  }

  catalog(): Catalog {
    return {
      ...EMPTY_CATALOG,
      labels: [...this.labels.values()],
      sections: [...this.sections.values()],
      people: [...this.people.values()],
      fields: [...this.fields.values()].map(({ field, choices, choiceIds }) =>
        withoutUnset({
          ...field,
          choices: [...choices],
          choiceIds: choiceIds.size > 0 ? Object.fromEntries(choiceIds) : undefined,
        }),
      ),
    };
  }
}
