// The entry of the preview's script.
import { displayList } from './math';
import { button, element } from './dom';
import { problemOf, type Content, type News, type View } from './messages';
import { PlotSection } from './plot/section';
import { save, send, state } from './state';
import { toolbar } from './toolbar';
import { worksheetPage } from './worksheet';

const bar = element('header', { class: 'bar' });
const sheet = element('div', {});
const status = element('div', { class: 'unseen', role: 'status' });
const plot = new PlotSection();
document.body.append(bar, sheet, status);

let view: View | undefined;

function draw(withContent = true): void {
  if (!view) return;
  const { content } = view;
  // Focusing an element of a page that has no focus would take it from the editor.
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  if (withContent) {
    sheet.replaceChildren(
      'worksheet' in content ? worksheetPage(content.worksheet, content.asked, plot.node, draw) : troublePage(content),
    );
  }
  bar.replaceChildren(toolbar(view, draw));
  plot.refresh();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function troublePage({ trouble, place, plotted }: Extract<Content, { trouble: string }>): HTMLElement {
  const reason = element('p', { class: 'notice' }, trouble);
  if (plotted !== undefined) {
    const problem = element(
      'section',
      { class: 'problem' },
      element('h1', { class: 'label' }, 'Problem'),
      displayList(plotted),
    );
    return element('main', {}, problem, plot.node, reason);
  }
  return element(
    'main',
    {},
    element('h1', { class: 'label' }, 'Not solved'),
    reason,
    place !== undefined && button('place', place, () => send({ type: 'reveal' })),
  );
}

/** An equation that has only moved looks the same. */
function appearance(content: Content): string {
  return JSON.stringify(content, (key, value: unknown) => (key === 'span' ? undefined : value));
}

function receive(next: View): void {
  const { content } = next;
  const changed = !view || appearance(view.content) !== appearance(content);
  const samePlace = view?.origin === next.origin;
  view = next;
  save({ bookmark: next.bookmark, practice: state().bookmark ? state().practice : next.practice });
  if ('worksheet' in content) {
    const { problem, method } = content.worksheet;
    const subject = `${method}:${problem}`;
    if (subject !== state().subject) {
      // An edit to the equation leaves the reader where they were, which may be at its plot.
      const scroll = document.hasFocus() ? scrollY : samePlace ? state().scroll : 0;
      save({ subject, revealed: 0, opened: [], scroll });
    }
  }
  const framed = problemOf(content) ?? state().framed;
  if (framed !== state().framed) save({ framed, framings: {} });
  plot.isMarkdown = next.isMarkdown;
  draw(changed);
  if (changed) scrollTo(0, 'worksheet' in content ? state().scroll : 0);
  if (next.goesToPlot && 'worksheet' in content) plot.reveal();
  if (!changed) return;
  status.textContent = 'worksheet' in content ? `Derivation for ${next.origin}` : content.trouble;
}

addEventListener('message', ({ data }: MessageEvent<News>) =>
  data.type === 'plot' ? plot.receive(data) : receive(data),
);
addEventListener('scrollend', () => view && 'worksheet' in view.content && save({ scroll: scrollY }));
send({ type: 'ready' });
