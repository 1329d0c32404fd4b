interface Counts {
  readonly filled: number;
  /** The solutions that were written already. */
  readonly written: number;
  /** The problems that could not be done. */
  readonly left: number;
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function fillSummary({ filled, written, left }: Counts): string {
  if (filled + written + left === 0)
    return 'There is no solution to fill. Put an empty solution environment, or a heading “Solution”, after each problem.';
  return [
    `Filled ${counted(filled, 'solution')}.`,
    ...(written > 0 ? [`${written} ${written === 1 ? 'was' : 'were'} already written.`] : []),
    ...(left > 0 ? [`${counted(left, 'problem')} could not be done.`] : []),
  ].join(' ');
}
