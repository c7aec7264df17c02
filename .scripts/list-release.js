import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SERVICE_WORKER = 'service-worker.js';

/** A Vite plugin: builds the service worker, and tells it the files of this release. */
export function listRelease(source) {
  return {
    name: 'list-release',
    apply: 'build',
    buildStart() {
      this.emitFile({ type: 'chunk', id: source, fileName: SERVICE_WORKER });
    },
    writeBundle({ dir }) {
      const paths = readdirSync(dir, { recursive: true })
        .filter((path) => statSync(join(dir, path)).isFile())
        .sort();
      const hash = createHash('sha256');
      for (const path of paths) hash.update(path).update(readFileSync(join(dir, path)));
      const files = paths
        .filter((path) => path !== SERVICE_WORKER && !path.endsWith('.md'))
        // Some hosts redirect index.html, and a redirected response cannot answer a navigation.
        .map((path) => (path === 'index.html' ? './' : path.replaceAll(sep, '/')));
      const release = JSON.stringify({ version: hash.digest('hex').slice(0, 16), files });
      const script = join(dir, SERVICE_WORKER);
      writeFileSync(script, `const RELEASE = ${release};\n${readFileSync(script, 'utf8')}`);
    },
  };
}
