import { expect, test } from 'vitest';
import { readAddress } from './address';

test.each([
  [' https://couch.test/tasks/ ', { address: 'https://couch.test/tasks' }],
  ['couch.test:6984/db/a%2Fb?x=1#y', { address: 'https://couch.test:6984/db/a%2Fb' }],
  ['localhost:5984/tasks', { address: 'http://localhost:5984/tasks' }],
  ['HTTP://couch.test/_utils/#database/tasks/_all_docs', { address: 'http://couch.test/tasks' }],
  ['https://ada@couch.test/tasks', { address: 'https://couch.test/tasks', user: 'ada' }],
  ['https://a%40b:p%C3%A4@couch.test/t', { address: 'https://couch.test/t', user: 'a@b', password: 'pä' }],
  ['https://a:1/2#3?:@%@couch.test/t', { address: 'https://couch.test/t', user: 'a', password: '1/2#3?:@%' }],
])('reads %s', (text, login) => {
  expect(readAddress(text)).toStrictEqual(login);
});

test.each([
  ['', 'Enter the address'],
  ['/home/tasks/a', 'Enter the address'],
  ['https://ada:secret@two words/tasks', 'Enter the address'],
  ['ftp://ada:secret@couch.test/tasks', 'must start with'],
  ['https://ada:secret@couch.test/', 'name of the database'],
  ['https://couch.test/tasks/_all_docs', 'name of the database'],
])('refuses "%s" without repeating it', (text, words) => {
  expect(() => readAddress(text)).toThrow(words);
  expect(() => readAddress(text)).not.toThrow('secret');
});
