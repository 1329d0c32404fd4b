// Only commands of plain LaTeX are written, so that the output compiles without any package.
import { joinTwo } from '../latex/letter';
import { words } from '../latex/vocabulary';
import { factorsOf, isNumber, termsOf, type Expr } from './expr';
import type { Look } from './style';

const BUILT_IN = new Set(words('sin cos tan cot sec csc sinh cosh tanh coth exp ln log lg arcsin arccos arctan'));

/** Brackets of the right height, square where they hold round ones. */
export function bracket(latex: string): string {
  const level = !latex.includes('(') ? '' : latex.replace(/\^\{(?:[^{}]|\{[^{}]*\})*\}/g, '');
  const [open, close] = level.includes('(') && !level.includes('[') ? ['[', ']'] : ['(', ')'];
  return /\\frac|\\int/.test(latex) ? `\\left${open}${latex}\\right${close}` : `${open}${latex}${close}`;
}

export function script(latex: string): string {
  return latex.length === 1 ? latex : `{${latex}}`;
}

/** Factors side by side, with a dot or a thin space only where the eye needs one. */
function juxtapose(pieces: readonly string[]): string {
  return pieces.reduce((all, piece) => {
    if (/^\d/.test(piece) || (/^\\frac\{\d/.test(piece) && /(^[\d.]+|\\frac\{\d+\}\{\d+\}|!)$/.test(all)))
      return `${all}\\cdot ${piece}`;
    const afterRoot =
      all.includes('\\sqrt') &&
      /\\sqrt(\[\d+\])?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}$/.test(all) &&
      /^([a-z]$|[a-df-z])/.test(piece);
    return afterRoot || all.endsWith('!') ? `${all}\\,${piece}` : joinTwo(all, piece);
  });
}

class Printer {
  constructor(
    private readonly look: Look,
    private readonly inScript: boolean,
  ) {}

  print(expr: Expr, spaced = false): string {
    switch (expr.kind) {
      case 'number':
        return !expr.digits.includes('e') ? expr.digits : expr.digits.replace(/e\+?(-?\d+)$/, '\\cdot 10^{$1}');
      case 'symbol':
        return expr.latex;
      case 'sum':
        return expr.terms.reduce((all, { negative, expr: term }, index) => {
          const sign = negative ? '-' : index === 0 ? '' : '+';
          const next = this.factor(term);
          // 2e-1 would look like 0.2.
          const isApart = index > 0 && (spaced || (negative && /\de$/.test(all) && /^\d/.test(next)));
          return all + (isApart ? ` ${sign} ` : sign) + next;
        }, '');
      case 'product':
        return juxtapose(expr.factors.map((factor, index) => this.factor(factor, expr.factors[index + 1])));
      case 'fraction':
        if (!this.inScript) return `\\frac{${this.print(expr.top)}}{${this.print(expr.bottom)}}`;
        return `${expr.top.kind === 'call' ? bracket(this.print(expr.top)) : this.factor(expr.top)}/${expr.bottom.kind === 'product' ? `(${this.print(expr.bottom)})` : this.factor(expr.bottom)}`;
      case 'power':
        return `${this.base(expr.base)}^${this.exponent(expr.exponent)}`;
      case 'root':
        return `\\sqrt${expr.degree === 2 ? '' : `[${expr.degree}]`}{${this.print(expr.radicand)}}`;
      case 'exp':
        return `${this.look.uprightE ? '\\mathrm{e}' : 'e'}${isNumber(expr.argument, '1') ? '' : `^${this.exponent(expr.argument)}`}`;
      case 'call':
        return this.call(expr, false);
      case 'group':
        return bracket(this.print(expr.inner));
    }
  }

  private exponent(expr: Expr): string {
    return script(new Printer(this.look, true).print(expr));
  }

  private base(expr: Expr): string {
    const bare =
      expr.kind === 'group' ||
      (expr.kind === 'number' && !expr.digits.includes('e')) ||
      (expr.kind === 'symbol' && !/['^]/.test(expr.latex.replace(/^\{.*\}$/, '')));
    return bare ? this.print(expr) : bracket(this.print(expr));
  }

  private factor(expr: Expr, next?: Expr): string {
    if (expr.kind === 'call') return this.call(expr, next !== undefined && next.kind !== 'call');
    return expr.kind === 'sum' || (expr.kind === 'fraction' && this.inScript && next)
      ? bracket(this.print(expr))
      : this.print(expr);
  }

  private call({ name, argument, power }: Expr & { kind: 'call' }, followed: boolean): string {
    const inner = this.print(argument);
    const above = power ? `^${this.exponent(power)}` : '';
    if (name === 'abs')
      return /\\frac|^\\(?:sin|cos|tan|cot|sec|csc|ln)/.test(inner)
        ? `\\left|${inner}\\right|${above}`
        : `|${inner}|${above}`;
    const head = (BUILT_IN.has(name) ? `\\${name}` : `\\mathrm{${name}}`) + above;
    if (argument.kind === 'call' && argument.name === 'abs') return head + inner;
    const simple =
      termsOf(argument).every(({ expr }) => expr === argument) &&
      factorsOf(argument).every(({ kind }) => kind !== 'exp') &&
      !/[(]|\\(?:sqrt|ln|cdot|cos|sin|arctan)|^e|e\}?\^/.test(
        argument.kind === 'fraction' && !this.inScript ? '' : inner,
      );
    const bare =
      simple &&
      BUILT_IN.has(name) &&
      !followed &&
      !this.look.functionBrackets &&
      !(this.inScript && argument.kind === 'fraction');
    if (!bare) return head + (/\\frac/.test(inner) ? `\\left(${inner}\\right)` : `(${inner})`);
    return inner.startsWith('\\') ? head + inner : `${head} ${inner}`;
  }
}

/** The signs of the outermost sum get spaces round them. */
export function toLatex(expr: Expr, look: Look, spaced = true): string {
  return new Printer(look, false).print(expr, spaced);
}

/** On one level, with slashes for fractions. */
export function toSlashed(expr: Expr, look: Look): string {
  return new Printer(look, true).print(expr);
}
