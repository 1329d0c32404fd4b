// A wrong answer in words. A message shows nothing that the text does not have.
import { Func } from '../algebra/functions/func';
import { evaluateForm } from '../equation/exact/evaluate';
import { guard } from '../equation/guard';
import { expressionOf } from '../equation/numeric';
import { resolve } from '../equation/resolve';
import { isRefusal } from '../latex/refusal';
import { letterOf, lettersIn } from '../latex/tree';
import { classify } from '../problem/classify';
import { leftSides } from '../problem/kinds';
import { funcExpr } from '../render/layout/func';
import { toLatex } from '../render/latex';
import { toPlain } from '../render/plain';
import { membersLatex } from '../render/reading';
import { plainStyle, styleFor, type Look } from '../render/style';
import { answerScope } from './answers/answer-scope';
import type { StatedCondition } from './answers/conditions';
import { mendingOf, type Mending } from './repairs/edits';
import { simpleRatio } from './repairs/search';
import { ANYWHERE } from './trials/samples';
import { hasSwitches } from './trials/targets';
import type { Trial } from './trials/trial';
import type { Wrong } from './verdict';

const LONGEST_FORMULA = 120;

/** Stands in a message for the number of the equation's line, which an edit far away may change. */
export const LINE = '{line}';

function shown(latex: string): string {
  const plain = toPlain(latex);
  return plain.length > LONGEST_FORMULA ? `${plain.slice(0, LONGEST_FORMULA)}…` : plain;
}

/** What the left side comes to, where that can be said exactly and briefly. */
function substitution({ candidate, target, hasSteps }: Trial, look: Look): string {
  const [problem, [tree]] = [classify(target.equation), candidate.trees];
  if (!problem || isRefusal(problem) || !tree || candidate.form !== 'explicit' || problem.unknowns.length > 1)
    return '';
  if (hasSteps || hasSwitches(target) || !problem.typedForcing) return '';
  const letters = new Map([...problem.letters, ...lettersIn(tree).map((letter) => [letter.name, letter] as const)]);
  const style = { ...styleFor(problem, look), letters, variable: candidate.variable };
  const scope = answerScope(candidate);
  const sides = guard(tree.span, () => {
    const [gives = Func.ZERO] = leftSides(problem, [evaluateForm(resolve(tree, scope), scope).rest]);
    return [gives, target.isHomogeneousPart ? Func.ZERO : problem.forcing].map((side) =>
      toPlain(toLatex(funcExpr(side, style), style)),
    );
  });
  return isRefusal(sides) || sides.join('').length > LONGEST_FORMULA
    ? ''
    : `: substituting it gives ${sides.join(' instead of ')}`;
}

/** What an explicit answer gives for a condition's left side, if that is a simple number. */
function valueGiven(trial: Trial, { sides: [left] }: StatedCondition): string {
  if (trial.candidate.form === 'implicit' || trial.symbols.length > 0) return '';
  const [value] = trial.gaps(ANYWHERE, undefined, [expressionOf(left, trial.target.equation.scope)]);
  const ratio = value?.im === 0 ? simpleRatio(value.re) : undefined;
  return ratio && ratio.d < 100n ? `: it gives ${ratio.toFraction().replace('-', '−')}` : '';
}

function findingOf(
  { fault, trial, step, conditions, meetsConditions }: Wrong,
  mending: Mending | undefined,
  look: Look,
): string {
  const { target, candidate } = trial;
  const { equation } = target;
  const what = equation.unknowns.length > 1 ? 'system' : 'equation';
  const named = `${target.isHomogeneousPart ? 'the homogeneous part of ' : ''}the ${what} on line ${LINE}`;
  const mended =
    mending &&
    `${mending.words}, it satisfies ${named}${meetsConditions ? ' and its conditions' : conditions && !step ? ', though not yet its conditions' : ''}.`;
  switch (fault.code) {
    case 'wrong-solution':
      if (step)
        return `This step is not equal to the answer that follows it. ${mended ?? `It does not satisfy ${named}.`}`;
      if (fault.isLocal) return `This meets the conditions, but does not satisfy ${named} near their point.`;
      return mended ?? `This does not satisfy ${named}${substitution(trial, look)}.`;
    case 'missed-condition': {
      const condition = shown(membersLatex(fault.condition.sides, plainStyle(equation, look)));
      return `This satisfies ${named}, but not the condition ${condition}${valueGiven(trial, fault.condition)}.${mending ? ` ${mending.words}, it meets the conditions.` : ''}`;
    }
    case 'incomplete-kernel':
      if (trial.constants.length === 0)
        return `This is one solution of ${named}, and not the general one: it has no arbitrary constant.`;
      return `This is not the general solution of ${named}: its constants give ${fault.dimension} of the ${target.order} independent solutions.${mending ? ` ${mending.words}, it is.` : ''}`;
    case 'wrong-variable': {
      const [used, own] = [fault.used, letterOf(candidate.claims[0].argument) ?? equation.variable].map(({ latex }) =>
        shown(latex),
      );
      if (!fault.alsoWrong)
        return (
          mended ??
          `This is written in ${used}, but is named as a function of ${own}. With ${own} for ${used}, it satisfies ${named}.`
        );
      const variable = shown(equation.variable.latex);
      return `This is written in ${used}, but ${named} is in ${variable}, and with ${variable} for ${used} it still does not satisfy it.${mending ? ` ${mending.words} too, it does.` : ''}`;
    }
  }
}

export function messageFor(wrong: Wrong, mending: Mending | undefined, text: string, look: Look): string {
  const finding = findingOf(wrong, mending, look);
  const other =
    wrong.equationRepair &&
    mendingOf(text, wrong.equationRepair)
      .words.replace(/^W/, 'w')
      .replace(/this (?=\S)/, 'the equation’s ')
      .replace(/this$/, 'a term of the equation');
  return other ? `${finding} Either may be mistyped: ${other}, the answer is right as it stands.` : finding;
}
