import { capitalise } from '../../language/display';
import type { IsoDay, Moment } from '../../model/days';
import { isObject } from '../../model/shapes';
import type { FieldDraft } from '../draft';
import type { Problem } from '../reading';
import type { Source } from '../source';
import { looksLikeDate, orderShownBy, parseDate } from '../table/dates';
import { linesOf } from './json-lines';
import { type JsonObject, membersOf } from './shapes';
import { dayAndTimeOf, momentOf, parseEpoch, parseStamp, type Stamp, writtenDay } from './times';

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** These tools write ISO 8601 or epoch times. Another spelling is taken where it can mean only one day. */
function stampOf(text: string): Stamp | undefined {
  const wall = parseEpoch(text);
  if (wall !== undefined) return { wall, hasTime: true, offset: 0 };
  const stamp = parseStamp(text);
  if (stamp || !looksLikeDate(text)) return stamp;
  const order = orderShownBy(text);
  const date = order === 'either' ? undefined : parseDate(text, order ?? 'day-first');
  return date && (date.time ? { wall: date.moment, hasTime: true, offset: 0 } : parseStamp(date.day));
}

/** What a thing goes by: itself, or the name of an object. */
export function nameOf(value: unknown): string | undefined {
  if (!isObject(value)) return asText(value);
  const names = ['name', 'title', 'username', 'text', 'identifier', 'email', 'url', 'number', 'id'];
  return names.map((name) => asText(value[name])).find(Boolean);
}

/** `startedAt` and `started_at` become "Started at". */
export function headingOf(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\b(id|url|uuid|sla)\b/g, (word) => word.toUpperCase());
  return capitalise(words);
}

/** A field whose type is told from its value; undefined if no type fits. */
export function fieldOf(title: string, value: unknown): FieldDraft | undefined {
  if (typeof value === 'boolean') return { title, type: 'checkbox', value: value || undefined };
  if (typeof value === 'number') return Number.isFinite(value) ? { title, type: 'number', value } : undefined;
  if (typeof value === 'string') {
    const stamp = /^\d{8}$/.test(value) ? undefined : parseStamp(value);
    return stamp ? { title, type: 'day', value: dayAndTimeOf(stamp).day } : { title, type: 'text', value };
  }
  const names = membersOf(value)?.map(nameOf);
  if (names)
    return names.every((name) => name !== undefined) ? { title, type: 'choices', value: names } : undefined;
  const name = nameOf(value);
  return name || Object.keys(value ?? {}).length === 0 ? { title, type: 'choice', value: name } : undefined;
}

/** An object of a JSON export. Any property may be absent; one that cannot be read is reported and left unset. */
export class Entry {
  private readonly used = new Set<string>();

  constructor(
    readonly json: JsonObject,
    private readonly problems: Problem[],
    readonly line?: number,
  ) {}

  report(message: string): void {
    this.problems.push(this.line === undefined ? { message } : { message, line: this.line });
  }

  read<Value>(name: string, kind: string, convert: (value: unknown) => Value | undefined): Value | undefined {
    this.used.add(name);
    const value = this.json[name];
    if (isBlank(value)) return undefined;
    const converted = convert(value);
    if (converted === undefined) {
      const shown = typeof value === 'object' ? '' : `, “${String(value).slice(0, 80)}”,`;
      this.report(`The value of ${name}${shown} is not ${kind}, so it was left out.`);
    }
    return converted;
  }

  text(name: string): string | undefined {
    return this.read(name, 'text', asText);
  }

  /** Every item needs a title, so one without is given a stand-in. */
  title(name: string, standIn = 'Untitled'): string {
    const title = this.text(name)?.trim();
    if (!title) this.report(`An entry has no ${name}, so it is called “${standIn}”.`);
    return title || standIn;
  }

  number(name: string): number | undefined {
    return this.read(name, 'a number', (value) => {
      const number = Number(asText(value));
      return Number.isFinite(number) ? number : undefined;
    });
  }

  /** A length of time, in any unit. */
  amount(name: string): number | undefined {
    return this.read(name, 'a length of time', (value) => {
      const amount = Number(asText(value));
      return amount >= 0 && amount <= Number.MAX_SAFE_INTEGER ? amount : undefined;
    });
  }

  flag(name: string): boolean | undefined {
    return this.read(name, 'true or false', (value) => {
      const text = typeof value === 'object' ? '' : String(value);
      return /^(true|false|1|0)$/i.test(text) ? /^(true|1)$/i.test(text) : undefined;
    });
  }

  oneOf<Value>(name: string, values: ReadonlyMap<string, Value>): Value | undefined {
    const kind = `one of ${[...values.keys()].join(', ')}`;
    return this.read(name, kind, (value) => values.get(asText(value)?.trim().toLowerCase() ?? ''));
  }

  stamp(name: string): Stamp | undefined {
    return this.read(name, 'a date', (value) => stampOf(asText(value) ?? ''));
  }

  moment(name: string): Moment | undefined {
    const stamp = this.stamp(name);
    return stamp && momentOf(stamp);
  }

  day(name: string): IsoDay | undefined {
    const stamp = this.stamp(name);
    return stamp && writtenDay(stamp);
  }

  localDay(name: string): IsoDay | undefined {
    const stamp = this.stamp(name);
    return stamp && dayAndTimeOf(stamp).day;
  }

  /** A plain value stands for an object that has only the property `short`. */
  private inner(value: unknown, short: string): Entry | undefined {
    if (isObject(value)) return new Entry(value, this.problems, this.line);
    return asText(value) === undefined ? undefined : new Entry({ [short]: value }, this.problems, this.line);
  }

  child(name: string, short = 'name'): Entry | undefined {
    return this.read(name, 'an object', (value) => this.inner(value, short));
  }

  list(name: string, short = 'name'): Entry[] {
    return (this.read(name, 'a list', membersOf) ?? []).flatMap((member) => {
      const entry = this.inner(member, short);
      if (!entry) this.report(`An entry of ${name} cannot be read, so it was left out.`);
      return entry ?? [];
    });
  }

  /** The names in a list, or in one text with commas. */
  names(name: string): string[] {
    const names = this.read(name, 'a list', (value) => {
      const all = typeof value === 'string' ? value.split(',') : membersOf(value)?.map(nameOf);
      return all?.every((each) => each !== undefined) ? all : undefined;
    });
    return (names ?? []).map((each) => each.trim()).filter(Boolean);
  }

  /** Whatever has not been read yet, as custom fields. */
  rest(ignored?: RegExp, titleOf = headingOf): FieldDraft[] {
    return Object.keys(this.json)
      .filter((name) => !this.used.has(name) && !ignored?.test(name))
      .flatMap((name) => this.read(name, 'a plain value', (value) => fieldOf(titleOf(name), value)) ?? []);
  }
}

export function entriesOf(source: Source, values: readonly unknown[], problems: Problem[]): Entry[] {
  const lines = linesOf(source, values);
  return values.flatMap((value, index) => {
    if (isObject(value)) return new Entry(value, problems, lines.get(value));
    problems.push({ message: `Entry ${index + 1} is not an object, so it was left out.` });
    return [];
  });
}

export function colorOf(entry: Entry, name: string): string | undefined {
  return /^#[\da-f]{6}$/i.exec(entry.text(name) ?? '')?.[0].toLowerCase();
}
