import { expect, test } from 'vitest';
import { listOf } from '../engine/testing/engines';
import { readShareLink, writeShareLink } from '../formats/share/share-link';

test('a share link is the same with a hook as without', async () => {
  const list = listOf('Jobs', 'isDone');
  const hooked = { ...list, hook: { url: 'https://example.com/token' } };
  const link = await writeShareLink(hooked);
  expect(link).toBe(await writeShareLink(list));
  expect(await readShareLink(link)).not.toHaveProperty('hook');
});
