import { basename, dirname, resolve } from 'node:path';

/**
 * A Vite plugin: builds a worker together with the page, so that the code that both use is fetched once.
 * Vite itself would give the worker a copy.
 */
export function shareWithWorker(source) {
  const address = `new URL('./${basename(source)}', import.meta.url)`;
  let chunk;
  return {
    name: 'share-with-worker',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      build: {
        modulePreload: {
          // Preloading needs a document, so only the page's own entry may do it.
          resolveDependencies: (_file, needs, { hostId }) => (/^index\b/.test(basename(hostId)) ? needs : []),
        },
      },
    }),
    buildStart() {
      chunk = this.emitFile({ type: 'chunk', id: source });
    },
    transform: {
      filter: { code: address },
      handler(code, id) {
        if (resolve(dirname(id)) !== resolve(dirname(source))) return null;
        return { code: code.replace(address, `import.meta.ROLLUP_FILE_URL_${chunk}`), map: null };
      },
    },
    renderChunk(code) {
      // Vite tells `window` of a failed import. In a worker, that would hide the cause behind another error.
      if (!code.includes('vite:preloadError')) return null;
      return { code: code.replace('window.dispatchEvent(', 'self.dispatchEvent('), map: null };
    },
  };
}
