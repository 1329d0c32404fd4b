import { emptySolutions, fill } from './fill';
import type { Source } from '../document/model';
import { check, prepareCheck } from './check';
import { fixes } from './check/fixes';
import { OpenDocument } from './document';
import { hover, offers } from './hover';
import { insert } from './insert';
import { moved } from './offsets';
import { plot } from './plot';
import { insertPlot } from './plot/insert';
import type { Features } from './protocol';
import { worksheet } from './worksheet';
import { copy } from './copy';

export type { OpenDocument };

type Handlers = {
  [K in keyof Features]: (open: OpenDocument, request: Features[K]['request']) => Features[K]['reply'];
};

const ownFixes: Handlers['fixes'] = ({ checked: { open, start } }, place) =>
  moved(fixes(open, moved(place, start)), -start);

const HANDLERS: Handlers = {
  hover,
  offers,
  insert,
  emptySolutions,
  fill,
  copy,
  worksheet,
  plot,
  insertPlot,
  prepareCheck,
  check,
  fixes: ownFixes,
};

/** Given an earlier version of the same file, a check judges only what may have changed since. */
export function openDocument(source: Source, earlier?: OpenDocument): OpenDocument {
  return new OpenDocument(source, earlier?.memory);
}

export function serve<K extends keyof Features>(
  feature: K,
  open: OpenDocument,
  request: Features[K]['request'],
): Features[K]['reply'] {
  const handler: Handlers[K] = HANDLERS[feature];
  return handler(open, request);
}
