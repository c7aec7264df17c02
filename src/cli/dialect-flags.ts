import { type Dialect, DialectError, type Surroundings } from '../dialects/dialect';
import { DIALECTS } from '../dialects/dialects';
import { type Read, readFilter } from '../dialects/read-filter';
import { withCaret } from './caret';
import { Failure } from './failure';
import type { Flags } from './flags';
import { report } from './terminal';

export const DIALECT_NAMES = DIALECTS.map(({ name }) => name);

export function dialectOf<Name extends string>(flags: Flags<Name>, flag: Name): Dialect | undefined {
  const name = flags.choice(flag, DIALECT_NAMES);
  return DIALECTS.find((dialect) => dialect.name === name);
}

/** Its notes go to standard error. */
export function readIn(dialect: Dialect, text: string, surroundings: Surroundings): Read {
  try {
    const read = readFilter(dialect, text, surroundings);
    for (const { message } of read.notes) report('warning', message);
    return read;
  } catch (error) {
    if (!(error instanceof DialectError)) throw error;
    const { message, at } = error;
    throw new Failure(at === undefined ? message : withCaret(message, text, { from: at, to: at + 1 }));
  }
}
