import { test } from '@playwright/test';
import { BUDGET_KB, measureScripts } from '../script-sizes';
import { record } from './figures';

test('the JavaScript for first rows', async ({ browser }) => {
  const common = { table: 'JavaScript, gzipped, of page and workers', unit: 'kB' } as const;
  for (const [visit, { forRows, withEditor }] of Object.entries(await measureScripts(browser))) {
    record({
      ...common,
      what: `Needed for first rows, ${visit}`,
      ours: forRows,
      reach: { within: BUDGET_KB },
    });
    record({ ...common, what: `With the RPN editor’s colours and completion, ${visit}`, ours: withEditor });
  }
});
