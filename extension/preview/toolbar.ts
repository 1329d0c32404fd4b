import { button, element } from './dom';
import type { View } from './messages';
import { save, send, state } from './state';

/** A button that scrolls to a part of the page, if the page has it. */
function jump(id: string, text: string, selector: string): HTMLElement | false {
  const title = `Go to the ${text.toLowerCase()}`;
  const scroll = () => document.querySelector(selector)?.scrollIntoView();
  return !!document.querySelector(selector) && button(id, text, scroll, { title, 'aria-label': title });
}

export function toolbar({ origin, bookmark: { pinned } }: View, redraw: () => void): HTMLElement {
  const { practice } = state();
  const togglePractice = () => {
    save({ practice: !practice, revealed: 0 });
    send({ type: 'practice', practice: !practice });
    redraw();
  };
  return element(
    'div',
    { class: 'toolbar' },
    origin !== '' &&
      button('origin', origin, () => send({ type: 'reveal' }), { class: 'origin', title: 'Go to the equation' }),
    jump('to-steps', 'Derivation', '.working'),
    jump('to-plot', 'Plot', '.plot'),
    button('practice', 'Practice', togglePractice, {
      'aria-pressed': String(practice),
      title: 'Hide the answer and reveal one step at a time',
    }),
    button('pin', 'Pin', () => send({ type: 'pin', pinned: !pinned }), {
      'aria-pressed': String(pinned),
      title: 'Stay on this equation when the cursor moves',
    }),
  );
}
