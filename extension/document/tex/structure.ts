/** Commands that start a new division of the text. */
export const HEADING = /^\\(?:chapter|(?:sub){0,2}section|(?:sub)?paragraph|question|problem|exercise)$/;

/** Commands before which a paragraph or an item has ended. */
export const PARAGRAPH_END =
  /^\\(?:par|item|task|(?:sub){0,2}part|choice|CorrectChoice|bibitem|newpage|clearpage|bye|else|fi|endinput)$/;

/** Environments that start a new division. A solution or a proof stays with what it follows. */
export const DIVISION =
  /^(?:prf:)?(?:exer|exo|examp|exemp|ejemplo|ejercicio|beispiel|aufgabe|problem|question|homework|theorem|lemma|proposition|corollary|(?:ex|exa|exm|prob|thm)\*?$)/i;

/** Environments in which a new display is illegal or out of place. */
export const CONFINING = /tabular|table|tabbing|tabu$|tblr|picture|figure|tikz|forest|circuit|dgroup|algorithm|lrbox/i;

/** Environments whose options come before any item. */
export const LIST = /^(?:enumerate|itemize|description|tasks|compact(?:enum|item)|inparaenum)/;

const LOADS_AMSMATH = /^(?:mathtools|empheq|physics|breqn|nccmath|commath|ams(?:art|book|proc)|beamer|acmart|ximera)$/;

/** The packages that loading a package or a class is known to bring. */
export function impliedPackages(name: string): string[] {
  return LOADS_AMSMATH.test(name) ? ['amsmath'] : [];
}
