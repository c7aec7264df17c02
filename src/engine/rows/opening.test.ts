import { expect, test } from 'vitest';
import { valuesOf } from '../field-values';
import { engineOf, queryOf, sortBy } from '../testing/engines';

const items = Array.from({ length: 5000 }, (_, n) => ({
  id: `t${n}`,
  title: `Step ${(n * 31) % 17}`,
  rank: n % 7,
  parentId: n > 50 ? `t${n % 41}` : undefined,
  priority: n % 4,
  estimateMs: n % 3 === 0 ? undefined : (n % 11) * 60_000,
  status: ['Open', 'open', 'Late', undefined][n % 5],
}));

test.each([
  ['estimate title', undefined, '', true],
  ['-estimate -title priority', 'priority', '', true],
  ['title', 'status', '', true],
  ['field:gone estimate title', undefined, 'id:t7 id:t90 ||', true],
  ['estimate title', 'priority', 'id:none', true],
  ['title estimate', undefined, '', false],
  ['dueDate title', undefined, '', false],
])(
  'sorted by %s, grouped by %s, the first page of “%s” is the same at once and later',
  async (keys, groupBy, text, isQuick) => {
    const engine = engineOf(items);
    const query = queryOf(text, { sort: sortBy(keys), groupBy });
    const request = { first: 250, skip: 6, fields: ['title'] };
    const early = await engine.run(query);
    const page = await early.page(request);
    expect(valuesOf(await engine.evaluatorFor(query), 'title').isUnranked()).toBe(isQuick);

    const next = await early.page({ first: 50, after: page.pageInfo.endCursor });
    early.prepare();
    const late = await engine.run(query);
    expect([early.summary, page]).toEqual([late.summary, await late.page(request)]);
    expect(next).toEqual(await late.page({ first: 50, after: page.pageInfo.endCursor }));
  },
);
