import { send } from './state';
import type { Prose } from '../document/model';
import { type AnswerView, type Beside, type Worksheet } from '../service/protocol';
import { actions } from './actions';
import { disclosure } from './disclosure';
import { button, element } from './dom';
import { display, prose } from './math';

/** In characters of LaTeX. Past this, the further answers are folded, so that the derivation starts on the first screen. */
const LONGEST_UNFOLDED = 260;

export function answers({ answers: views, numbers }: Worksheet): HTMLElement {
  const [first, ...rest] = views;
  const further = () => [...(first?.beside ?? []).map(beside), ...rest.map(answer)];
  const shown = views.flatMap((view) => [
    view.latex,
    view.notes,
    view.beside.map(({ equations, notes }) => [equations, notes]),
  ]);
  const isLong = JSON.stringify(shown).length > LONGEST_UNFOLDED && rest.length + (first?.beside.length ?? 0) > 0;
  const folded = isLong ? disclosure('other-answers', 'Other answers', 'this problem', 'others', further) : undefined;
  return element(
    'section',
    { id: 'answers', class: 'answers', tabindex: '-1', 'aria-label': 'Answer' },
    first && answer(first),
    ...(folded ? [] : further()),
    (folded ?? numbers) && element('div', { class: 'toggles' }, folded?.toggle, numbers && numbersSwitch(numbers)),
    folded?.panel,
  );
}

function numbersSwitch(shown: Worksheet['numbers']): HTMLElement {
  const numbers = shown === 'exact' ? 'decimal' : 'exact';
  return button('numbers', shown === 'exact' ? 'Show decimals' : 'Show the exact form', () =>
    send({ type: 'numbers', numbers }),
  );
}

/** It is given for the case that applies, and its special cases are folded. */
function answer({ kind, label, latex, notes, cases: special }: AnswerView): HTMLElement {
  const cases =
    special.length > 0
      ? disclosure(`${kind}-cases`, 'Special cases', label, 'cases', () => special.map(note))
      : undefined;
  return element(
    'div',
    { class: 'answer' },
    element('header', {}, element('h2', { class: 'label' }, label), actions(kind, label)),
    display(latex),
    ...notes.map(note),
    cases && element('div', { class: 'toggles' }, cases.toggle),
    cases?.panel,
  );
}

function beside({ label, equations, notes }: Beside): HTMLElement {
  return element(
    'div',
    { class: 'answer' },
    element('header', {}, element('h2', { class: 'label' }, label)),
    ...equations.map((equation) => display(equation)),
    ...notes.map(note),
  );
}

function note(text: Prose): HTMLElement {
  return element('div', { class: 'note' }, ...prose(text));
}
