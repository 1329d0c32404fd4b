import type { Trace } from '../../plot/model';

export interface Palette {
  readonly ink: string;
  readonly paper: string;
  readonly grid: string;
  readonly hues: readonly string[];
  readonly font: string;
}

/** The style sheet fills these from the theme, so a change of theme needs no new drawing. */
export const THEME: Palette = {
  ink: 'var(--ink)',
  paper: 'var(--vscode-editor-background)',
  grid: 'var(--grid)',
  hues: [0, 1, 2, 3, 4].map((hue) => `var(--hue-${hue})`),
  font: 'KaTeX_Main, Georgia, serif',
};

/** For a saved picture, which will stand on white. */
export const PAPER: Palette = {
  ink: '#1f1f1f',
  paper: '#ffffff',
  grid: '#e2e2e2',
  hues: ['#0b63ce', '#c9302c', '#2b7d2b', '#7a3ba8', '#a86a00'],
  font: 'Georgia, "Times New Roman", serif',
};

const STROKES: Readonly<Record<Trace['role'], Readonly<Record<string, string>>>> = {
  main: { 'stroke-width': '2.2' },
  chosen: { 'stroke-width': '1.7' },
  picked: { 'stroke-width': '1.7' },
  member: { 'stroke-width': '1.1', opacity: '0.6' },
  separatrix: { 'stroke-width': '1.3' },
  level: { 'stroke-width': '1.7' },
  nullcline: { 'stroke-width': '1.8', 'stroke-dasharray': '2 3' },
  forcing: { 'stroke-width': '1.2', 'stroke-dasharray': '5 4', opacity: '0.75' },
};

export function colourOf({ hue }: Trace, { hues, ink }: Palette): string {
  return (hue === undefined ? undefined : hues[hue % hues.length]) ?? ink;
}

/** Roles differ in weight or dashes as well as in colour. */
export function strokeOf(trace: Trace, palette: Palette): Record<string, string> {
  return {
    fill: 'none',
    stroke: colourOf(trace, palette),
    'stroke-linejoin': 'round',
    ...STROKES[trace.role],
    ...(trace.isDashed && { 'stroke-dasharray': '7 5' }),
  };
}
