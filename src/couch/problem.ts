export type ProblemKind =
  | 'address'
  | 'login'
  | 'forbidden'
  | 'missing'
  | 'cors'
  | 'mixed'
  | 'offline'
  | 'busy'
  | 'server'
  | 'cut'
  | 'foreign';

/** To a page, a proxy's "502 Bad Gateway" looks just like CORS turned off, so that too may pass. */
const PASSING: ProblemKind[] = ['offline', 'busy', 'server', 'cut', 'cors'];

/** Why a database could not be used. The message says what to do, and never holds the password. */
export class CouchProblem extends Error {
  override readonly name = 'CouchProblem';
  readonly kind: ProblemKind;
  /** Whether the same request may succeed later. */
  readonly isPassing: boolean;
  /** How long the server asked to be left alone. */
  readonly retryAfterMs?: number;

  constructor(kind: ProblemKind, message: string, retryAfterMs?: number) {
    super(message);
    this.kind = kind;
    this.isPassing = PASSING.includes(kind);
    this.retryAfterMs = retryAfterMs;
  }
}

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 60_000;
const LONGEST_ASKED_MS = 3_600_000;

/**
 * Milliseconds to wait after this many failures in a row, counted from 1. Chance takes off up to half, so that
 * devices do not all come back at once.
 */
export function delayAfter(
  failures: number,
  problem: Pick<CouchProblem, 'retryAfterMs'> | undefined,
  random: () => number,
): number {
  const doubled = Math.min(FIRST_DELAY_MS * 2 ** (failures - 1), LONGEST_DELAY_MS);
  const asked = Math.min(problem?.retryAfterMs ?? 0, LONGEST_ASKED_MS);
  return Math.round(Math.max(doubled * (1 - random() / 2), asked));
}
