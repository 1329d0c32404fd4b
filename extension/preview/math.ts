import katex from 'katex';
import type { Prose } from '../document/model';
import { element } from './dom';

function render(latex: string, className: string, prefix = ''): HTMLElement {
  const node = element('span', { class: className });
  try {
    // `render` builds nodes, which the content policy allows. MathML comes with them, for screen readers.
    katex.render(prefix + latex, node, { output: 'htmlAndMathml', trust: false, strict: 'ignore', maxSize: 20 });
  } catch {
    node.replaceChildren(element('code', {}, latex));
  }
  return node;
}

/** KaTeX's display mode never breaks a line. Inline mode does, at signs, which a narrow column needs. */
export function display(latex: string): HTMLElement {
  return element('div', { class: 'display' }, render(latex, 'line', '\\displaystyle '));
}

export function prose(parts: Prose): (Node | string)[] {
  return parts.map((part) => (typeof part === 'string' ? part : render(part.math, 'inline')));
}
