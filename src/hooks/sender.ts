import type { RegexRunner } from '../engine/query';
import type { Moment } from '../model/days';
import { describeFailure } from '../storage/failure';
import { noteFault, readHooks } from '../storage/hooks';
import { deliver } from './courier';
import { Detector } from './detector';
import { Loop } from './loop';
import type { Surroundings } from './surroundings';

/**
 * Detects and sends for a workspace, until its thread ends: a request under way is then sent again by
 * whichever tab comes next. Returns what to call when anything has been stored.
 */
export function startSending(workspaceId: string, runRegex: RegexRunner, around: Surroundings): () => void {
  // Nothing was committed, so the next round does the same work again.
  const report = (error: unknown): Promise<void> => noteFault(workspaceId, describeFailure(error));
  const loop = (work: () => Promise<Moment | undefined>): Loop => new Loop({ work, report, now: around.now });

  const detector = new Detector(workspaceId, runRegex, around);
  // A slow receiver holds up neither the others nor detection, so each has a loop.
  const couriers = new Map<string, Loop>();
  const detecting = loop(async () => {
    for (const hook of await readHooks(workspaceId)) {
      if (!hook.on || couriers.has(hook.listId)) continue;
      couriers.set(
        hook.listId,
        loop(() => deliver(hook, around)),
      );
    }
    return detector.look();
  });
  return () => {
    for (const each of [detecting, ...couriers.values()]) each.wake();
  };
}
