import { type Dialect, DialectError, type Surroundings } from './dialect';
import { DIALECTS } from './dialects';
import { LONGEST_SOURCE, readFilter } from './read-filter';

function canRead(dialect: Dialect, source: string, surroundings: Surroundings): boolean {
  try {
    readFilter(dialect, source, surroundings);
    return true;
  } catch (error) {
    if (error instanceof DialectError) return false;
    throw error;
  }
}

/** Of the dialects that the text looks most like, the first that can read it; else the first, for its error. */
export function recognise(source: string, surroundings: Surroundings): Dialect | undefined {
  if (source.trim() === '' || source.length > LONGEST_SOURCE) return undefined;
  const scores = DIALECTS.map((dialect) => dialect.recognises(source));
  const best = Math.max(1, ...scores);
  const likeliest = DIALECTS.filter((_, index) => scores[index] === best);
  return likeliest.find((dialect) => canRead(dialect, source, surroundings)) ?? likeliest[0];
}
