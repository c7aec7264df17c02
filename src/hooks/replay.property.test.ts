import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Item } from '../model/item';
import { readWorkspace } from '../storage/workspaces';
import { turnOn } from './controls';
import { deliver } from './courier';
import { failNextPut, Hooked, receiver, START, task, useReceiver } from './testing/hooked';

useReceiver();

const HOUR = 3_600_000;
const id = fc.constantFrom('a', 'b', 'c', 'd');
const values = fc.record(
  {
    title: fc.constantFrom('one', 'two', 'skip me'),
    done: fc.constantFrom(true, null, null),
    snoozedUntil: fc.nat(60).map((hours) => START + hours * HOUR),
  },
  { requiredKeys: [] },
);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('edit'), id, values }) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('look', 'send') }) },
  fc.record({ kind: fc.constant('delete'), id }),
  fc.record({ kind: fc.constant('wait'), hours: fc.nat(20) }),
  fc.record({ kind: fc.constant('answer'), status: fc.constantFrom(200, 500) }),
  fc.record({ kind: fc.constant('restart') }),
  fc.record({ kind: fc.constant('fail'), store: fc.constantFrom('hooks', 'hookMembers', 'hookSeen') }),
);

const isMember = ({ done, title, snoozedUntil = 0 }: Item, now: number) =>
  !done && !title.includes('skip') && snoozedUntil <= now;

/** The titles that a receiver holds, by id. Each event must fit what came before. */
function replay() {
  const [bodies, titles] = [new Map<string, string>(), new Map<unknown, unknown>()];
  for (const { id, text, body } of receiver.received) {
    expect(bodies.get(id) ?? text).toBe(text);
    if (bodies.has(id)) continue;
    bodies.set(id, text);
    const { action, data, updatedFrom } = body;
    expect(titles.has(data.id)).toBe(action !== 'create');
    if (action === 'update') expect(updatedFrom?.title ?? data.title).toBe(titles.get(data.id));
    if (action === 'remove') titles.delete(data.id);
    else titles.set(data.id, data.title);
  }
  return titles;
}

test('through edits, time, restarts and failures, replaying the deliveries gives the list', async () => {
  const actions = new Set<string>();
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
    receiver.received.length = 0;
    receiver.status = 200;
    const hooked = await Hooked.with('isSnoozed ! title:skip ! &&', []);
    for (const step of steps) {
      if (step.kind === 'edit')
        await hooked.save({ items: [{ id: step.id, set: step.values, over: task(step.id) }] });
      else if (step.kind === 'delete') await hooked.remove(step.id);
      else if (step.kind === 'wait') hooked.now += step.hours * HOUR;
      else if (step.kind === 'answer') receiver.status = step.status;
      else if (step.kind === 'restart') hooked.restart();
      else if (step.kind === 'look') await hooked.detector.look();
      else if (step.kind === 'send') await deliver(hooked.key, hooked.around);
      else if (step.kind === 'fail') {
        const mend = failNextPut(step.store);
        await hooked.round().catch((error) => expect(error.name).toBe('QuotaExceededError'));
        mend();
      }
    }
    receiver.status = 200;
    await turnOn(hooked.key, receiver.url);
    await hooked.round();
    const members = (await readWorkspace(hooked.key.workspaceId)).data.items.filter((item) =>
      isMember(item, hooked.now),
    );
    expect(replay()).toEqual(new Map(members.map(({ id, title }) => [id, title])));
    expect(await hooked.status()).toMatchObject({ queued: 0, held: 0 });
    for (const { body } of receiver.received) actions.add(body.action);
  });
  await fc.assert(property, { seed: 9, numRuns: 30 });
  expect(actions).toEqual(new Set(['create', 'update', 'remove']));
}, 60_000);
