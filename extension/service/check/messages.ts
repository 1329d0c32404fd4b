import { spell } from '../../problem/scope';
import { functionExpr } from '../../render/function';
import { toLatex } from '../../render/latex';
import { membersLatex } from '../../render/reading';
import { scalarExpr } from '../../render/scalar';
import type { Style } from '../../render/style';
import type { Verdict } from './judge';

const LONGEST_FORMULA = 160;

/** A message is plain text, so its formulas lose the commands that only set their size. */
function shown(latex: string): string {
  const plain = latex.replace(/\\(?:left|right)(?![a-z])|\\,/g, '');
  return plain.length > LONGEST_FORMULA ? `${plain.slice(0, LONGEST_FORMULA)}…` : plain;
}

export function messageFor({ fault, equation: { problem } }: Verdict & { status: 'wrong' }, style: Style): string {
  switch (fault.code) {
    case 'wrong-solution': {
      const [gives, wanted] = [fault.gives, fault.wanted].map((value) =>
        shown(toLatex(functionExpr(value, style), style)),
      );
      const which = fault.wanted.isZero() && !problem.forcing.isZero() ? 'the homogeneous equation' : 'the equation';
      return `This does not satisfy ${which}: substituting it gives ${gives} instead of ${wanted}.`;
    }
    case 'missed-condition': {
      const condition = shown(membersLatex(problem.typedConditions[fault.index] ?? [], style));
      return `This satisfies the equation, but not the condition ${condition}: it gives ${shown(toLatex(scalarExpr(fault.gives, style), style))}.`;
    }
    case 'incomplete-kernel':
      return `This is not the general solution: its constants give ${fault.dimension} of the ${problem.operator.degree} independent solutions of the homogeneous equation.`;
    case 'wrong-variable': {
      const [used, own] = [spell(fault.used), spell(problem.variable)];
      return `This is written in ${used}, but the equation is in ${own}.${fault.alsoWrong ? ` With ${own} for ${used} it still does not satisfy it.` : ''}`;
    }
  }
}
