import { isLoopback } from '../../couch/address';
import type { Attempt, HookProblem, HookStatus } from '../../hooks/status';
import { MINUTE_MS, type Moment } from '../../model/days';
import { refusalOfHookUrl } from '../../model/hook';
import { counted } from '../counted';
import type { Standing } from './standing';

const SHORTEST_SECRET = 16;
const LONGEST_SECRET = 256;

const PROBLEM_NAMES: Readonly<Record<HookProblem['kind'], string>> = {
  status: 'Refused',
  redirect: 'Redirect',
  cors: 'CORS refusal',
  mixed: 'Mixed content',
  unreachable: 'Unreachable',
  timeout: 'Timed out',
  offline: 'Offline',
};

export function refusalOfSecret(secret: string): string | undefined {
  if (secret.length < SHORTEST_SECRET) return `Use at least ${SHORTEST_SECRET} characters.`;
  return secret.length > LONGEST_SECRET ? `Use at most ${LONGEST_SECRET} characters.` : undefined;
}

/** Whether what is sent there crosses a network unencrypted. */
export function isUnencrypted(url: string): boolean {
  if (refusalOfHookUrl(url)) return false;
  const { protocol, host } = new URL(url);
  return protocol === 'http:' && !isLoopback(host);
}

/** As the browser reads it, which a URL written to mislead would hide. */
function hostOf(url: string): string {
  return refusalOfHookUrl(url) ? 'the URL below' : new URL(url).host;
}

export function outcomeOf({ status, problem }: Pick<Attempt, 'status' | 'problem'>): string {
  if (!problem) return `Delivered${status ? ` (${status})` : ''}`;
  return `${PROBLEM_NAMES[problem.kind]}${status ? ` (${status})` : ''}`;
}

export function waitUntil(at: Moment, now: Moment): string {
  const seconds = Math.ceil((at - now) / 1000);
  if (seconds <= 0) return 'now';
  if (seconds < 60) return `in ${seconds} s`;
  const minutes = Math.round((at - now) / MINUTE_MS);
  if (minutes < 60) return `in ${minutes} min`;
  return `in ${Math.floor(minutes / 60)} h${minutes % 60 > 0 ? ` ${minutes % 60} min` : ''}`;
}

/** A headline, and what the user should know beyond it. */
export function summaryOf(standing: Standing, url: string, status: HookStatus | undefined): [string, string] {
  const host = hostOf(url);
  const cause = status?.problem?.message ?? '';
  switch (standing) {
    case 'foreign':
      return [
        'Off on this device',
        `This webhook came with a file, a sync or a copied list. It would send this list’s items to ${host}, so turn it on only if you trust that address.`,
      ];
    case 'moved':
      return [
        'Off, since its URL was changed',
        `Here it last sent to ${status?.knownUrl}. It would now send this list’s items to ${host}, so turn it on only if you trust that address.`,
      ];
    case 'off':
      return ['Off', 'Nothing is sent, and what changes meanwhile will not be sent later.'];
    case 'starting':
      return ['Starting…', 'Listsmith is noting what the list holds now.'];
    case 'unanswered':
      return ['Paused: the filter cannot be answered', status?.filterProblem ?? ''];
    case 'stalled':
      return ['Changes cannot be queued', `${status?.fault} They are not lost, and Listsmith keeps trying.`];
    case 'offline':
      return ['Offline', 'Events are queued, and are sent when this device is back online.'];
    case 'failing':
      return [`Failing: ${counted(status?.failures ?? 0, 'try', 'tries')} so far`, cause];
    case 'disabled':
      return [`Disabled after ${status?.failures} failures in a row`, cause];
    default:
      return ['On', `While this workspace is open, changes to the list go to ${host}.`];
  }
}
