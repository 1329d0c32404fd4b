// The commands and words that have a meaning in a formula.

export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

export function commands(list: string): Set<string> {
  return new Set(words(list).map((name) => `\\${name}`));
}

/** Each Greek letter's name, by its character. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  words(`αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi πpi
    ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi
    ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega`).map((entry) => [entry.slice(0, 1), entry.slice(1)]),
);

export const LETTER_COMMANDS = commands(`${[...GREEK.values()].join(' ')} ell hbar varkappa`);

/** Accents and fonts that make another letter of a letter, with the ending that they give its plain name. */
export const DECORATIONS: ReadonlyMap<string, string> = new Map([
  ...words('hat widehat').map((name) => [`\\${name}`, 'hat'] as const),
  ...words('tilde widetilde').map((name) => [`\\${name}`, 'tilde'] as const),
  ...words('bar overline').map((name) => [`\\${name}`, 'bar'] as const),
  ...words('vec mathbf boldsymbol bm overrightarrow vv').map((name) => [`\\${name}`, 'vec'] as const),
  ...words('mathcal mathscr').map((name) => [`\\${name}`, 'cal'] as const),
  ['\\check', 'check'],
  ['\\breve', 'breve'],
  ['\\underline', 'under'],
]);

export const DOTS: ReadonlyMap<string, number> = new Map([
  ['\\dot', 1],
  ['\\Dot', 1],
  ['\\ddot', 2],
  ['\\Ddot', 2],
  ['\\dddot', 3],
  ['\\ddddot', 4],
]);

/** Each spelling of a function, with its usual name. */
export const FUNCTION_NAMES: ReadonlyMap<string, string> = new Map(
  words(`sin:sen cos tan:tg cot:cotg:ctg:cotan sec csc:cosec sinh:sh:senh cosh:ch tanh:th:tgh coth sech csch exp ln log lg
    sqrt arcsin:asin arccos:acos arctan:atan:arctg arccot:arcctg arcsec arccsc arcsinh:arsinh:argsh arccosh:arcosh:argch
    arctanh:artanh:argth abs sgn:sign Re Im Heaviside:step DiracDelta`).flatMap((entry) => {
    const spellings = entry.split(':');
    return spellings.map((spelling) => [spelling, spellings[0] ?? spelling] as const);
  }),
);

export const RELATIONS: ReadonlyMap<string, string> = new Map(
  words(`= \\equiv:= \\coloneqq:= \\triangleq:= \\approx:≈ \\simeq:≈ \\sim:≈ \\ne:≠ \\neq:≠ < > \\lt:< \\gt:> \\le:≤ \\leq:≤
    \\leqslant:≤ \\ge:≥ \\geq:≥ \\geqslant:≥ \\ll:< \\gg:> \\in:∈ \\notin:≠ \\propto:≈`).map((entry) => {
    const [spelling = entry, meaning = spelling] = entry.split(':');
    return [spelling, meaning];
  }),
);

export const IMPLICATIONS = commands(`implies impliedby iff Rightarrow Longrightarrow Leftrightarrow Longleftrightarrow
  Leftarrow Longleftarrow to rightarrow longrightarrow leftrightarrow leadsto rightsquigarrow therefore because`);

/** The particular integral and the complementary function. */
export const ABBREVIATION = /^(?:P\. ?I\.?|C\. ?F\.?|PI|CF)$/;

export const BRACKETS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['\\{', '\\}'],
]);

export const CLOSERS: ReadonlySet<string> = new Set(BRACKETS.values());

export const MULTIPLICATIONS: ReadonlySet<string> = new Set(['\\cdot', '\\times', '*']);

export const SIZES = commands(
  `left right middle mleft mright big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm`,
);
