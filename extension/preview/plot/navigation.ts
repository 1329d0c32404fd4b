// Pans and zooms a chart by mouse, touch and keyboard.
import type { Interval, Point, View } from '../../plot/model';
import { lengthOf } from '../../plot/scale';
import type { Frame } from './axes';

export interface Navigable {
  /** Absent until something is drawn. */
  current(): { readonly view: View; readonly frame: Frame } | undefined;
  /** With nothing, the view goes back to the usual one. */
  look(view?: View): void;
  pick(point: Point): void;
}

/** In pixels. A press that moves less is a click. */
const SLACK = 4;
const ZOOM = 1.25;
const PAN = 0.1;
/** Beside its distance from zero, a narrower view would show only rounding. */
const [NARROWEST, WIDEST] = [1e-9, 1e15];

const ZOOMS: Readonly<Record<string, number>> = { '+': 1 / ZOOM, '=': 1 / ZOOM, '-': ZOOM };
const PANS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const KEY_HELP =
  'The left and right arrow keys read out values. With Control, the arrow keys pan. Plus and minus zoom, and 0 goes back.';

const middleOf = ({ x, y }: View): Point => [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];

function panned({ x, y }: View, across: number, up: number): View {
  const moved = (interval: Interval, share: number): Interval => [
    interval[0] + share * lengthOf(interval),
    interval[1] + share * lengthOf(interval),
  ];
  return { x: moved(x, across), y: moved(y, up) };
}

function zoomed({ x, y }: View, factor: number, about: Point): View {
  const scaled = ([low, high]: Interval, fixed: number): Interval => {
    const length = factor * (high - low);
    return length < NARROWEST * Math.abs(fixed) || length > WIDEST
      ? [low, high]
      : [fixed + factor * (low - fixed), fixed + factor * (high - fixed)];
  };
  return { x: scaled(x, about[0]), y: scaled(y, about[1]) };
}

export function navigate(surface: HTMLElement, chart: Navigable): void {
  let press: { readonly x: number; readonly y: number; readonly view: View; hasMoved: boolean } | undefined;

  const pointAt = ({ clientX, clientY }: MouseEvent, { x, y }: Frame): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return [x.invert(clientX - left), y.invert(clientY - top)];
  };

  surface.addEventListener('pointerdown', ({ button, clientX, clientY, pointerId }) => {
    const view = chart.current()?.view;
    if (button !== 0 || !view) return;
    press = { x: clientX, y: clientY, view, hasMoved: false };
    surface.setPointerCapture(pointerId);
  });
  surface.addEventListener('pointermove', ({ clientX, clientY }) => {
    const frame = chart.current()?.frame;
    if (!press || !frame) return;
    const [dx, dy] = [clientX - press.x, clientY - press.y];
    press.hasMoved ||= Math.hypot(dx, dy) > SLACK;
    if (press.hasMoved)
      chart.look(panned(press.view, -dx / (frame.right - frame.left), dy / (frame.bottom - frame.top)));
  });
  surface.addEventListener('pointerup', (event) => {
    const frame = chart.current()?.frame;
    if (press && frame && !press.hasMoved) chart.pick(pointAt(event, frame));
    press = undefined;
  });
  surface.addEventListener('pointercancel', () => (press = undefined));

  // A plain wheel scrolls the page. A pinch comes as a wheel with Control.
  const wheel = (event: WheelEvent) => {
    const current = chart.current();
    if (!current || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    chart.look(
      zoomed(current.view, ZOOM ** Math.max(-1, Math.min(1, event.deltaY / 50)), pointAt(event, current.frame)),
    );
  };
  surface.addEventListener('wheel', wheel, { passive: false });

  surface.addEventListener('keydown', (event) => {
    const view = chart.current()?.view;
    const isModified = event.ctrlKey || event.metaKey;
    const [pan, zoom] = isModified ? [PANS[event.key]] : [undefined, ZOOMS[event.key]];
    if (!view || event.altKey) return;
    if (pan) chart.look(panned(view, PAN * pan[0], PAN * pan[1]));
    else if (zoom) chart.look(zoomed(view, zoom, middleOf(view)));
    else if (event.key === '0' && !isModified) chart.look();
    else if (event.key === 'Enter') chart.pick(middleOf(view));
    else return;
    event.preventDefault();
    // VS Code would take the key as well.
    event.stopPropagation();
  });
}
