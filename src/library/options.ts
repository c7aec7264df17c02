import { nearest } from '../language/checks/nearest';
import { type Moment, parseLocalMoment } from '../model/days';
import { isObject } from '../model/shapes';
import { ListsmithError } from './error';

/** Gives the value as the library uses it, or throws. Types do not bind callers in JavaScript. */
export type Check<Value> = (value: unknown, name: string) => Value;

/** Not `instanceof`, which fails for what another frame or a test runner's sandbox has made. */
export const isA = (kind: string, value: unknown): boolean =>
  Object.prototype.toString.call(value) === `[object ${kind}]`;

const isDate = (value: unknown): value is Date => isA('Date', value);

function shown(value: unknown): string {
  if (typeof value === 'string') return `“${value.length > 60 ? `${value.slice(0, 60)}…` : value}”`;
  if (isA('Promise', value)) return 'a promise: await it';
  if (isDate(value))
    return Number.isNaN(value.getTime()) ? 'an invalid Date' : `a Date in the year ${value.getFullYear()}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return isObject(value) ? 'this object' : String(value);
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new ListsmithError('option', `\`${name}\` takes ${expected}, not ${shown(value)}.`);
}

/** Refuses a value for which `read` gives undefined. */
export function taking<Value>(expected: string, read: (value: unknown) => Value | undefined): Check<Value> {
  return (value, name) => read(value) ?? refuse(name, expected, value);
}

export const aString: Check<string> = taking('a string', (value) =>
  typeof value === 'string' ? value : undefined,
);

export const aBoolean: Check<boolean> = taking('true or false', (value) =>
  typeof value === 'boolean' ? value : undefined,
);

export const aCount: Check<number> = taking('a whole number, 0 or more', (value) =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : undefined,
);

export const aMoment: Check<Moment> = taking('a Date, or a local time such as 2026-03-18T10:30', (value) => {
  if (typeof value === 'string') return parseLocalMoment(value);
  // A day is written with a year of four digits.
  return isDate(value) && value.getFullYear() >= 0 && value.getFullYear() <= 9999
    ? value.getTime()
    : undefined;
});

export function oneOf<Choice extends string>(choices: readonly Choice[]): Check<Choice> {
  return taking(`one of ${choices.join(', ')}`, (value) => choices.find((choice) => choice === value));
}

export function listOf<Value>(check: Check<Value>): Check<Value[]> {
  return (value, name) =>
    Array.isArray(value)
      ? Array.from(value, (entry, index) => check(entry, `${name}[${index}]`))
      : refuse(name, 'an array', value);
}

export const isPlain = (value: unknown): value is Record<string, unknown> => isA('Object', value);

export type Checked<Checks extends Record<string, Check<unknown>>> = {
  readonly [Name in keyof Checks]?: ReturnType<Checks[Name]>;
};

/** Leaves out those that are undefined. A misspelt option is refused, since it would change the answer unseen. */
export function readOptions<Checks extends Record<string, Check<unknown>>>(
  given: unknown,
  checks: Checks,
): Checked<Checks> {
  if (given === undefined) return {};
  const names = Object.keys(checks);
  if (!isPlain(given)) refuse('options', `an object such as { ${names[0]}: … }`, given);
  const entries = Object.entries(given).flatMap(([name, value]) => {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (check) return value === undefined ? [] : [[name, check(value, name)]];
    const meant = nearest(name, names);
    const advice = meant ? `Did you mean \`${meant}\`?` : `The options are ${names.join(', ')}.`;
    throw new ListsmithError('option', `Unknown option \`${name}\`. ${advice}`);
  });
  return Object.fromEntries(entries);
}
