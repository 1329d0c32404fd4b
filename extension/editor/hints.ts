// A glance at a file's text, which spares most files a worker. When in doubt it says yes.

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'u');

const FORMULA = anyOf(/\$[^$]+\$/, /\\[([]/, /\\begin\s*\{(?!document)/, /\\ensuremath/, /[`~{] *math\b/);

/** Built on first need: its Unicode classes would be half the cost of activation. */
let derivative: RegExp | undefined;
const derivativePattern = () =>
  (derivative ??= anyOf(
    // A prime, unless it opens a quotation or is the apostrophe of a word.
    /[\p{L}\d)}\]^{] ?['’‘´ʹʼ"”“](?!\p{L})/u,
    /[′″‴⁗⁽ⁱẋẍẏÿż]|\u0307|\u0308|\u20db|[\u1e00-\u1e99\u{1d400}-\u{1d7cb}]/u,
    /prime|\\[Dd]+ot(?!s)/,
    // An order: y^{(4)}, y^{IV}, y^{//}.
    /\^[\s{]*(?:\\[a-z]+[\s{]*)*(?:\(|[IVv/]|i[iv]|\d\/\})/,
    // The d of dy/dx, and the operator D.
    /(?<![A-Za-z])d(?:[a-np-zA-Z]|(?![a-z]))(?![a-z])|D(?![a-z]{2}|o\b|[A-Z]{2})/,
    /\\(?:o?dv|[dt]?od|dd|[Dd]if|derivative)/,
  ));

const INCLUSION = /\\(?:input|include(?!graphics)|subfile|(?:sub)?import)|!\s*TEX\s+root/i;
const LOADING = /\\(?:usepackage|RequirePackage|documentclass|LoadClass)\w*\s*(?:\[[^\]]{0,500}\]\s*)?\{([^{}]*)\}/g;
/** Any other class or package may be a file of the user's. */
const STANDARD = new Set(
  `article report book letter beamer amsart amsmath amssymb amsfonts amsthm mathtools babel inputenc fontenc lmodern
  microtype geometry graphicx xcolor hyperref url booktabs enumitem natbib biblatex tikz`.split(/\s+/),
);

function loadsOwnFile(text: string): boolean {
  return [...text.matchAll(LOADING)].some(([, names = '']) =>
    names.split(',').some((name) => !STANDARD.has(name.trim())),
  );
}

/** `macros` are those of the settings. A macro from another file could stand for anything, even a delimiter. */
export function hintsAtEquation(text: string, macros: readonly string[] = []): boolean {
  const borrows = INCLUSION.test(text) || loadsOwnFile(text);
  if (!FORMULA.test(text)) return borrows && text.includes('=');
  return borrows || [text, ...macros].some((part) => derivativePattern().test(part));
}
