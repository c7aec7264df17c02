import { expect, test } from 'vitest';
import { standingOf } from './standing';

const url = 'https://example.com/in';
const on = { state: 'on', knownUrl: url, held: 0 };

test.each([
  ['foreign', undefined],
  ['foreign', { state: 'off' }],
  ['off', { ...on, state: 'off', held: 60, problem: { kind: 'cors' } }],
  ['moved', { state: 'off', knownUrl: 'https://example.com/old' }],
  ['starting', { ...on, state: 'starting' }],
  ['on', on],
  ['held', { ...on, held: 60 }],
  ['unanswered', { ...on, held: 60, filterProblem: 'No list has that name.' }],
  ['stalled', { ...on, fault: 'The disk is full.' }],
  ['offline', { ...on, problem: { kind: 'offline' } }],
  ['failing', { ...on, held: 60, problem: { kind: 'cors' } }],
  ['disabled', { ...on, state: 'disabled', problem: { kind: 'cors' } }],
])('a webhook is %s with the status %j', (standing, status) => {
  expect(standingOf({ url }, status)).toBe(standing);
});
