// Usage: npm run build [-- [--debug] [BUNDLE...]]
import { parseArgs } from 'node:util';
import { build, type BuildOptions } from 'esbuild';
import { BUNDLES } from './build/bundles';
import { writeNotices } from './build/notices';
import { main } from './main';
import { ROOT } from './paths';

main(async () => {
  const { values, positionals } = parseArgs({ options: { debug: { type: 'boolean' } }, allowPositionals: true });
  const common = {
    absWorkingDir: ROOT,
    outdir: 'dist',
    bundle: true,
    target: 'es2022',
    minify: !values.debug,
    sourcemap: values.debug ?? false,
    legalComments: 'none',
    logLevel: 'warning',
  } satisfies BuildOptions;

  const names = positionals.length > 0 ? positionals : Object.keys(BUNDLES);
  const results = await Promise.all(
    names.map((name) => {
      const bundle = BUNDLES[name];
      if (!bundle) throw new Error(`No bundle is called ${name}. Choose from: ${Object.keys(BUNDLES).join(', ')}.`);
      return build({ ...common, ...bundle, metafile: true });
    }),
  );
  if (positionals.length === 0) writeNotices(results.map((result) => result.metafile));
});
