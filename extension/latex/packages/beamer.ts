// Overlays. A formula is read as it stands once all of it is shown, and one that changes from slide to slide is refused.
import { plainText, type Command } from './declare';

const CHANGES = 'shows different things on different slides. Select the formula that you mean.';

export const BEAMER: readonly Command[] = [
  {
    // These keep the room of what they hide, so every slide has the same formula.
    names: 'alert structure uncover visible action',
    takes: '<m<',
    prints: ([, content], { write }) => write`${content}`,
  },
  { names: 'onslide', takes: '*<g', prints: ([, , content], { write }) => write`${content}` },
  {
    names: 'only',
    takes: '<m<',
    prints: ([before, content, after], { write, refuse }) =>
      /^$|-$/.test(plainText(before ?? after)) ? write`${content}` : refuse(CHANGES),
  },
  { names: 'invisible', takes: '<m', prints: (_, { refuse }) => refuse(CHANGES) },
  { names: 'alt', takes: '<mm<', prints: (_, { refuse }) => refuse(CHANGES) },
  { names: 'temporal', takes: '<mmm', prints: (_, { refuse }) => refuse(CHANGES) },
];
