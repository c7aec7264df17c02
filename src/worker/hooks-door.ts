import type { Surroundings } from '../hooks/post';
import type { Sender } from '../hooks/sender';
import { type Attempt, type HookStatus, statusOf } from '../hooks/status';
import { isSame } from '../model/edit';
import { describeFailure } from '../storage/failure';
import type { HookKey } from '../storage/hook-records';
import { readHooks } from '../storage/hooks';
import { onAnyWrite } from '../storage/tabs';
import { RegexPool } from './regex-pool';

type Listener = (workspaceId: string, statuses: readonly HookStatus[]) => void;
type Controls = typeof import('../hooks/controls');

interface Open {
  readonly workspaceId: string;
  /** What the page was last told. */
  told?: readonly HookStatus[];
  sender?: Sender;
}

let appUrl = '';
let listener: Listener | undefined;
let open: Open | undefined;
let refreshing = Promise.resolve();
let isRefreshWaiting = false;

const around = (): Surroundings => ({ appUrl, now: () => Date.now(), isOnline: () => navigator.onLine });

async function startSender(of: Open): Promise<void> {
  const { Sender } = await import('../hooks/sender');
  if (of !== open) return;
  const regexes = new RegexPool();
  of.sender = new Sender(of.workspaceId, (job) => regexes.run(job), around(), navigator.locks);
  void of.sender.ended.then(() => regexes.close());
}

async function readAndTell(of: Open): Promise<void> {
  const { workspaceId } = of;
  if (!of.told && (await readHooks(workspaceId)).length > 0)
    await (await import('../hooks/controls')).forgetOfDeletedLists(workspaceId);
  const statuses = (await readHooks(workspaceId)).map(statusOf);
  if (of !== open) return;
  if (!isSame(of.told, statuses)) listener?.(workspaceId, statuses);
  of.told = statuses;
  if (statuses.every(({ state }) => state === 'off')) {
    of.sender?.leave();
    of.sender = undefined;
  } else if (!of.sender) await startSender(of);
}

function refresh(): void {
  if (isRefreshWaiting) return;
  isRefreshWaiting = true;
  refreshing = refreshing.then(async () => {
    isRefreshWaiting = false;
    // The page says when storage fails, and the next write brings another try.
    if (open && listener) await readAndTell(open).catch(() => undefined);
  });
}

/** Call it when a workspace opens. */
export function followHooks(workspaceId: string): void {
  open?.sender?.leave();
  open = { workspaceId };
  refresh();
}

/** Nothing is detected or sent until the page has called it. */
function watchHooks(pageUrl: string, next: Listener): void {
  if (!listener) {
    onAnyWrite((of) => {
      open?.sender?.wake();
      if (of === 'hooks' || open?.told?.length !== 0) refresh();
    });
    addEventListener('online', () => open?.sender?.noticeOnline());
  }
  [appUrl, listener] = [pageUrl, next];
  if (open) followHooks(open.workspaceId);
}

function control<Rest extends unknown[], Result>(
  choose: (controls: Controls) => (key: HookKey, ...rest: Rest) => Promise<Result>,
): (workspaceId: string, listId: string, ...rest: Rest) => Promise<Result> {
  return async (workspaceId, listId, ...rest) =>
    choose(await import('../hooks/controls'))({ workspaceId, listId }, ...rest).catch((error: unknown) => {
      throw new Error(describeFailure(error));
    });
}

export const hooksDoor = {
  watchHooks,
  turnHookOn: control(({ turnOn }) => turnOn),
  turnHookOff: control(({ turnOff }) => turnOff),
  forgetHook: control(({ forget }) => forget),
  hookSecret: control(({ secret }) => secret),
  setHookSecret: control(({ setSecret }) => setSecret),
  newHookSecret: control(({ newSecret }) => newSecret),
  testHook: control(
    ({ test }) =>
      (key, url: string): Promise<Attempt> =>
        test(key, url, around()),
  ),
  sendHeldEvents: control(({ sendHeld }) => sendHeld),
  skipHeldEvents: control(({ skipHeld }) => skipHeld),
  discardHookEvents: control(({ discard }) => discard),
  retryHook: control(({ retry }) => retry),
};
