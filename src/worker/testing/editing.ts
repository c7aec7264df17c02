import type { Engine } from '../../engine/engine';
import { planOf } from '../editing-plan';

export const NOW = Date.UTC(2026, 2, 18, 10, 30);

/** Carries a request out as the worker does, through JSON as in the journal, and returns its plan. */
export function perform(engine: Engine, request: object, now = NOW) {
  const plain = JSON.parse(JSON.stringify(request));
  const plan = JSON.parse(JSON.stringify(planOf(engine, plain, plain.targets ?? [], now)));
  engine.apply(plan.edit);
  return plan;
}

/** What a workspace holds, whatever the order of its items. No custom fields at all is the same as none set. */
export function contentsOf({ store, catalog }: Engine) {
  const items = [...store.items].map((item) => [item.id, { ...item, fields: item.fields ?? {} }]);
  return JSON.parse(JSON.stringify({ items: Object.fromEntries(items), catalog }));
}
