import type { Figure, View } from '../../plot/model';
import { lengthOf } from '../../plot/scale';
import { element } from '../dom';
import { htmlLabel } from './labels';

const AXES = ['x', 'y'] as const;

/** The boxes in which the ends of a chart's axes are shown and typed. */
export class Ranges {
  readonly node: HTMLElement;
  private readonly rows;
  private view: View | undefined;

  constructor(
    id: string,
    private readonly look: (view: View) => void,
  ) {
    this.rows = AXES.map((axis) => {
      const box = (end: string) => element('input', { id: `${id}-${axis}-${end}`, type: 'number', step: 'any' });
      const row = { axis, from: box('from'), to: box('to'), name: element('span', {}) };
      for (const each of [row.from, row.to]) each.addEventListener('change', () => this.typed(row));
      return row;
    });
    const spans = this.rows.map(({ from, name, to }) => element('span', {}, from, ' ≤ ', name, ' ≤ ', to));
    this.node = element('div', { class: 'ranges', role: 'group', 'aria-label': 'Ranges' }, ...spans);
  }

  show({ view, labels }: Figure): void {
    this.view = view;
    for (const { axis, from, to, name } of this.rows) {
      name.replaceChildren(...htmlLabel(labels[axis].plain));
      [from, to].forEach((box, k) => {
        box.setAttribute('aria-label', `${k === 0 ? 'Least' : 'Greatest'} ${labels[axis].plain}`);
        const end = view[axis][k] ?? 0;
        const digits = 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(end) / lengthOf(view[axis]))));
        // A number that was typed stays as it was typed.
        if (box.valueAsNumber === end || (box === document.activeElement && box.ariaInvalid)) return;
        box.value = String(Number(end.toPrecision(Math.min(15, digits))));
        box.ariaInvalid = null;
      });
    }
  }

  /** Ends in the wrong order are marked, and wait for the other to be typed. */
  private typed({ axis, from, to }: Ranges['rows'][number]): void {
    const isValid = from.valueAsNumber < to.valueAsNumber;
    for (const box of [from, to]) {
      box.ariaInvalid = isValid ? null : 'true';
      box.title = isValid ? '' : 'The first number must be less than the second.';
    }
    if (isValid && this.view) this.look({ ...this.view, [axis]: [from.valueAsNumber, to.valueAsNumber] });
  }
}
