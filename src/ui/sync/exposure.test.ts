import { expect, test } from 'vitest';
import { isExposed, withLoginMoved } from './exposure';

test.each([
  ['http://192.168.1.4:5984/tasks', true],
  ['HTTP://ada:secret@couch.example.com/tasks', true],
  ['http://localhost.example.com/tasks', true],
  ['http://localhost:5984/tasks', false],
  ['http://127.0.0.1:5984/tasks', false],
  ['http://[::1]:5984/tasks', false],
  ['https://couch.example.com/tasks', false],
  ['couch.example.com/tasks', false],
  ['', false],
])('%s is exposed: %s', (address, exposed) => expect(isExposed(address)).toBe(exposed));

test('a login in the address moves to its boxes, and other text stays as typed', () => {
  const typed = { address: 'https://ada:p%40ss@example.com/tasks', user: '', password: '', keep: true };
  expect(withLoginMoved(typed)).toEqual({
    address: 'https://example.com/tasks',
    user: 'ada',
    password: 'p@ss',
    keep: true,
  });
  const plain = { ...typed, address: 'example.com/tasks/', user: 'bo' };
  expect(withLoginMoved(plain)).toBe(plain);
});
