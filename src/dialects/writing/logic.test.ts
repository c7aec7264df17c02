import { expect, test } from 'vitest';
import { join, leaf, leavesOf } from './logic';

test('joining asks to merge each leaf with a bounded number of others', () => {
  let asked = 0;
  const leaves = Array.from({ length: 2000 }, (_, index) => leaf(index));
  expect(leavesOf(join('all', leaves, () => void asked++))).toHaveLength(2000);
  expect(asked).toBeLessThan(2000 * 50);
});
