/** The level of each heading. */
export const HEADINGS: ReadonlyMap<string, number> = new Map(
  ['chapter', 'section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph'].map((name, k) => [
    `\\${name}`,
    k + 1,
  ]),
);

/** The items of lists, and of the tasks package and the exam class. */
export const ITEM = /^\\(?:item|task|(?:bonus)?(?:(?:titled)?question|(?:sub){0,2}part)|choice|CorrectChoice)$/;

/** Other commands before which a paragraph or an item has ended. */
export const PARAGRAPH_END = /^\\(?:par|problem|exercise|bibitem|newpage|clearpage|bye|else|fi|endinput)$/;

/** Environments whose lines are the rows of a table. */
export const TABLE = /tabular|longtable|tabu$|tblr/i;

/** Environments in which a new display is illegal or out of place. */
export const CONFINING = /tabular|table|tabbing|tabu$|tblr|picture|figure|tikz|forest|circuit|dgroup|algorithm|lrbox/i;

/** Environments whose options come before any item. */
export const LIST = /^(?:enumerate|itemize|description|tasks|compact(?:enum|item)|inparaenum)/;

const LOADS_AMSMATH = /^(?:mathtools|empheq|physics|breqn|nccmath|commath|ams(?:art|book|proc)|beamer|acmart|ximera)$/;

/** The packages that loading a package or a class is known to bring. */
export function impliedPackages(name: string): string[] {
  return LOADS_AMSMATH.test(name) ? ['amsmath'] : [];
}
