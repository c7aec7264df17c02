import { code } from '../../language/diagnostic';
import { groupsNamed } from '../../language/vocabulary/places';
import { peopleNamed } from '../../language/vocabulary/status';
import { type CustomField, findNamed, foldName } from '../../model/catalog';
import type { Clock } from '../../model/clock';
import { type ListOptions, MOST_SORT_KEYS } from '../../model/saved-list';
import type { Directory } from '../../model/workspace';
import type { Note, Surroundings } from '../dialect';
import { NO_NAMES } from '../no-names';
import { type Rpn, related, rpn, textTest, word } from './rpn';

export interface FieldUse {
  /** `field:Name`. */
  readonly value: Rpn;
  readonly name: string;
  /** Absent when the workspace has no such field. */
  readonly field?: CustomField;
}

/** Lends a dialect the workspace's names, and gathers the options and notes of one reading. */
export class Reader {
  readonly directory: Directory;
  readonly clock: Clock;
  readonly notes: Note[] = [];
  /** Told only if done items end up shown. */
  readonly notesIfDoneShown: Note[] = [];
  /** Done and archived items are turned on afterwards, if the filter asks for them. */
  readonly options: { -readonly [Name in keyof ListOptions]?: ListOptions[Name] } = {};

  constructor({ directory = NO_NAMES, clock }: Surroundings) {
    this.directory = directory;
    this.clock = clock;
  }

  /** The result may match other items than the source would. */
  differs(message: string): void {
    this.notes.push({ kind: 'differs', message });
  }

  remark(message: string): void {
    this.notes.push({ kind: 'remark', message });
  }

  doubt(message: string): void {
    this.notes.push({ kind: 'remark', message, isDoubt: true });
  }

  /** Sets the search box to look for the text as one phrase. */
  searchFor(phrase: string): void {
    const pieces = phrase.split(/["“”]/).filter((piece) => piece.trim() !== '');
    if (/["“”]/.test(phrase)) this.differs(`The search leaves out the quotation marks of ${code(phrase)}.`);
    if (pieces.length > 0)
      this.options.search = pieces.map((piece) => (/\s/.test(piece) ? `"${piece}"` : piece)).join(' ');
  }

  /** `field` is a name from `fieldsOf`; without one, the key is reported as lost. */
  sortBy(theirName: string, field: string | undefined, descending: boolean): void {
    const { sort = [] } = this.options;
    if (field === undefined || sort.length === MOST_SORT_KEYS)
      this.notes.push({ kind: 'option', message: `The list cannot be sorted by ${code(theirName)}.` });
    else if (!sort.some((key) => key.field === field))
      this.options.sort = [...sort, { field, ...(descending && { descending }) }];
  }

  limitTo(rows: number): void {
    if (Number.isSafeInteger(rows) && rows > 0) this.options.limit = rows;
    else this.notes.push({ kind: 'option', message: `A list cannot be limited to ${rows} rows.` });
  }

  skip(rows: number): void {
    if (Number.isSafeInteger(rows) && rows > 0) this.options.offset = rows;
    else if (rows !== 0) this.notes.push({ kind: 'option', message: `A list cannot skip ${rows} rows.` });
  }

  /** Reports what else a request sets, such as a cursor, which a list has no place for. */
  passOver(settings: Readonly<Record<string, unknown>>): void {
    for (const [name, value] of Object.entries(settings)) {
      if (value)
        this.notes.push({ kind: 'option', message: `A list has no ${code(name)}, so that is left out.` });
    }
  }

  label(name: string): Rpn {
    const isTakenByGroup = groupsNamed(this.directory.catalog, name).length > 0;
    return isTakenByGroup ? textTest(rpn`labels`, 'equals', name, true) : word('@', name);
  }

  /** By name, which reads better, where that finds the same people as the id, e-mail address or name given. */
  person(role: 'assignee:' | 'creator:', key: string): Rpn {
    const { catalog, settings } = this.directory;
    const [id, ...others] = peopleNamed(catalog, settings, key);
    const title = catalog.people.find((person) => person.id === id)?.title;
    if (!title || others.length > 0 || foldName(key) === 'me') return word(role, key);
    return word(role, peopleNamed(catalog, settings, title).join() === id ? title : key);
  }

  /** Lies below the project or category with that id, or else that name. */
  inside(key: string): Rpn {
    const { containers } = this.directory;
    const title = containers.find(({ id }) => id === key)?.title;
    const namesakes = findNamed(containers, title ?? key).length;
    if (title === undefined && namesakes > 0) return word('#', key);
    if (title === undefined && containers.length > 0)
      this.doubt(`No project or category has the id ${code(key)}.`);
    const isPlain = title && namesakes === 1 && foldName(title) !== 'inbox';
    return isPlain ? word('#', title) : related('anyAncestor', word('id:', key));
  }

  /** A custom field by its id or name. One that the workspace lacks goes by `otherwise`. */
  customField(key: string, otherwise = key): FieldUse {
    const { fields } = this.directory.catalog;
    const field =
      fields.find(({ id }) => id === key) ?? findNamed(fields, key)[0] ?? findNamed(fields, otherwise)[0];
    const name = field?.title ?? otherwise;
    return { value: word('field:', name), name, field };
  }

  /** A field of the other tool that our model lacks. */
  foreignField(theirName: string, name = theirName): FieldUse {
    const use = this.customField(theirName, name);
    this.remark(
      `Listsmith has no ${code(theirName)} of its own, so it is read as the custom field ${code(use.name)}.`,
    );
    return use;
  }

  /** A relation of the other tool that our model lacks, to an item that passes the body. */
  foreignLink(theirName: string, body: Rpn, name = theirName): Rpn {
    const link = this.customField(theirName, name).name;
    this.remark(`Listsmith has no ${code(theirName)} of its own, so it is read as the link ${code(link)}.`);
    return related('link:', body, link);
  }
}
