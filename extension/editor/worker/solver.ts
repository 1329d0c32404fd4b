// The entry of dist/solver.js, the only bundle of the editor that holds the service.
import { gatherIncludes } from '../../document/includes';
import { openDocument, serve } from '../../service';
import type { Serve, SolverContract } from './contracts';
import { listen } from './listen';
import type { Ask } from './messages';

type Opened = ReturnType<typeof openDocument>;

const held = new Map<string, { readonly stamp: string; readonly document: Opened }>();

async function open({ uri, stamp }: Serve, ask: Ask<SolverContract>): Promise<Opened | undefined> {
  const known = held.get(uri);
  if (known?.stamp === stamp) return known.document;
  const { source } = await ask('source');
  if (!source) return undefined;
  const includes = await gatherIncludes(source, async (path) => (await ask({ read: path })).text);
  const document = openDocument({ ...source, includes }, known?.document);
  held.set(uri, { stamp, document });
  return document;
}

listen<SolverContract>(async (job, ask) => {
  if ('close' in job) {
    held.delete(job.close);
    return undefined;
  }
  const document = await open(job, ask);
  return document && { reply: serve(job.feature, document, job.request) };
});
