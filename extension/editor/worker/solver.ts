// The entry of dist/solver.js, the only bundle of the editor that holds the service.
import { gatherIncludes } from '../../document/files/includes';
import { isChapter, MainFinder } from '../../document/files/main-file';
import type { Main, Source } from '../../document/model';
import { openDocument, serve } from '../../service';
import { findQuestions } from '../../service/answer-key';
import type { Serve, SolverContract } from './contracts';
import { listen } from './listen';
import type { Ask } from './messages';

type Opened = ReturnType<typeof openDocument>;

interface Held {
  readonly stamp: string;
  readonly generation: number;
  readonly document: Opened;
  /** The other files that were read for it, which typing in it does not change. */
  readonly texts: Map<string, string | undefined>;
  /** Null where one was sought in vain. */
  readonly main?: Main | null;
}

const held = new Map<string, Held>();

const listerOf = (ask: Ask<SolverContract>) => async (folder: string) => (await ask({ list: folder })).names ?? [];

/** A main file that was found is kept, and one that was not is sought again when other files change. */
async function mainOf(source: Source, known: Main | null | undefined, ask: Ask<SolverContract>): Promise<Held['main']> {
  if (!isChapter(source)) return undefined;
  if (known !== undefined) return known;
  const read = async (path: string) => (await ask({ search: path })).text;
  return (await new MainFinder({ read, list: listerOf(ask) }).find(source)) ?? null;
}

async function open({ uri, stamp, generation }: Serve, ask: Ask<SolverContract>): Promise<Opened | undefined> {
  const known = held.get(uri);
  if (known?.stamp === stamp) return known.document;
  const { source: own } = await ask('source');
  if (!own) return undefined;
  const isFresh = known?.generation === generation;
  const texts = isFresh ? known.texts : new Map<string, string | undefined>();
  const isKept = isFresh || (known?.main && known.texts.get(known.main.path) !== undefined);
  const main = await mainOf(own, isKept ? known.main : undefined, ask);
  const read = async (path: string) => {
    if (!texts.has(path)) texts.set(path, (await ask({ read: path })).text);
    return texts.get(path);
  };
  const source = {
    ...own,
    main: main ?? undefined,
    questions: await findQuestions(own, { read, list: listerOf(ask) }),
  };
  const includes = await gatherIncludes(source, read);
  const document = openDocument({ ...source, includes }, known?.document);
  held.set(uri, { stamp, generation, document, texts, main });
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
