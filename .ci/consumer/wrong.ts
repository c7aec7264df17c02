// Only checked, never run. The check fails if one of these calls is accepted.
import { parse, print, query, read, translate } from 'listsmith';

const workspace = await read('tasks.csv');
// @ts-expect-error: no such dialect
await translate({ filter: '@a', to: 'sql' });
// @ts-expect-error: no such field
await query(workspace, { sort: ['dueDat'] });
// @ts-expect-error: only `read` makes a workspace
await query({ lists: [], warnings: [] });
// @ts-expect-error: a workspace is no filter
print(workspace);
// @ts-expect-error: a filter does not show its tree
parse('@a').children;
// @ts-expect-error: a day may be unset
(await query(workspace)).nodes.map(({ dueDate }) => dueDate.length);
