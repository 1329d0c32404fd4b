import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';

/** A document with ‸ for each cursor and «» round each selection. */
export function marked(source, language = 'latex') {
  const selections = [];
  let text = '';
  for (const character of source) {
    if (character === '‸' || character === '«') selections.push({ start: text.length, end: text.length });
    else if (character === '»') selections.at(-1).end = text.length;
    else text += character;
  }
  return { text, selections, open: openDocument({ language, text }) };
}

export function ask(feature, source, { language = 'latex', ...settings } = {}, request = {}) {
  const { open, selections } = marked(source, language);
  return serve(feature, open, { ...request, selection: selections[0], settings: { ...DEFAULT_SETTINGS, ...settings } });
}

export function applied(text, insertions) {
  return insertions.reduceRight((all, each) => all.slice(0, each.offset) + each.text + all.slice(each.offset), text);
}

/** The text after an insertion, and its refusals. */
export function inserting(what, source, { language = 'latex', ...settings } = {}) {
  const { open, selections, text } = marked(source, language);
  const { insertions, refusals } = serve('insert', open, {
    what,
    selections,
    settings: { ...DEFAULT_SETTINGS, ...settings },
  });
  return {
    refusals,
    text: applied(text, insertions),
  };
}

/** The same for the empty solutions. */
export function filling(source, { language = 'latex', steps = false } = {}) {
  const { open, selections, text } = marked(source, language);
  const { places } = serve('emptySolutions', open, { selections });
  const replies = places.map((place) => serve('fill', open, { place, steps, settings: DEFAULT_SETTINGS }));
  const insertions = replies.flatMap((reply) => reply.insertions);
  return { open, insertions, refusals: replies.flatMap((reply) => reply.refusals), text: applied(text, insertions) };
}
