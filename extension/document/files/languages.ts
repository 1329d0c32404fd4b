import type { Language } from '../model';

function table(latex: string, markdown: string): ReadonlyMap<string, Language> {
  return new Map([
    ...latex.split(' ').map((key) => [key, 'latex'] as const),
    ...markdown.split(' ').map((key) => [key, 'markdown'] as const),
  ]);
}

/** The VS Code language ids that we serve. A notebook's Markdown cell has the id `markdown`. */
export const LANGUAGE_IDS = table(
  'latex tex latex-expl3 doctex rsweave jlweave pweave',
  'markdown markdown_latex_combined quarto rmd mdx',
);

const EXTENSIONS = table(
  'tex ltx latex ctx sty cls dtx rnw snw rtex jnw jtexw pnw ptexw texw',
  'md markdown mdown mdwn mkd mkdn mdtxt mdtext myst qmd rmd rmarkdown jmd pmd mdx',
);

/** In lower case and without its dot. Empty if the file has none. */
export function extensionOf(path = ''): string {
  return /\.([^./\\]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function languageOfPath(path: string): Language | undefined {
  return EXTENSIONS.get(extensionOf(path));
}
