import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** These tests run what users run, so `npm run build` comes first. */
const BIN = fileURLToPath(new URL('../../../dist/cli/listsmith.js', import.meta.url));

export function listsmith(args, timeZone = 'UTC') {
  const env = { ...process.env, TZ: timeZone };
  return spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', env, timeout: 50_000 });
}

/** Leaves this process free to answer the command's requests. */
export async function listsmithWith(variables, args) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, ...variables } });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, status };
}

/** Resolves once the command has printed something. It is ended with the test. */
export async function start(args) {
  const child = spawn(process.execPath, [BIN, ...args]);
  onTestFinished(() => void child.kill());
  const [firstOutput] = await once(child.stdout, 'data');
  return { child, firstOutput: String(firstOutput) };
}
