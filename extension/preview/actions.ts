import type { Insertable } from '../service/protocol';
import { button, element } from './dom';
import { send } from './state';

/** The buttons that insert or copy an answer or the derivation. `name` tells them apart for a screen reader. */
export function actions(what: Insertable, name: string): HTMLElement {
  const labelled = (label: string) => ({ 'aria-label': label, title: label });
  const copy = (format: 'latex' | 'sympy', text: string) =>
    button(`copy-${what}-${format}`, text, () => send({ type: 'copy', what, format }), labelled(`${text}: ${name}`));
  return element(
    'div',
    { class: 'actions' },
    button(`insert-${what}`, 'Insert', () => send({ type: 'insert', what }), labelled(`Insert: ${name}`)),
    copy('latex', 'Copy'),
    what !== 'derivation' && copy('sympy', 'Copy SymPy'),
  );
}
