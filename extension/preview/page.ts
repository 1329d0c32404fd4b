// The entry of the preview's script.
import { button, element } from './dom';
import type { Content, View } from './messages';
import { save, send, state } from './state';
import { toolbar } from './toolbar';
import { worksheetPage } from './worksheet';

const bar = element('header', {});
const sheet = element('div', {});
const status = element('div', { class: 'unseen', role: 'status' });
document.body.append(bar, sheet, status);

let view: View | undefined;

function draw(withContent = true): void {
  if (!view) return;
  const { content } = view;
  // Focusing an element of a page that has no focus would take it from the editor.
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  bar.replaceChildren(toolbar(view, draw));
  if (withContent) {
    sheet.replaceChildren(
      'worksheet' in content ? worksheetPage(content.worksheet, content.asked, draw) : troublePage(content),
    );
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function troublePage({ trouble, place }: Extract<Content, { trouble: string }>): HTMLElement {
  return element(
    'main',
    {},
    element('h1', { class: 'label' }, 'Not solved'),
    element('p', { class: 'notice' }, trouble),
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
  view = next;
  save({ bookmark: next.bookmark });
  if ('worksheet' in content) {
    const { problem, method } = content.worksheet;
    const subject = `${method}:${problem}`;
    if (subject !== state().subject) {
      save({ subject, revealed: 0, opened: [], scroll: document.hasFocus() ? scrollY : 0 });
    }
  }
  draw(changed);
  if (!changed) return;
  scrollTo(0, state().scroll);
  status.textContent = 'worksheet' in content ? `Derivation for ${next.origin}` : content.trouble;
}

addEventListener('message', (event: MessageEvent<View>) => receive(event.data));
addEventListener('scrollend', () => save({ scroll: scrollY }));
send({ type: 'ready' });
