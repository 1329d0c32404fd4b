import type { Method, Worksheet } from '../service/protocol';
import { actions } from './actions';
import { answers } from './answers';
import { button, element } from './dom';
import { displayList, prose } from './math';
import { routeSwitch } from './routes';
import { save, state } from './state';
import { countSteps, sections } from './steps';

export function worksheetPage(worksheet: Worksheet, asked: Method, plot: HTMLElement, redraw: () => void): HTMLElement {
  const total = countSteps(worksheet);
  const shown = state().practice ? state().revealed : Infinity;
  const finished = shown > total;
  return element(
    'main',
    {},
    element(
      'section',
      { class: 'problem' },
      element('h1', { class: 'label' }, 'Problem'),
      displayList(worksheet.problem),
    ),
    finished
      ? answers(worksheet)
      : element('p', { class: 'answers withheld' }, 'The answer is hidden. Try each step before you reveal it.'),
    ...(finished ? worksheet.remarks : []).map((remark) => element('p', { class: 'remark' }, ...prose(remark))),
    element(
      'section',
      { class: 'working' },
      element('header', {}, element('h2', {}, 'Derivation'), finished && actions('derivation', 'Derivation')),
      routeSwitch(worksheet, asked),
      ...worksheet.notices.map((notice) => element('p', { class: 'notice' }, notice)),
      ...sections(worksheet, shown),
      !finished && practiceControls(shown, total, redraw),
    ),
    finished && plot,
  );
}

function practiceControls(shown: number, total: number, redraw: () => void): HTMLElement {
  // The focus goes to what was revealed, so that a screen reader reads it and Tab leads on to the next.
  const revealTo = (revealed: number) => () => {
    save({ revealed });
    redraw();
    document.getElementById(revealed > total ? 'answers' : `step-${revealed}`)?.focus();
    document.getElementById('next')?.scrollIntoView({ block: 'nearest' });
  };
  const stepsRemain = shown < total;
  return element(
    'div',
    { class: 'practice' },
    button('next', stepsRemain ? `Show step ${shown + 1} of ${total}` : 'Show the answer', revealTo(shown + 1), {
      class: 'primary',
    }),
    stepsRemain && button('all', 'Show everything', revealTo(total + 1)),
  );
}
