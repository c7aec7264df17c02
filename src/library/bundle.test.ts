import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// These read what is shipped, so `npm run build` comes first.
test('the code for bundlers means the same on a page with no charset', () => {
  const scripts = readdirSync('dist/library').filter((name) => name.endsWith('.js'));
  const lines = scripts.flatMap((name) => readFileSync(`dist/library/${name}`, 'utf8').split('\n'));
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.filter((line) => /\P{ASCII}/u.test(line) && !/^\s*(\/?\*|\/\/)/.test(line))).toEqual([]);
});

test.each([
  ['cli', /## ical\.js .*\s+Mozilla Public License/],
  ['library', /## ical\.js .*\s+Mozilla Public License/],
  ['app', /## react .*\s+MIT License/],
])('dist/%s carries the licences of the code that it bundles', (folder, licence) =>
  expect(readFileSync(`dist/${folder}/licences.md`, 'utf8')).toMatch(licence),
);
