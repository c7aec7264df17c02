import type { Moment } from '../model/days';

export interface Surroundings {
  /** The page's own address. */
  readonly appUrl: string;
  now(): Moment;
  isOnline(): boolean;
  readonly patienceMs?: number;
}

export function surroundingsOf(appUrl: string): Surroundings {
  return { appUrl, now: () => Date.now(), isOnline: () => navigator.onLine };
}
