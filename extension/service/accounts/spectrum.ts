import { guard } from '../../equation/guard';
import { isRefusal } from '../../latex/refusal';
import { SpectrumTelling } from '../../render/routes/spectrum';
import { Pen } from '../../render/steps/sections';
import { spectrumOf } from '../../solver/spectrum';
import { PLAIN, type Account } from './account';
import type { LinearAccount } from './linear';

/** A boundary problem with a parameter is answered by its eigenvalues. Any other problem keeps the account that it has. */
export function withSpectrum(generic: LinearAccount): Account {
  const { problem } = generic.solved.solution;
  const spectrum = guard(problem.span, () => spectrumOf(problem));
  if (!spectrum || isRefusal(spectrum)) return generic;
  const { style, constants } = generic;
  const telling = new SpectrumTelling(problem, spectrum, new Pen({ ...style, numbers: 'fractions' }));
  return {
    ...PLAIN,
    style,
    constants,
    spectrum: { telling, generic },
    answers: [telling.answer, ...generic.answers.filter(({ kind }) => kind !== 'fitted')],
    assumptions: (kind = 'fitted') => (kind === 'fitted' ? [] : generic.assumptions(kind)),
    approach: () => ({
      kind: 'eigenvalue problem',
      advice: 'the general solution for each sign of the parameter, and then the boundary conditions',
    }),
    domain: () => [],
    remarks: () => telling.remarks,
    caseNotes: (answer) => (answer.kind === 'fitted' ? [] : generic.caseNotes(answer)),
    routes: () => [],
    derivation: () => telling.sections,
    missing: (kind) => generic.missing(kind),
  };
}
