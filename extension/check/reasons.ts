import type { Refusal } from '../latex/refusal';

/** Why a formula that looks like an answer was left alone. */
export const REASONS = {
  ignored: 'A directive says to ignore it.',
  orphan: 'No equation for it could be read in its own problem, and it satisfies none nearby.',
  transform: 'It is not the transform that the problem gives, but may be a stage of the working.',
  elsewhere: 'It satisfies an equation nearby, but not one of its own problem.',
  later: 'It may answer a nearer equation, which cannot be checked.',
  incomplete: 'Not all unknowns of its system are given together.',
  unreadable: 'It cannot be read or evaluated, or uses a function that the text nearby does not define.',
  limit: 'It or its equation is too large, or would take more work than is allowed.',
  withheld: 'The text offers it as a guess, a question or an approximation, which need not be right.',
  undetermined:
    'It satisfies the equation only for some values of its letters, as a trial form or a special case does.',
  variant: 'Its problem already has a right answer, and the words before this one may change the problem.',
  units: 'It does not fit the numbers of its problem, but may be in other units than they are.',
  values: 'It may be meant for other values of the letters than those given last.',
  truncated: 'It is the first terms of a solution’s power series.',
  oneSign: 'It is right with only one of its two signs.',
  rough: 'It is right only if a number is rounded to one figure.',
  interval: 'It satisfies the equation on an interval, but not beside the point of its conditions.',
  part: 'It satisfies the equation with a part of its right-hand side, as one term of a particular solution does.',
  piece: 'It satisfies the equation on one interval of the right-hand side only.',
  homogeneous: 'It satisfies the equation without its right-hand side, and the text does not say that this is meant.',
  conditions: 'It satisfies the equation but not its conditions, and the text does not say that it should meet them.',
  unrelated: 'It may be about something else: it is far from any solution of its equation.',
  unasserted: 'It is no solution of its equation, but may not be meant as one.',
} as const;

export type Reason = keyof typeof REASONS;

export const reasonFor = ({ code }: Refusal): Reason => (code === 'limit' ? 'limit' : 'unreadable');
