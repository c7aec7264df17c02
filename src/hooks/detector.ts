import type { RegexRunner } from '../engine/query';
import { currentZone } from '../model/clock';
import type { Moment } from '../model/days';
import { isSame } from '../model/edit';
import type { Writing } from '../storage/database';
import type { Delivery, HookRecord } from '../storage/hook-records';
import { getHook, readHooks, writeHooks } from '../storage/hooks';
import { readSince } from '../storage/workspaces';
import { advance, type Watch } from './advance';
import { boundaryAfter, pause } from './asking';
import { Members } from './members';
import { enqueue } from './outbox';
import { deliveryOf, type ListEvent } from './payload';
import { readSeen, type Seen, writeSeen } from './seen';
import type { Surroundings } from './surroundings';

interface Known {
  readonly seen: Seen;
  /** By the id of the hook's turning on. */
  watches: ReadonlyMap<string | undefined, Watch>;
  /** The time between these two changes no answer in this zone. */
  calm?: { readonly from: Moment; readonly until: Moment; readonly zone: string };
}

interface Finding {
  readonly hook: HookRecord;
  readonly watch: Watch;
  readonly deliveries: readonly Delivery[];
}

const EVENTS_BETWEEN_PAUSES = 1000;

const isNews = ({ hook, watch, deliveries }: Finding): boolean =>
  deliveries.length > 0 ||
  watch.members?.isWritten === false ||
  hook.filterProblem !== watch.filterProblem ||
  hook.fault !== undefined;

async function store(
  transaction: Writing,
  { watch, deliveries }: Finding,
  record: HookRecord,
): Promise<void> {
  const { members, filterProblem } = watch;
  await members?.write(transaction, record);
  const queued = await enqueue(transaction, record, deliveries);
  await transaction
    .objectStore('hooks')
    .put({ ...queued, hasBaseline: members !== undefined, filterProblem, fault: undefined });
}

/**
 * Turns what has changed in a stored workspace into queued deliveries. They are committed together with
 * what was seen, so an event is neither lost nor repeated, wherever the work is cut off.
 */
export class Detector {
  #known: Known | undefined;

  constructor(
    private readonly workspaceId: string,
    private readonly runRegex: RegexRunner,
    private readonly around: Pick<Surroundings, 'appUrl' | 'now'>,
  ) {}

  /** One call at a time. Resolves to when time alone can next change a list. */
  async look(): Promise<Moment | undefined> {
    const kept = this.#known;
    // What is in memory runs ahead of storage until the commit, so it is kept only after one.
    this.#known = undefined;
    const hooks = (await readHooks(this.workspaceId)).filter(({ on }) => on);
    const seen = hooks.length > 0 && (kept?.seen ?? (await readSeen(this.workspaceId, this.runRegex)));
    if (!seen) return undefined;
    const known: Known = kept ?? { seen, watches: new Map() };
    if (!(await this.#catchUp(known, hooks))) return this.look();
    this.#known = known;
    return known.calm?.until;
  }

  /** False if what is known no longer fits what is stored. */
  async #catchUp(known: Known, hooks: readonly HookRecord[]): Promise<boolean> {
    const { seen, calm } = known;
    const reading = await readSince(this.workspaceId, seen.pageMap);
    if (!reading) return true;
    const { pages, catalog, settings, lists } = reading;
    const [now, zone] = [this.around.now(), currentZone()];
    const hasChanged = pages.size > 0 || !isSame({ catalog, settings, lists }, seen.outline);
    const isCalm = calm?.zone === zone && calm.from <= now && now < calm.until;
    if (!hasChanged && isCalm && hooks.every(({ on, fault }) => known.watches.has(on?.id) && !fault))
      return true;
    // Moments fall on other days in another zone, so nothing that was worked out before can be kept.
    if (calm && calm.zone !== zone) seen.engine.setSettings({ ...seen.outline.settings });

    const watched = new Map<HookRecord, Watch>();
    for (const hook of hooks)
      watched.set(hook, known.watches.get(hook.on?.id) ?? (await this.#watchOf(hook, seen)));
    known.watches = new Map(Array.from(watched, ([{ on }, watch]) => [on?.id, watch]));
    const events = await advance(seen, reading, [...watched.values()], now);
    known.calm = { from: now, until: await boundaryAfter(seen.engine, now), zone };
    const findings: Finding[] = [];
    for (const [hook, watch] of watched)
      findings.push({
        hook,
        watch,
        deliveries: await this.#deliveriesOf(events.get(watch) ?? [], hook, now),
      });
    if (!hasChanged && !seen.unstored && !findings.some(isNews)) return true;

    return writeHooks(async (transaction) => {
      const stillOn = new Map<Finding, HookRecord>();
      for (const finding of findings) {
        const record = await getHook(transaction, finding.hook);
        if (record && record.on?.id === finding.hook.on?.id) stillOn.set(finding, record);
      }
      if (stillOn.size === 0 || !(await writeSeen(transaction, this.workspaceId, seen, pages))) return false;
      for (const [finding, record] of stillOn) await store(transaction, finding, record);
      return true;
    });
  }

  async #watchOf(hook: HookRecord, seen: Seen): Promise<Watch> {
    const members = hook.hasBaseline && !seen.unstored ? await Members.read(hook) : undefined;
    return { listId: hook.listId, members };
  }

  async #deliveriesOf(events: readonly ListEvent[], hook: HookRecord, now: Moment): Promise<Delivery[]> {
    const deliveries: Delivery[] = [];
    for (const event of events)
      if (deliveries.push(deliveryOf(event, hook, this.around.appUrl, now)) % EVENTS_BETWEEN_PAUSES === 0)
        await pause();
    return deliveries;
  }
}
