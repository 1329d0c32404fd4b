import { button, element } from './dom';
import { save, state } from './state';

/** A button and the panel that it folds. The content is typeset only when it is opened. */
export function disclosure(id: string, text: string, title: string, className: string, content: () => Node[]) {
  const panel = element('div', { id: `${id}-panel`, class: className });
  const toggle = button(
    id,
    text,
    () => {
      const { opened } = state();
      save({ opened: opened.includes(id) ? opened.filter((other) => other !== id) : [...opened, id] });
      update();
    },
    { 'aria-controls': panel.id, 'aria-label': `${text}: ${title}` },
  );

  function update(): void {
    const open = state().opened.includes(id);
    toggle.setAttribute('aria-expanded', String(open));
    panel.hidden = !open;
    panel.replaceChildren(...(open ? content() : []));
  }

  update();
  return { toggle, panel };
}
