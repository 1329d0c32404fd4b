import { fitted } from './fit';
import katex from 'katex';
import type { Prose } from '../document/model';
import { preferOuterBreaks } from './breaks';
import { element } from './dom';

function render(latex: string, className: string, prefix = ''): HTMLElement {
  const node = element('span', { class: className });
  try {
    // `render` builds nodes, which the content policy allows. MathML comes with them, for screen readers.
    katex.render(prefix + latex, node, { output: 'htmlAndMathml', trust: false, strict: 'ignore', maxSize: 20 });
    preferOuterBreaks(node);
  } catch {
    node.replaceChildren(element('code', {}, latex));
  }
  return node;
}

/** KaTeX's display mode never breaks a line. Inline mode does, at signs, which a narrow column needs. */
export function display(latex: string): HTMLElement {
  const line = (source: string) => render(source, 'line', '\\displaystyle ');
  // Nor does it break between \left and \right, as it does between brackets of a fixed size.
  const breakable = () => line(latex.replace(/\\left(?=[([])/g, '\\Bigl').replace(/\\right(?=[)\]])/g, '\\Bigr'));
  return fitted(element('div', { class: 'display' }, line(latex)), latex.includes('\\begin') ? undefined : breakable);
}

/** An equation and its conditions. A line breaks between them before it breaks inside one. */
export function displayList(latex: string): HTMLElement {
  const parts = latex.split(/(?<=,\\quad) /);
  return fitted(
    element('div', { class: 'display' }, ...parts.map((part) => render(part, 'line whole', '\\displaystyle '))),
  );
}

const PUNCTUATION = /^[.,;:]+/;

/** A formula takes the punctuation after it along, so that no line starts with a full stop. */
export function prose(parts: Prose): (Node | string)[] {
  return parts.map((part, index) => {
    if (typeof part === 'string') return typeof parts[index - 1] === 'object' ? part.replace(PUNCTUATION, '') : part;
    const next = parts[index + 1];
    const node = part.isDisplayed ? display(part.math) : render(part.math, 'whole');
    const lastPiece = [...node.querySelectorAll('.katex-base')].at(-1) ?? node;
    lastPiece.append((typeof next === 'string' && PUNCTUATION.exec(next)?.[0]) || '');
    return node;
  });
}
