import { send } from './state';
import type { Prose } from '../document/model';
import type { AnswerView, Worksheet } from '../service/protocol';
import { actions } from './actions';
import { disclosure } from './disclosure';
import { button, element } from './dom';
import { display, prose } from './math';

export function answers({ answers: views, numbers }: Worksheet): HTMLElement {
  return element(
    'section',
    { id: 'answers', class: 'answers', tabindex: '-1', 'aria-label': 'Answer' },
    ...views.map(answer),
    numbers && element('div', { class: 'toggles' }, numbersSwitch(numbers)),
  );
}

function numbersSwitch(shown: Worksheet['numbers']): HTMLElement {
  const numbers = shown === 'exact' ? 'decimal' : 'exact';
  return button('numbers', shown === 'exact' ? 'Show decimals' : 'Show the exact form', () =>
    send({ type: 'numbers', numbers }),
  );
}

/** Only the first answer spells out its special cases, so that the plot stays in sight. */
function answer({ kind, label, latex, notes, cases: special, beside }: AnswerView, index: number): HTMLElement {
  const folded = index === 0 ? [] : special;
  const cases =
    folded.length > 0
      ? disclosure(`${kind}-cases`, 'Special cases', label, 'cases', () => folded.map(note))
      : undefined;
  return element(
    'div',
    { class: 'answer' },
    element('header', {}, element('h2', { class: 'label' }, label), actions(kind, label)),
    display(latex),
    ...[...notes, ...(index === 0 ? special : [])].map(note),
    ...beside.flatMap((other) => [
      element('header', {}, element('h2', { class: 'label' }, other.label)),
      ...other.equations.map((equation) => display(equation)),
      ...other.notes.map(note),
    ]),
    cases && element('div', { class: 'toggles' }, cases.toggle),
    cases?.panel,
  );
}

function note(text: Prose): HTMLElement {
  return element('p', { class: 'note' }, ...prose(text));
}
