import { readFile } from 'node:fs/promises';
import type { BuildOptions, Plugin } from 'esbuild';

const node: BuildOptions = { platform: 'node', format: 'cjs' };
/** A plain script, which a web worker, a Node worker and a page can all run. */
const script: BuildOptions = { platform: 'browser', format: 'iife' };

/** KaTeX offers each font in three formats, and VS Code needs only the smallest. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  setup(build) {
    build.onLoad({ filter: /katex\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\([^)]+\)/g, ''),
      loader: 'css',
    }));
  },
};

/** MathJax imports its default font even when given another, and that one is many times the size. */
const texFont: Plugin = {
  name: 'tex-font',
  setup(build) {
    build.onResolve({ filter: /^#default-font\// }, ({ path, kind, resolveDir }) =>
      build.resolve(path.replace('#default-font', '@mathjax/mathjax-tex-font/mjs'), { kind, resolveDir }),
    );
  },
};

/** esbuild copies the whole API for each file that imports it, which takes 20 ms of activation. This makes one copy. */
const oneVscode: Plugin = {
  name: 'one-vscode',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'api' ? { path, external: true } : { path, namespace: 'api' },
    );
    build.onLoad({ filter: /^vscode$/, namespace: 'api' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** What goes in dist/, by the name that `npm run build -- NAME` takes. */
export const BUNDLES: Readonly<Record<string, BuildOptions>> = {
  cli: { ...node, entryPoints: { cli: 'extension/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  node: { ...node, entryPoints: { node: 'extension/editor/node.ts' }, plugins: [oneVscode] },
  web: { platform: 'browser', format: 'cjs', entryPoints: { web: 'extension/editor/web.ts' }, plugins: [oneVscode] },
  solver: { ...script, entryPoints: { solver: 'extension/editor/worker/solver.ts' } },
  typesetter: { ...script, entryPoints: { typesetter: 'extension/editor/worker/typesetter.ts' }, plugins: [texFont] },
  preview: {
    ...script,
    entryPoints: [
      { in: 'extension/preview/page.ts', out: 'preview/page' },
      { in: 'media/preview.css', out: 'preview/page' },
    ],
    loader: { '.woff2': 'file' },
    assetNames: 'preview/fonts/[name]',
    plugins: [onlyWoff2],
  },
};
