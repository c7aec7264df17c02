// Uses the packed library from a project of its own: its types, in Node, and bundled in a browser.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findBrowser } from '../.scripts/find-browser.js';

const BACKUP = resolve('src/formats/fixtures/cesu-8.json.lzma');
const LINEAR_FILTER = '{ labels: { name: { eq: "quick" } } }';
const STRICT = ['--strict', '--exactOptionalPropertyTypes', '--target', 'es2022'];

function checkTypes(run) {
  const tsc = (...args) => run(resolve('node_modules/.bin/tsc'), [...STRICT, ...args]);
  const bare = ['--lib', 'es2022', 'use.ts', 'wrong.ts'];
  const bundled = ['--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit'];
  tsc('--module', 'nodenext', '--outDir', 'node', ...bare);
  tsc(...bundled, ...bare);
  tsc(...bundled, '--lib', 'es2022,dom', 'page.ts');
}

async function checkNode(project, run) {
  const { answer, translated } = await import(pathToFileURL(join(project, 'node/use.js')));
  assert.equal(await answer('@quick title/^C/ &&'), 'Call 2026');
  assert.match(await answer('title:🚀', BACKUP), /🚀/);
  assert.equal(await translated(LINEAR_FILTER), '@quick');
  const required = "Object.keys(require('listsmith')).join()";
  return run(process.execPath, ['--no-warnings', '--input-type=commonjs', '--print', required])
    .trim()
    .split(',');
}

async function checkBundle(config) {
  const { output } = await build(config);
  const chunks = output.filter(({ type }) => type === 'chunk');
  for (const { fileName, code, moduleIds } of chunks) {
    assert.doesNotMatch(code, /(from|import|require)\W{0,3}["'`]node:/, `${fileName} imports from Node`);
    assert.doesNotMatch(moduleIds.join(), /browser-external/, `${fileName} has a stand-in for Node`);
    assert.doesNotMatch(code, /react\.(transitional\.)?element|__REACT_DEVTOOLS/, `${fileName} holds React`);
  }
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of needed)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  const holds = (among, text) => [...among].some(({ code }) => code.includes(text));
  for (const text of ['LiquidPlanner', 'Trello board'])
    assert.ok(holds(chunks, text) && !holds(needed, text), `${text} must load on use`);
}

async function checkPage(page, url, exported) {
  const call = (name, ...args) => page.evaluate(([name, args]) => window[name](...args), [name, args]);
  await page.goto(url);
  assert.deepEqual((await page.evaluate('exported')).sort(), exported);
  assert.equal(await call('answer', '@quick title/^C/ &&'), 'Call 2026');
  assert.match(await call('answerOver', 'title:🚀', 'backup.lzma', [...readFileSync(BACKUP)]), /🚀/);
  assert.equal(await call('translated', LINEAR_FILTER), '@quick');
  assert.match(await call('answer', 'title/(a+)+$/'), /^regex: .* was stopped/);
  assert.match(await call('answer', '', 'tasks.csv'), /^file: .* needs Node/);
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });
  assert.match(await call('answer', 'title/^C/'), /^regex: .*worker-src blob:/);
}

async function checkBrowser(config, exported) {
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  let browser;
  try {
    browser = await chromium.launch({ executablePath: findBrowser() });
    await checkPage(await browser.newPage(), server.resolvedUrls.local[0], exported);
  } finally {
    await browser?.close();
    await server.close();
  }
}

/** `project` is a folder to make, outside the checkout. */
export async function checkLibrary(tarball, project) {
  const run = (command, args) => execFileSync(command, args, { cwd: project, encoding: 'utf8' });
  cpSync('.ci/consumer', project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', '--loglevel=error', tarball]);
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['listsmith']);

  checkTypes(run);
  const exported = await checkNode(project, run);
  const config = { root: project, configFile: false, logLevel: 'warn' };
  await checkBundle(config);
  await checkBrowser(config, exported);
  console.log('The library has its types, and works in Node and bundled in a browser.');
}
