import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import { listRelease } from './.scripts/list-release.js';
import { shareWithWorker } from './.scripts/share-with-worker.js';
import { CONTENT_POLICY } from './src/cli/content-policy.ts';

/** For hosts that send no such header. The development server needs inline scripts, and goes without. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`,
    ),
};

/** The page is in English. React Aria falls back on that where it finds no strings for the browser's language. */
const englishOnly: Plugin = {
  name: 'english-only',
  apply: 'build',
  load: {
    filter: { id: /node_modules\/react-(aria|stately).*\/intl\/(.*\/)?(?!en-US)[a-z]{2}-[A-Z]{2}\.mjs$/ },
    handler: () => 'export default undefined;',
  },
};

/** The licences of bundled code ask that they go with it. */
const LICENCES = { fileName: 'licences.md' };

const app: UserConfig = {
  // Relative addresses let the built app run under any sub-path.
  base: './',
  plugins: [
    react(),
    contentPolicy,
    englishOnly,
    shareWithWorker('src/worker/main.worker.ts'),
    listRelease('src/worker/service.worker.ts'),
  ],
  worker: { format: 'es' },
  // e2e/first-rows.spec.ts holds the scripts to their budget.
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    license: LICENCES,
    // One curly quote would make the browser keep a whole script in two bytes a character.
    rolldownOptions: { output: { charset: 'ascii' } },
  },
};

/** The command, and the library for Node. Bundled whole, so that the installed package needs no dependencies. */
const forNode: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    assetsDir: '.',
    license: LICENCES,
    rolldownOptions: { input: { listsmith: 'src/cli/listsmith.ts', library: 'src/index.ts' } },
  },
};

/** The library for bundlers, with the types of both. */
const library: UserConfig = {
  publicDir: 'src/library/types',
  resolve: { alias: [{ find: /^\.\/host$/, replacement: './host.browser' }] },
  build: {
    outDir: 'dist/library',
    minify: false,
    reportCompressedSize: false,
    license: LICENCES,
    // A bundler may make a classic script of it, which a page with no charset reads as Windows-1252.
    rolldownOptions: { output: { charset: 'ascii' } },
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'browser' },
  },
};

/** These layers keep no state, so their test files share processes and load each module once. */
const PURE_TESTS = 'src/{model,language,engine,formats,dialects,api}/**/*.test.ts';

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(isSsrBuild ? forNode : mode === 'library' ? library : app),
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'pure', include: [PURE_TESTS], isolate: false, setupFiles: '.scripts/reset-mocks.js' },
      },
      {
        extends: true,
        test: { name: 'stateful', include: ['src/**/*.test.{ts,tsx}'], exclude: [PURE_TESTS] },
      },
    ],
    maxWorkers: '100%',
    // Only a hang should run into this, however busy the machine is.
    testTimeout: 60_000,
  },
}));
