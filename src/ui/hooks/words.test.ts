import { expect, test } from 'vitest';
import { isUnencrypted, outcomeOf, refusalOfSecret, summaryOf, waitUntil } from './words';

test.each([
  [-5, 'now'],
  [4200, 'in 5 s'],
  [59_500, 'in 1 min'],
  [3_590_000, 'in 1 h'],
  [5_400_000, 'in 1 h 30 min'],
])('a wait of %i ms reads “%s”', (wait, words) => {
  expect(waitUntil(1000 + wait, 1000)).toBe(words);
});

test('a secret has 16 to 256 characters', () => {
  expect([15, 16, 256, 257].map((length) => refusalOfSecret('x'.repeat(length)))).toEqual([
    'Use at least 16 characters.',
    undefined,
    undefined,
    'Use at most 256 characters.',
  ]);
});

test.each([
  ['HTTP://example.com/in', true],
  ['http://localhost.example.com', true],
  ['http://127.0.0.1:8787/', false],
  ['https://example.com', false],
  ['http://', false],
])('%s is unencrypted on a network: %s', (url, is) => {
  expect(isUnencrypted(url)).toBe(is);
});

test('an outcome has the status, if it could be read', () => {
  expect(outcomeOf({ status: 204 })).toBe('Delivered (204)');
  expect(outcomeOf({ status: 500, problem: { kind: 'status' } })).toBe('Refused (500)');
  expect(outcomeOf({ problem: { kind: 'cors' } })).toBe('CORS refusal');
});

test('a webhook from outside names its host as the browser reads it', () => {
  expect(summaryOf('foreign', 'https://bücher.example/example.com', undefined)[1]).toContain(
    'items to xn--bcher-kva.example,',
  );
  expect(summaryOf('foreign', 'nonsense', undefined)[1]).toContain('items to the URL below,');
});
