/** Why a formula that looks like an answer was left alone. */
export const REASONS = {
  ignored: 'A directive says to ignore it.',
  orphan: 'It is not clear which equation it answers, or that equation is not one that Heaviside solves.',
  incomplete: 'Not all unknowns of its system are given together.',
  unreadable: 'It cannot be read, or uses a name that the text nearby does not define.',
  unasserted: 'The text does not put it forward as an answer: it may be a guess, a step or an approximation.',
  excused: 'It does not satisfy the equation as it stands, but may be a trial form, a part or a special case.',
} as const;

export type Reason = keyof typeof REASONS;
