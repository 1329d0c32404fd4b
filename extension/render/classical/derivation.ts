import { isRefusal } from '../../latex/refusal';
import type { ClassicalSolution } from '../../solver/classical';
import type { Move, Step } from '../../solver/methods/steps';
import type { Section, WordedStep } from '../steps/sections';
import { ENDINGS } from './endings';
import { FIRST_ORDER } from './first-order';
import type { SymPen } from './pen';
import { REDUCTIONS } from './reductions';
import { classicalFitRemark } from './remarks';
import type { Wordings } from './wording';

const WORDINGS: Wordings<Move['rule']> = { ...FIRST_ORDER, ...REDUCTIONS, ...ENDINGS };

function worded(step: Step, pen: SymPen): WordedStep {
  const word = WORDINGS[step.rule] as (step: Step, pen: SymPen) => WordedStep;
  return word(step, pen.within({ by: step.x, raw: step.raw, constantsBefore: step.constantsBefore }));
}

export function classicalDerivation(solution: ClassicalSolution, pen: SymPen): Section[] {
  const { steps, fit, families, singular } = solution;
  const remark = classicalFitRemark(solution, pen);
  const closing = remark.length > 0 ? [{ title: 'Result', reason: remark, lines: [] }] : [];
  const how = [...families, ...singular].some(({ isSampled }) => isSampled)
    ? 'to 35 digits at several points; an exact check was out of reach'
    : 'exactly';
  return [
    { heading: ['General solution'], steps: steps.map((step) => worded(step, pen)) },
    ...(fit && !isRefusal(fit)
      ? [
          {
            heading: ['Conditions'],
            towards: 'fitted' as const,
            steps: [...fit.steps.map((step) => worded(step, pen)), ...closing],
          },
        ]
      : []),
    {
      heading: ['Check'],
      steps: [
        { title: 'Substitution', reason: [`Substituting the solution satisfies the equation ${how}.`], lines: [] },
      ],
    },
  ];
}
