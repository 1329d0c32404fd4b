import { loneAtom } from '../algebra/numbers/elementary';
import { Scalar } from '../algebra/numbers/scalar';
import { splitSign } from '../algebra/numbers/sign';
import type { Formula } from '../document/model';
import { parseFormula } from '../latex/formula';
import { isRefusal, refuse } from '../latex/refusal';
import type { Span } from '../latex/span';
import { factorsOf, letterOf, lettersIn, plainLetter, type Chain, type Letter, type Node } from '../latex/tree';
import { evaluateForm } from './exact/evaluate';
import { resolve } from './resolve';

/** What the directives that govern a formula settle. */
export interface Declarations {
  /** The variable of each function that is named, as in y(t). */
  readonly variables: ReadonlyMap<string, Letter>;
  readonly values: ReadonlyMap<string, Scalar>;
  readonly positives: readonly Scalar[];
  /** The letters that are given a sign or a value. */
  readonly signed: readonly Letter[];
  /** Those, and the letters that the text calls constants. */
  readonly constants: readonly Letter[];
}

const IGNORE = /(?:^|[,;\s])ignore(?=$|[,;\s])/;

export function isIgnored(formula: Formula): boolean {
  return formula.directives.some(({ text }) => IGNORE.test(text));
}

function malformed(span: Span): never {
  return refuse(
    'syntax',
    'Cannot read this directive. It takes items such as y(t), k>0, m=2 and ignore, with commas between.',
    span,
  );
}

function chainsOf({ directives, macros }: Formula): { chain: Chain; span: Span }[] {
  return directives.flatMap(({ text, span }) => {
    const source = text
      .replace(IGNORE, ',')
      .replaceAll('!=', '\\ne ')
      .replaceAll('>=', '\\ge ')
      .replaceAll('<=', '\\le ');
    const statements = parseFormula(source, span.end - text.length, macros);
    if (isRefusal(statements)) return malformed(span);
    return statements.map(({ chain }) => (isRefusal(chain) ? malformed(span) : { chain, span }));
  });
}

const NOTHING: Declarations = {
  variables: new Map(),
  values: new Map(),
  positives: [],
  signed: [],
  constants: [],
};

/** The value of a tree whose letters are all constants. Undefined if it has none. */
export function constantValue(node: Node, values: ReadonlyMap<string, Scalar>): Scalar | undefined {
  const none = new Set<string>();
  const scope = { variable: plainLetter(''), unknowns: none, functions: none, operatorD: false, values };
  return evaluateForm(resolve(node, scope), scope).constant;
}

/** `stated` are inequalities from the text, which count as directives do, and `called` the letters that it calls constants. */
export function readDirectives(
  formula: Formula,
  stated: readonly { chain: Chain; span: Span }[] = [],
  called: readonly Letter[] = [],
): Declarations {
  if (stated.length + called.length + formula.directives.length === 0) return NOTHING;
  const chains = [...stated, ...chainsOf(formula)];
  const variables = new Map<string, Letter>();
  const values = new Map<string, Scalar>();
  const positives: Scalar[] = [];
  const valueOf = (node: Node, span: Span) => constantValue(node, values) ?? malformed(span);
  for (const { chain, span } of chains) {
    const [first] = chain.members;
    if (first && chain.relations.length === 0) {
      const [head, group, extra] = factorsOf(first).map(({ node }) => node);
      const [name, variable] = [letterOf(head)?.name, group?.kind === 'group' ? letterOf(group.items[0]) : undefined];
      if (!name || !variable || extra) malformed(span);
      variables.set(name, variable);
    }
    for (const [index, relation] of chain.relations.entries()) {
      const [left, right] = chain.members.slice(index) as [Node, Node];
      if (relation === '=')
        values.set(letterOf(left)?.name ?? malformed(span), valueOf(chain.members.at(-1) ?? right, span));
      else if (/[<>≤≥]/.test(relation)) {
        const excess = valueOf(left, span)
          .sub(valueOf(right, span))
          .times(/[>≥]/.test(relation) ? 1 : -1);
        const atom = loneAtom(excess.neg());
        if (atom?.kind === 'parameter') {
          values.set(atom.name, Scalar.parameter(atom.name, true));
        } else if (!excess.isZero() && splitSign(excess).open.length > 0) positives.push(excess);
        else if (excess.isZero() || splitSign(excess).sign < 0)
          refuse('syntax', 'This cannot hold for positive letters. State first which is negative, as in k<0.', span);
      } else if (relation !== '≠') malformed(span);
    }
  }
  const signed = chains.flatMap(({ chain }) => (chain.relations.length > 0 ? chain.members.flatMap(lettersIn) : []));
  return { variables, values, positives, signed, constants: [...signed, ...called] };
}
