// Markdown in which text stays text.

export function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export function image(description: string, address: string): string {
  return `![${plain(description)}](${address})`;
}

export function commandLink(title: string, command: string, argument: unknown, tip = title): string {
  // VS Code decodes the query once as part of the address, and again to read the arguments.
  const query = encodeURIComponent(JSON.stringify([argument]).replaceAll('%', '\\u0025'));
  const escaped = query.replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${plain(title).replaceAll(' ', '\u00a0')}](command:${command}?${escaped} "${plain(tip)}")`;
}
