/** A word without its case and accents, however those were typed: Lösung, L\"osung and L"osung are all `losung`. */
export function fold(word: string): string {
  if (/^[A-Za-z\d]*$/.test(word)) return word.toLowerCase();
  return word
    .replace(/\\ss\b|"s|ß/g, 'ss')
    .replace(/\\[c] ?(?=[{c])|\\['`^"~]|\\(?=i)|["{}]/g, '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
}
