// What is said of an equation that is posed and has no answer.
import type { Equation } from '../../equation/equation';
import { orderOf } from '../../equation/order';
import type { Refusal, RefusalCode } from '../../latex/refusal';

export const ORDINALS = ['first', 'second', 'third', 'fourth'];

const KINDS: Partial<Record<RefusalCode, (noun: string) => string>> = {
  nonlinear: (noun) => `nonlinear ${noun}`,
  'variable-coefficient': (noun) => `linear ${noun} with variable coefficients`,
  delayed: () => 'equation with a shifted argument',
};

const UNREAD: ReadonlySet<RefusalCode> = new Set(['syntax', 'unknown-command', 'ambiguous', 'system']);

/** One sentence that names its kind, and then the reason. */
export function unsolvedMessage(equation: Equation | undefined, { code, message }: Refusal): string {
  if (UNREAD.has(code)) return `This differential equation cannot be read as it stands. ${message}`;
  const order = equation ? orderOf(equation) : 0;
  const ordinal = ORDINALS[order - 1];
  const noun =
    equation && equation.unknowns.length > 1
      ? 'system'
      : ordinal
        ? `${ordinal}-order equation`
        : order > 0
          ? `equation of order ${order}`
          : 'differential equation';
  return code === 'partial' ? message : `Heaviside cannot solve this ${KINDS[code]?.(noun) ?? noun}. ${message}`;
}
