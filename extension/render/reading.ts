// The user's formula as it was read: printed from its tree, so that a misreading shows.
import { type TransformExpression } from '../problem/transforms/expression';
import type { Sides } from '../equation/equation';
import { joinLatex } from '../latex/letter';
import { unwrap, type Chain, type Node, type NodeOf } from '../latex/tree';
import type { OperatorExpression, Posed } from '../problem/problem';
import { call, group, number, symbol, type Expr } from './expr';
import { bracket, script, toLatex } from './latex';
import { primes } from './layout/scalar';
import type { Style } from './style';

export function differential({ uprightD }: Style): string {
  return uprightD ? '\\mathrm{d}' : 'd';
}

function derivative({ operand, order, notation, variable }: NodeOf<'derivative'>, style: Style): Expr {
  const inner = operand ? toLatex(treeExpr(unwrap(operand), style), style, false) : '';
  const simple = !operand || unwrap(operand).kind === 'letter';
  if (variable) {
    const [d, power] = [differential(style), order === 1 ? '' : `^${script(String(order))}`];
    const fraction = symbol(
      `\\frac{${joinLatex([d, power, simple ? inner : ''])}}{${joinLatex([d, variable.latex])}${power}}`,
    );
    return simple ? fraction : { kind: 'product', factors: [fraction, symbol(bracket(inner))] };
  }
  if (notation === 'dot' && order <= 2 && simple)
    return symbol(inner.replace(/^[^_]*/, (stem) => `\\${'d'.repeat(order)}ot{${stem}}`));
  return symbol((simple ? inner : bracket(inner)) + primes(order));
}

const SUFFIXES: Readonly<Record<string, string>> = { factorial: '!', degrees: '^\\circ', before: '^-', after: '^+' };

const RELATIONS: Readonly<Record<string, string>> = { '≤': '\\le', '≥': '\\ge' };

function chainLatex({ members, relations }: Chain, style: Style): string {
  return members
    .map(
      (member, k) =>
        `${k > 0 ? ` ${RELATIONS[relations[k - 1] ?? ''] ?? relations[k - 1]} ` : ''}${toLatex(treeExpr(member, style), style, false)}`,
    )
    .join('');
}

/** In braces, so that no line is broken inside it. */
export function array(rows: readonly (readonly string[])[], alignment: 'c' | 'l'): string {
  return `{\\begin{array}{${alignment.repeat(rows[0]?.length ?? 1)}}${rows.map((row) => row.join(' & ').replace(/^(?=[[*])/, '\\,')).join(' \\\\ ')}\\end{array}}`;
}

export function treeExpr(node: Node, style: Style): Expr {
  const inner = (child: Node) => treeExpr(unwrap(child), style);
  const latex = (child: Node) => toLatex(inner(child), style, false);
  switch (node.kind) {
    case 'number':
      return number(node.digits);
    case 'letter':
      return symbol(node.letter.name === 'e' && style.uprightE ? '\\mathrm{e}' : node.letter.latex);
    case 'sum':
      return {
        kind: 'sum',
        terms: node.terms.map(({ negative, node: term }) => ({ negative, expr: treeExpr(term, style) })),
      };
    case 'product':
      return { kind: 'product', factors: node.factors.map((factor) => treeExpr(factor.node, style)) };
    case 'fraction':
      return { kind: 'fraction', top: inner(node.top), bottom: inner(node.bottom) };
    case 'power':
      return { kind: 'power', base: treeExpr(node.base, style), exponent: inner(node.exponent) };
    case 'root':
      return symbol(`\\sqrt${node.degree ? `[{${latex(node.degree)}}]` : ''}{${latex(node.radicand)}}`);
    case 'group':
      return group(node.items.length === 1 ? inner(node) : symbol(node.items.map(latex).join(',')));
    case 'call': {
      const suffix = SUFFIXES[node.name];
      if (suffix) return symbol(toLatex(treeExpr(node.argument, style), style, false) + suffix);
      return { ...call(node.name, inner(node.argument)), ...(node.power && { power: inner(node.power) }) };
    }
    case 'derivative':
      return derivative(node, style);
    case 'apply':
      return symbol(`${node.letter.latex}${primes(node.order)}(${latex(node.argument)})`);
    case 'matrix':
      return symbol(
        `\\left(${array(
          node.rows.map((row) => row.map(latex)),
          'c',
        )}\\right)`,
      );
    case 'cases': {
      const rows = node.pieces.map(({ value, range }) => [
        latex(value),
        range ? chainLatex(range, style) : '\\textrm{otherwise}',
      ]);
      return symbol(`\\left\\{${array(rows, 'l')}\\right.`);
    }
    case 'at':
      return symbol(toLatex(treeExpr(node.operand, style), style, false) + bracket(latex(node.point)));
  }
}

export function membersLatex(members: readonly Node[] | Sides, style: Style): string {
  return members.map((member) => toLatex(treeExpr(member, style), style)).join(' = ');
}

/** The equation, and then each of its conditions. */
export function readingLatex(reading: Posed | OperatorExpression | TransformExpression, style: Style): string[] {
  if ('operand' in reading) return [(reading.original ? forwardOf : inverseOf)(membersLatex([reading.operand], style))];
  const lines =
    'typedEquations' in reading
      ? [...reading.typedEquations, ...reading.typedConditions, ...(reading.typedLimits ?? [])]
      : [reading.members];
  return lines.map((members) => membersLatex(members, style));
}

export const inverseOf = (latex: string) => `\\mathcal{L}^{-1}\\left\\{${latex}\\right\\}`;
export const forwardOf = (latex: string) => `\\mathcal{L}\\left\\{${latex}\\right\\}`;
