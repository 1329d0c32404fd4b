// Keeps a display inside a narrow column: first by a form that breaks in more places, and then by smaller type.

/** Type any smaller could not be read, so what is wider still scrolls. */
const SMALLEST = 0.55;

const fitters = new WeakMap<Element, () => void>();

const observer = new ResizeObserver((entries) =>
  // Fitting changes the height, which an observer may not do within the same frame.
  requestAnimationFrame(() => {
    for (const { target } of entries) {
      if (target.isConnected) fitters.get(target)?.();
      else observer.unobserve(target);
    }
  }),
);

export function fitted(node: HTMLElement, breakable?: () => HTMLElement): HTMLElement {
  const usual = [...node.children] as HTMLElement[];
  let [width, isChanged] = [0, false];
  const overflows = () => node.scrollWidth > node.clientWidth;
  fitters.set(node, () => {
    if (node.clientWidth === width) return;
    width = node.clientWidth;
    if (isChanged) for (const line of usual) line.style.fontSize = '';
    if (isChanged) node.replaceChildren(...usual);
    isChanged = overflows();
    if (isChanged && breakable) node.replaceChildren(breakable());
    if (!overflows()) return;
    const scale = Math.max(SMALLEST, (0.94 * width) / node.scrollWidth);
    for (const line of node.children) (line as HTMLElement).style.fontSize = `${scale}em`;
  });
  observer.observe(node);
  return node;
}
