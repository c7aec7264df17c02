// Installs the package outside the checkout, as users would, and uses it from there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'listsmith-package-'));
const backup = resolve('src/formats/fixtures/cesu-8.json.lzma');
const outputOf = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8' });

async function checkServer(bin) {
  const server = spawn(bin, ['--port', '0'], { cwd: scratch, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { value: greeting } = await server.stdout[Symbol.asyncIterator]().next();
    const [url] = /http:\S+/.exec(greeting) ?? assert.fail('The server printed no address');
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text()) ?? assert.fail('No page');
    assert.equal((await fetch(new URL(script, url), { method: 'HEAD' })).status, 200);
  } finally {
    server.kill();
  }
}

async function check(name, source) {
  const prefix = mkdtempSync(join(scratch, 'prefix-'));
  outputOf('npm', ['install', '--global', '--prefix', prefix, '--loglevel=error', source], prefix);
  const bin = join(prefix, 'bin/listsmith');
  assert.equal(outputOf(bin, ['query', backup, '--filter=title:🚀', '--format=ids'], prefix), 'a\n');
  await checkServer(bin);
  console.log(`Installed from ${name}, both commands work.`);
}

async function checkPack() {
  const tarball = outputOf('npm', ['pack', '--silent', '--pack-destination', scratch])
    .trim()
    .split('\n')
    .at(-1);
  await check('npm pack', join(scratch, tarball));
  // Loaded here, since the check of a git URL starts before the dependencies are installed.
  const { checkLibrary } = await import('./check-library.js');
  await checkLibrary(join(scratch, tarball), join(scratch, 'project'));
}

function checkGit() {
  const commit = outputOf('git', ['rev-parse', 'HEAD']).trim();
  return check('a git URL', `git+${pathToFileURL('.')}#${commit}`);
}

try {
  const checks = { pack: checkPack, git: checkGit };
  await (checks[process.argv[2]] ?? assert.fail('Name the source to install from: pack or git'))();
} finally {
  rmSync(scratch, { recursive: true });
}
