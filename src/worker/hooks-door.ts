import { type Attempt, type HookStatus, statusOf } from '../hooks/status';
import { surroundingsOf } from '../hooks/surroundings';
import { isSame } from '../model/edit';
import { describeFailure } from '../storage/failure';
import type { HookKey } from '../storage/hook-records';
import { readHooks } from '../storage/hooks';
import { onAnyWrite } from '../storage/tabs';
import { startHooksThread } from './hooks-thread';

type Listener = (workspaceId: string, statuses: readonly HookStatus[]) => void;
type Controls = typeof import('../hooks/controls');

interface Open {
  readonly workspaceId: string;
  /** What the page was last told. */
  told?: readonly HookStatus[];
  endThread?: () => void;
}

let appUrl = '';
let listener: Listener | undefined;
let open: Open | undefined;
let refreshing = Promise.resolve();
let isRefreshWaiting = false;

async function readAndTell(of: Open): Promise<void> {
  const { workspaceId } = of;
  if (!of.told && (await readHooks(workspaceId)).length > 0)
    await (await import('../hooks/controls')).forgetOfDeletedLists(workspaceId);
  const statuses = (await readHooks(workspaceId)).map(statusOf);
  if (of !== open) return;
  if (!isSame(of.told, statuses)) listener?.(workspaceId, statuses);
  of.told = statuses;
  if (statuses.every(({ state }) => state === 'off')) {
    of.endThread?.();
    of.endThread = undefined;
  } else of.endThread ??= startHooksThread({ workspaceId, appUrl });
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
  open?.endThread?.();
  open = { workspaceId };
  refresh();
}

/** Nothing is detected or sent until the page has called it. */
function watchHooks(pageUrl: string, next: Listener): void {
  if (!listener) {
    onAnyWrite((of) => {
      if (of === 'hooks' || open?.told?.length !== 0) refresh();
    });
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
        test(key, url, surroundingsOf(appUrl)),
  ),
  sendHeldEvents: control(({ sendHeld }) => sendHeld),
  skipHeldEvents: control(({ skipHeld }) => skipHeld),
  discardHookEvents: control(({ discard }) => discard),
  retryHook: control(({ retry }) => retry),
};
