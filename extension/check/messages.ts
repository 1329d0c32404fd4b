import { Func } from '../algebra/functions/func';
import { funcExpr } from '../render/func';
import { toLatex } from '../render/latex';
import { toPlain } from '../render/plain';
import { membersLatex } from '../render/reading';
import { scalarExpr } from '../render/scalar';
import type { Style } from '../render/style';
import type { Wrong } from './judge';

const LONGEST_FORMULA = 160;

function shown(latex: string): string {
  const plain = toPlain(latex);
  return plain.length > LONGEST_FORMULA ? `${plain.slice(0, LONGEST_FORMULA)}…` : plain;
}

export function messageFor({ fault, offered, equation: { problem } }: Wrong, style: Style): string {
  switch (fault.code) {
    case 'wrong-solution': {
      const row = Math.max(
        0,
        fault.gives.findIndex((side, k) => !side.equals(fault.wanted[k] ?? side)),
      );
      const [gives, wanted] = [fault.gives, fault.wanted].map((sides) =>
        shown(toLatex(funcExpr(sides[row] ?? Func.ZERO, style), style)),
      );
      const which =
        problem.kind === 'system'
          ? `equation ${row + 1} of the system`
          : offered === 'homogeneous'
            ? 'the homogeneous equation'
            : 'the equation';
      const moved = problem.typedForcing ? '' : 'with the unknown’s terms all on the left, ';
      return `This does not satisfy ${which}: ${moved}substituting it gives ${gives} instead of ${wanted}.`;
    }
    case 'missed-condition': {
      const condition = shown(membersLatex(problem.typedConditions[fault.index] ?? [], style));
      return `This satisfies the equation, but not the condition ${condition}: it gives ${shown(toLatex(scalarExpr(fault.gives, style), style))}.`;
    }
    case 'incomplete-kernel':
      return `This is not the general solution: its constants give ${fault.dimension} of the ${problem.operator.degree} independent solutions of the homogeneous equation.`;
    case 'wrong-variable': {
      const [used, own] = [fault.used, problem.variable].map(({ latex }) => shown(latex));
      return `This is written in ${used}, but the equation is in ${own}.${fault.alsoWrong ? ` With ${own} for ${used} it still does not satisfy it.` : ''}`;
    }
  }
}
