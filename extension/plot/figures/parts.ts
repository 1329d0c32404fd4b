// What a slope field and a phase plane have in common.
import { isValue } from '../poles';
import { entry } from '../labels';
import type { Figure, Framing, Mark, Point, Role, Trace, View } from '../model';
import { type Path, type Plane } from '../numerical/paths';
import { MOST_STEPS, type Ending } from '../numerical/solution';
import { lengthOf, short } from '../scale';

/** A stroke's share of the distance to the next. */
const STROKE = 0.62;
export const MOST_STARTS = 24;

/** The view that was chosen, where that is one, and else the usual. */
export function viewOf(framing: Framing | undefined, axis: keyof View, usual: () => View['x']): View['x'] {
  const chosen = framing?.view?.[axis];
  return chosen && Number.isFinite(lengthOf(chosen)) && lengthOf(chosen) > 0 ? chosen : usual();
}

export function pathTrace(role: Role, words: string, lines: readonly (readonly Point[])[], hue?: number): Trace[] {
  return lines.map((points) => ({
    role,
    label: entry(words),
    hue,
    isPath: true,
    xs: points.map(([x]) => x),
    ys: points.map(([, y]) => y),
  }));
}

export function pickedTraces(paths: readonly Path[]): Trace[] {
  return pathTrace(
    'picked',
    'Through the points picked (numerical)',
    paths.map(({ points }) => points),
    4,
  );
}

export const pointsOf = ({ xs, ys }: Trace): Point[] =>
  xs.flatMap((x, k) => (isValue(x) && isValue(ys[k]) ? [[x, ys[k]] as const] : []));

/** All of one length, as they are seen at this aspect. */
export function strokesOf(plane: Plane, across: number, aspect: number): Figure['field'] {
  const [width, height] = [lengthOf(plane.view.x), lengthOf(plane.view.y)];
  return plane.grid(across, Math.round(across * aspect)).flatMap(([x, y]) => {
    const [dx, dy] = plane.directionAt([x, y]);
    const half = STROKE / across / 2 / Math.hypot(dx, dy * aspect);
    const end = (side: number): Point => [x + side * half * dx * width, y + side * half * dy * height];
    return Number.isFinite(half * dx + half * dy) && half > 0 ? [[end(-1), end(1)] as const] : [];
  });
}

const MARK_NAMES: Record<Ending['reason'], string> = {
  'blow-up': 'Blow-up',
  singular: 'Singular point',
  spent: 'Not followed further',
  sensitive: 'Not followed further',
};

export function endMark({ reason }: Ending, at: Point): Mark {
  return { shape: reason === 'blow-up' ? 'wall' : 'end', at, label: entry(MARK_NAMES[reason]) };
}

export function endNote({ reason, at }: Ending, variable: string, scale: number): string {
  const where = `${variable} ≈ ${short(at, scale)}`;
  switch (reason) {
    case 'blow-up':
      return `The solution blows up at ${where}.`;
    case 'singular':
      return `The curve ends at ${where}, where the equation is singular.`;
    case 'spent':
      return `The curve ends at ${where}, after the ${MOST_STEPS.toLocaleString('en')} steps that it is allowed. The equation may be stiff there, or not smooth, or swing very fast.`;
    case 'sensitive':
      return `The curve ends at ${where}. Beyond that, tiny errors grow too large for it to be trusted, as they do in chaos.`;
  }
}

export const SPENT_PATHS = 'Some of the other solutions end early, having used up their steps.';
