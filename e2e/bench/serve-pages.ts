import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('./pages', import.meta.url));

/** These give the pages a clock that is exact to 5 microseconds. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Builds and serves the benchmark's own pages. They hold the peers, which the app's content policy would refuse. */
export default async function servePages(): Promise<() => Promise<void>> {
  const outDir = mkdtempSync(join(tmpdir(), 'listsmith-bench-'));
  const input = readdirSync(root).flatMap((name) => (name.endsWith('.html') ? join(root, name) : []));
  const config = { root, configFile: false, logLevel: 'error', worker: { format: 'es' } } as const;
  await build({ ...config, build: { outDir, rolldownOptions: { input } } });
  const server = await preview({
    ...config,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATED },
  });
  process.env.BENCH_PAGES_URL = server.resolvedUrls?.local[0];
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
