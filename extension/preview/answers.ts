import type { AnswerView } from '../service/protocol';
import { actions } from './actions';
import { element } from './dom';
import { display, prose } from './math';

export function answers(views: readonly AnswerView[]): HTMLElement {
  return element(
    'section',
    { id: 'answers', class: 'answers', tabindex: '-1', 'aria-label': 'Answer' },
    ...views.map(answer),
  );
}

function answer({ kind, label, latex, notes }: AnswerView): HTMLElement {
  return element(
    'div',
    { class: 'answer' },
    element('header', {}, element('h2', { class: 'label' }, label), actions(kind, label)),
    display(latex),
    ...notes.map((note) => element('p', { class: 'note' }, ...prose(note))),
  );
}
