// A glance at a file's text, which spares most files a worker. When in doubt it says yes.
import { mayHoldDerivative } from '../../latex/glance';

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'u');

const FORMULA = anyOf(/\$[^$]+\$/, /\\[([]/, /\\begin\s*\{(?!document)/, /\\ensuremath/, /[`~{] *math\b/);

const INCLUSION = /\\(?:input|include(?!graphics)|subfile|(?:sub)?import)|!\s*TEX\s+root/i;
const LOADING = /\\(?:usepackage|RequirePackage|documentclass|LoadClass)\w*\s*(?:\[[^\]]{0,500}\]\s*)?\{([^{}]*)\}/g;
/** Any other class or package may be a file of the user's. */
const STANDARD = new Set(
  `article report book letter beamer amsart amsmath amssymb amsfonts amsthm mathtools babel inputenc fontenc lmodern
  microtype geometry graphicx xcolor hyperref url booktabs enumitem natbib biblatex tikz`.split(/\s+/),
);

/** y = … with an exponential, a wave or a constant in it, which may answer an exercise in the file beside it. */
const ANSWER = /\b[xyu](?:_\w)?(?:\([xt]\))? ?&?= ?[^$\n]{0,80}(?:e\}?\^|\\(?:cos|sin|ln)|[cC]_?\d?\b)/;

/** A Laplace transform, or an integral that may be a convolution. */
const TRANSFORM = /\\(?:math)?(?:cal|scr)\W{0,3}L|\\int\s*_\W?0/;

function loadsOwnFile(text: string): boolean {
  return [...text.matchAll(LOADING)].some(([, names = '']) =>
    names.split(',').some((name) => !STANDARD.has(name.trim())),
  );
}

/**
 * `macros` are those of the settings, and `path` is that of a saved file. A macro from another file, such as a main file that
 * includes this one, could stand for anything, even a delimiter.
 */
export function hintsAtEquation(text: string, macros: readonly string[] = [], path?: string): boolean {
  const isChapter = /\.tex$/i.test(path ?? '') && !text.includes('\\documentclass');
  const borrows = isChapter || INCLUSION.test(text) || loadsOwnFile(text);
  if (!FORMULA.test(text)) return borrows && text.includes('=');
  return (
    borrows ||
    [text, ...macros].some((each) => mayHoldDerivative(each) || TRANSFORM.test(each)) ||
    (path !== undefined && ANSWER.test(text))
  );
}
