import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';
import { hashOf, unlessDone } from './stamp.mjs';

const INPUTS = [
  'src-core',
  'src-main',
  'src-renderer',
  'assets',
  'docs',
  'scripts/lib/bundle.mjs',
  'package.json',
  'package-lock.json',
];

/** The import prefixes of `tsconfig.json`. */
export const ALIASES = {
  '@core': join(ROOT, 'src-core'),
  '@contract': join(ROOT, 'src-main', 'contract'),
};

// The command line loads some readers late, which does nothing for the pages.
const LATE_READER = { checks: { ineffectiveDynamicImport: false } };

/**
 * Chromium before 120 knows only `-webkit-mask-*`, and draws AG Grid's icons as black squares.
 * @type {import('vite').Plugin}
 */
const prefixGridMasks = {
  name: 'prefix-grid-masks',
  transform(code, id) {
    if (!id.includes('ag-grid-community') && !id.includes('ag-stack')) return null;
    const prefixed = code.replace(
      /(?<![\w-])mask-(image|size|repeat|position)\s*:/g,
      '-webkit-mask-$1:',
    );
    return { code: prefixed, map: null };
  },
};

/**
 * Commander loads this for subcommands in other programs. There are none, and it brings all of
 * Node's network code into every start.
 * @type {import('vite').Plugin}
 */
const withoutChildProcesses = {
  name: 'without-child-processes',
  transform(code, id) {
    if (!/node_modules[\\/]commander[\\/]/.test(id)) return null;
    return { code: code.replace("require('node:child_process')", 'undefined'), map: null };
  },
};

/**
 * electron-store loads these for its own schemas and migrations. The settings use neither, and
 * loading them would slow every launch.
 * @type {import('vite').Plugin}
 */
const withoutStoreSchemas = {
  name: 'without-store-schemas',
  transform(code, id) {
    if (!/node_modules[\\/]conf[\\/]/.test(id)) return null;
    return { code: code.replace(/^import .* from '(?:ajv|semver).*/gm, ''), map: null };
  },
};

/**
 * Node checks UTF-8 by itself, in a fraction of the time that the package for pages takes.
 * @type {import('vite').Plugin}
 */
const withNodeUtf8Check = {
  name: 'with-node-utf8-check',
  load: (id) =>
    /node_modules[\\/]isutf8[\\/]/.test(id)
      ? "export { isUtf8 as default } from 'node:buffer';"
      : null,
};

/**
 * @param {string} entry
 * @param {string} outDir
 * @param {string} fileName
 * @param {string} [banner]
 * @returns {import('vite').InlineConfig}
 */
function forNode(entry, outDir, fileName, banner) {
  return {
    root: ROOT,
    plugins: [withoutChildProcesses, withoutStoreSchemas, withNodeUtf8Check],
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: join(ROOT, entry),
      outDir: join(ROOT, outDir),
      emptyOutDir: false,
      target: 'node18',
      minify: true,
      license: { fileName: fileName.replace('.cjs', '.licenses.md') },
      rolldownOptions: {
        external: ['electron'],
        output: {
          format: 'cjs',
          entryFileNames: fileName,
          chunkFileNames: '[name].cjs',
          codeSplitting: banner !== undefined,
          banner,
        },
      },
    },
  };
}

/**
 * @param {import('vite').InlineConfig} config
 * @returns {Promise<void>}
 */
async function buildWith(config) {
  const { build } = await import('vite');
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    resolve: { alias: ALIASES },
    ...config,
  });
}

/**
 * Bundles the command line into `dist/cli`.
 * @returns {Promise<void>}
 */
export async function bundleCommandLine() {
  rmSync(join(ROOT, 'dist', 'cli'), { recursive: true, force: true });
  await buildWith(
    forNode('src-main/cli/fragmatic.ts', 'dist/cli', 'fragmatic.cjs', '#!/usr/bin/env node'),
  );
  chmodSync(join(ROOT, 'dist', 'cli', 'fragmatic.cjs'), 0o755);
}

/**
 * Bundles the benchmark, so that it runs the core as the command line does.
 * @returns {Promise<string>} Its script.
 */
export async function bundleBench() {
  await buildWith(forNode('test/bench/bench.ts', '.cache/bench', 'bench.cjs'));
  return join(ROOT, '.cache/bench/bench.cjs');
}

/** @returns {Promise<void>} */
async function bundleAll() {
  const { default: react } = await import('@vitejs/plugin-react');
  /** @type {import('vite').InlineConfig} */
  const pages = {
    root: join(ROOT, 'src-renderer'),
    plugins: [react(), prefixGridMasks],
    worker: { format: 'es', rolldownOptions: LATE_READER },
    build: {
      outDir: join(ROOT, 'dist', 'app', 'pages'),
      emptyOutDir: false,
      target: 'chrome114',
      cssCodeSplit: false,
      license: { fileName: 'pages.licenses.md' },
      rolldownOptions: LATE_READER,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 2000,
    },
  };
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  for (const config of [
    forNode('src-main/app/main.ts', 'dist/app', 'main.cjs'),
    forNode('src-main/app/preload.ts', 'dist/app', 'preload.cjs'),
    pages,
  ]) {
    await buildWith(config);
  }
  await bundleCommandLine();
  // The installers' large icon would be decoded again for every window that opens.
  copyFileSync(join(ROOT, 'assets', 'window-icon.png'), join(ROOT, 'dist', 'app', 'icon.png'));
  const { name, productName, version, description, author, license } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  const manifest = { name, productName, version, description, author, license, main: 'main.cjs' };
  writeFileSync(join(ROOT, 'dist', 'app', 'package.json'), JSON.stringify(manifest, null, 2));
}

/**
 * Bundles the app and the command line into `dist`, where a source has changed.
 * @returns {Promise<string>} The hash of the sources.
 */
export async function bundle() {
  const inputs = hashOf(INPUTS);
  await unlessDone('dist/.stamp', inputs, () => {
    console.error('Building…');
    return bundleAll();
  });
  return inputs;
}
