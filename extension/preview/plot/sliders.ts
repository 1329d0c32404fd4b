import { holds, trackFor } from './track';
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

function row(slider: Slider, events: SliderEvents): Row {
  const {
    name,
    label: { plain, latex },
  } = slider;
  const label = element('label', { id: `name-${name}`, for: `slider-${name}` }, ...prose([{ math: latex }]));
  const thumb = element('input', { id: `slider-${name}`, type: 'range', 'aria-label': plain });
  const box = element('input', { id: `value-${name}`, type: 'number', step: 'any', 'aria-label': `Value of ${plain}` });
  let [track, shown] = [trackFor(slider, slider.value), NaN];

  /** The track gives way to the value, and never the value to the track. */
  function place(value: number): void {
    shown = value;
    if (!holds(track, value)) track = trackFor(slider, value);
    Object.assign(thumb, {
      min: track.min,
      max: track.max,
      step: track.step,
      title: track.isLogarithmic ? 'Logarithmic scale' : '',
    });
    thumb.valueAsNumber = track.positionOf(value);
    thumb.ariaValueText = box.value = String(value);
  }

  thumb.addEventListener('input', () => {
    shown = track.valueAt(thumb.valueAsNumber);
    thumb.ariaValueText = box.value = String(shown);
    events.change(name, shown);
  });
  thumb.addEventListener('pointerdown', () => events.drag(true));
  for (const end of ['pointerup', 'pointercancel', 'change']) thumb.addEventListener(end, () => events.drag(false));
  box.addEventListener('change', () => {
    place(Number.isFinite(box.valueAsNumber) ? box.valueAsNumber : shown);
    events.change(name, shown);
  });
  return {
    node: element('div', { class: 'slider' }, label, thumb, box),
    // Setting an unchanged value would wipe out a number that is half typed.
    show: (value) => {
      if (value !== shown) place(value);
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
