import type { Moment } from '../model/days';
import type { HookKey } from '../storage/hook-records';
import { storedUrl } from '../storage/hooks';
import { readNext, settle } from './outbox';
import { attempt } from './post';
import type { Surroundings } from './surroundings';

/** Sends a hook's deliveries in order, for as long as it can. Resolves to when a failed one is due again. */
export async function deliver(key: HookKey, around: Surroundings): Promise<Moment | undefined> {
  for (;;) {
    const { record, delivery } = await readNext(key);
    if (!record?.on || record.isDisabled || !delivery) return undefined;
    if (record.retry && record.retry.at > around.now()) return record.retry.at;
    const { url } = record.on;
    if (url !== (await storedUrl(key))) return undefined;
    await settle(
      record,
      await attempt({ url, secret: record.secret, number: record.failures + 1 }, delivery, around),
    );
  }
}
