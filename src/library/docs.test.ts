import { execFile } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const PAGE = readFileSync('docs/library.md', 'utf8');
const blocksIn = (language) =>
  [...PAGE.matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter(([, name]) => name === language)
    .map(([, , text]) => text);
const EXAMPLES = blocksIn('js');
const EXPORTS = ['ListsmithError', 'parse', 'print', 'query', 'read', 'translate'];

// A project that has the built package installed, so `npm run build` comes first.
const project = mkdtempSync(join(tmpdir(), 'listsmith-'));
mkdirSync(join(project, 'node_modules'));
symlinkSync(resolve('.'), join(project, 'node_modules/listsmith'), 'junction');
writeFileSync(join(project, 'tasks.csv'), blocksIn('csv')[0]);
copyFileSync('src/formats/fixtures/marvin-backup.json', join(project, 'backup.json'));
afterAll(() => rmSync(project, { recursive: true }));

const run = (script) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: project,
    env: { ...process.env, FORCE_COLOR: undefined },
  });

test.concurrent.for(EXAMPLES)('example %# prints what the page says', async (example, { expect }) => {
  const said = [...example.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
  expect(said).not.toBe('');
  expect(await run(example)).toEqual({ stdout: said, stderr: '' });
});

test('exports only what is promised, each with a section and an example', async () => {
  const { stdout } = await run("console.log(Object.keys(await import('listsmith')).join())");
  expect(stdout.trim().split(',')).toEqual(EXPORTS);
  for (const name of EXPORTS) {
    expect(PAGE).toContain(`\n## \`${name}`);
    expect(EXAMPLES.join('')).toMatch(new RegExp(`import {.*\\b${name}\\b`));
  }
});

test('exports only the types that are promised', () => {
  const types = readFileSync('dist/library/index.d.ts', 'utf8');
  const names = [...types.matchAll(/^export (?:interface|type) (\w+|{.*})/gm)].flatMap(([, found]) =>
    found.match(/\w+/g),
  );
  expect(names.sort().join(' ')).toBe(
    'Dialect FileWarning Filter FilterWarning Item ParseOptions Place PrintOptions QueryOptions QueryResult ' +
      'ReadOptions Source TranslateOptions Translation Workspace',
  );
});
