import type { BuildOptions } from 'esbuild';

const node: BuildOptions = { platform: 'node', format: 'cjs' };

/** What goes in dist/, by the name that `npm run build -- NAME` takes. */
export const BUNDLES: Readonly<Record<string, BuildOptions>> = {
  cli: { ...node, entryPoints: { cli: 'extension/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
};
