// Brief and seeded as a test. `npm run fuzz` gives it ten minutes and a new seed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { isRefusal } from '../../extension/latex/refusal';
import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS as settings } from '../../extension/service/protocol';
import { toRecord } from '../../extension/service/reports/record';
import { scan } from '../../extension/service/scan';
import { solveText } from '../../extension/service/solve';
import { SEEDED } from '../support/arbitraries';
import { SOURCES } from '../support/derivations';
import { tex } from '../support/equations';

const minutes = Number(process.argv.find((word) => word.startsWith('--minutes='))?.split('=')[1] ?? 0);
const SHARES = 5;

const TOKENS =
  tex`y y' y'' x t x' \dot \ddot D d e i a k \omega u H f 0 1 2 3 10 0.5 + - = / ^ _ { } ( ) [ ] | , . ; ' & \\
  \frac \sqrt \sin \cos \tan \sec \ln \sinh \pi \delta \cdot \left( \right) \quad \text{if} < \ge y(0)= y'(1)= ^{-1} ^2
  \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix} \frac{d}{dx} \mathbf \infty ² ″ − 😀`.split(/\s+/);
const MARKUP = [
  ...tex`$ $$ \[ \] \( \) % # > <!-- --> ~~~ { } \begin{align} \end{align} \begin{verbatim} \verb| \iffalse \fi \item
    \def\a#1{#1\a} \newcommand{\b}[2][x] \let\c \a \b \c \input{a} heaviside: y_p= ignore`.split(/\s+/),
  ...['`', '```math', '\n', '\n\n', '\r\n', '    ', '\0', '\ud800'],
];

function mutated(texts, tokens, most) {
  const change = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 2, 6), fc.constantFrom('', ...tokens));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(change, { minLength: 1, maxLength: most }))
    .map(([text, changes]) =>
      changes.reduce((now, [place, length, token]) => {
        const at = place % (now.length + 1);
        return `${now.slice(0, at)}${token}${/[a-z]$/.test(token) ? ' ' : ''}${now.slice(at + length)}`;
      }, text),
    );
}

const built = (leaves) =>
  fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves.split(' ')),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '-', tex`\cdot `), tie('expression'))
        .map((parts) => `(${parts.join('')})`),
      fc.tuple(tie('expression'), tie('expression')).map(([top, bottom]) => tex`\frac{${top}}{${bottom}}`),
      fc.tuple(fc.constantFrom('e', 'x', '2', '(x+1)'), tie('expression')).map(([base, power]) => `${base}^{${power}}`),
      fc
        .tuple(fc.constantFrom('sin', 'cos', 'tan', 'ln', 'cosh', 'sqrt'), tie('expression'))
        .map(([name, inner]) => `\\${name}{(${inner})}`),
    ),
  })).expression;
const expression = built(tex`x x x 1 2 3 0.5 a i \pi e^x u(x-1) \delta(x-2) f(x)`);
const LEFT_SIDES = ["y'", "y''+y", "y''-2y'+y", "y''+ay'+2y", "y'''+y'+y", "x^2y''-xy'+y", "z'=y+z, y'-z"];
const wellFormed = fc
  .tuple(fc.constantFrom(...LEFT_SIDES), expression, fc.constantFrom('', ', y(0)=1', ", y(1)=0, y'(1)=a"))
  .map(([left, right, conditions]) => `${left}=${right}${conditions}`);

const nonlinear = fc
  .tuple(
    fc.constantFrom("y'", "xy'", "yy'", "y''", "z'=yz, y'"),
    built('x x y y y y^2 1 2 a'),
    fc.constantFrom('', ', y(1)=1'),
  )
  .map(([left, right, condition]) => `${left}=${right}${condition}`);

/** An answer that fails its substitution comes back as an `internal` refusal, from whichever feature found it. */
function useEverything(text, language, at) {
  const open = openDocument({ language, text });
  const selection = { start: at, end: at };
  const request = { selection, selections: [selection], settings, what: 'derivation', values: {}, forcing: true };
  const features = ['hover', 'offers', 'worksheet', 'insert', 'plot', 'check', 'fixes'];
  const replies = features.map((feature) => serve(feature, open, request));
  const { places = [] } = serve('emptySolutions', open, { selections: [] });
  replies.push(...places.map((place) => serve('fill', open, { place, steps: true, settings })));
  const records = [...scan(open)].map(({ report }) => toRecord(report));
  assert.doesNotMatch(JSON.stringify([replies, records]), /"code":"internal"/);
}

function tryFormula(source) {
  useEverything(`\\[${source}\\]`, 'latex', 3);
  const report = solveText(source);
  const answer = isRefusal(report) || !report.isEquation ? undefined : report.answer('particular');
  if (
    !answer ||
    isRefusal(answer) ||
    answer.parts.length > 1 ||
    answer.parts[0].isImplicit ||
    answer.definitions.length > 0
  )
    return;
  // The answer as printed is read back, and substituted a second time.
  const text = `\\[${source}\\] Then \\[${report.reading.unknown.latex}_p=${answer.parts[0].latex}\\]`;
  assert.deepEqual(serve('check', openDocument({ language: 'latex', text }), { settings }).mistakes, []);
}

function fuzz(name, numRuns, arbitrary, use) {
  it(name, function () {
    this.timeout(0);
    let runs = 0;
    // A hang is cut off when the editor would give up.
    const run = (input) => void runInNewContext('work()', { work: () => (runs++, use(input)) }, { timeout: 20_000 });
    const long = { numRuns: 1e9, interruptAfterTimeLimit: (minutes * 60_000) / SHARES };
    fc.assert(fc.property(arbitrary, run), minutes > 0 ? long : { ...SEEDED, numRuns });
    if (minutes > 0) console.log(`${name}: ${runs} inputs`);
  });
}

describe('fuzzing finds no crash, no hang and no failed substitution in', () => {
  const tours = ['tour.tex', 'tour.md', 'exam.tex', 'homework.md'].flatMap((name) =>
    readFileSync(`examples/${name}`, 'utf8').match(/[^]{1,700}/g),
  );
  const language = fc.constantFrom('latex', 'markdown');

  fuzz('random tokens', 500, fc.array(fc.constantFrom(...TOKENS), { maxLength: 12 }), (tokens) =>
    tryFormula(`y''=${tokens.join(' ')}`),
  );
  fuzz('random equations', 100, wellFormed, tryFormula);
  fuzz('random nonlinear equations', 40, nonlinear, tryFormula);
  fuzz('mutated equations', 300, mutated(SOURCES, TOKENS, 3), tryFormula);
  fuzz(
    'mutated documents',
    60,
    fc.tuple(mutated(tours, [...MARKUP, ...TOKENS], 12), language, fc.nat(700)),
    ([text, kind, at]) => useEverything(text, kind, Math.min(at, text.length)),
  );
});
