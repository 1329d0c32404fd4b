type Child = Node | string | false | undefined;

/** Strings become text nodes, so no text is ever read as HTML. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Readonly<Record<string, string>>,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** The `id` lets the focus return to the button when the page is drawn again. */
export function button(
  id: string,
  text: string,
  onClick: () => void,
  attributes: Readonly<Record<string, string>> = {},
): HTMLButtonElement {
  const node = element('button', { id, type: 'button', ...attributes }, text);
  node.addEventListener('click', onClick);
  return node;
}
