import type { Slider } from '../../plot/model';
import { element } from '../dom';
import { prose } from '../math';

export interface SliderEvents {
  change(name: string, value: number): void;
  /** A drag begins or ends. */
  drag(active: boolean): void;
}

interface Row {
  readonly node: HTMLElement;
  show(value: number): void;
}

function row({ name, latex, min, max, step }: Slider, events: SliderEvents): Row {
  const label = element('label', { id: `name-${name}`, for: `slider-${name}` }, ...prose([{ math: latex }]));
  const limits = { min: String(min), max: String(max), step: String(step) };
  const track = element('input', { id: `slider-${name}`, type: 'range', ...limits, 'aria-label': name });
  const box = element('input', { id: `value-${name}`, type: 'number', ...limits, 'aria-label': `Value of ${name}` });
  const commit = () => {
    box.value = track.value;
    events.change(name, track.valueAsNumber);
  };
  track.addEventListener('input', commit);
  track.addEventListener('pointerdown', () => events.drag(true));
  for (const end of ['pointerup', 'pointercancel', 'change']) track.addEventListener(end, () => events.drag(false));
  box.addEventListener('change', () => {
    // The track rounds a typed value to its step, and keeps it within its ends.
    if (Number.isFinite(box.valueAsNumber)) track.valueAsNumber = box.valueAsNumber;
    commit();
  });
  return {
    node: element('div', { class: 'slider' }, label, track, box),
    show(value) {
      // Setting an unchanged value would wipe out a number that is half typed.
      if (box.value !== '' && track.valueAsNumber === value) return;
      track.valueAsNumber = value;
      box.value = track.value;
    },
  };
}

/** Its controls last for as long as the same sliders are asked for, so that a new plot never ends a drag. */
export class Sliders {
  readonly node = element('div', { class: 'sliders', role: 'group', 'aria-label': 'Parameters and constants' });
  private rows: Row[] = [];
  private layout = '';

  constructor(private readonly events: SliderEvents) {}

  show(sliders: readonly Slider[]): void {
    const layout = JSON.stringify(sliders.map((slider) => ({ ...slider, value: undefined })));
    if (layout !== this.layout) {
      this.layout = layout;
      this.rows = sliders.map((slider) => row(slider, this.events));
      this.node.replaceChildren(...this.rows.map(({ node }) => node));
    }
    sliders.forEach(({ value }, index) => this.rows[index]?.show(value));
  }
}
