import { button, element } from './dom';
import type { View } from './messages';
import { save, send, state } from './state';

export function toolbar({ origin, bookmark: { pinned } }: View, redraw: () => void): HTMLElement {
  const { practice } = state();
  const togglePractice = () => {
    save({ practice: !practice, revealed: 0 });
    redraw();
  };
  return element(
    'div',
    { class: 'toolbar' },
    origin !== '' &&
      button('origin', origin, () => send({ type: 'reveal' }), { class: 'origin', title: 'Go to the equation' }),
    button('to-steps', 'Steps', () => document.querySelector('.working')?.scrollIntoView(), {
      title: 'Go to the derivation',
    }),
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
