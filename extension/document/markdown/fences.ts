export type FenceKind = 'code' | 'math' | 'prose';

/** Names in braces that start code or data: the engines of Quarto and knitr, and MyST's literal directives. */
const CODE =
  /^(?:code.*|sourcecode|literalinclude|include|eval-rst|raw|mermaid|graphviz|dot|tikz|plot|toctree|bibliography|doctest|test(?:code|output)|jupyter-.*|i?python\d?|pyodide|webr.*|r|rcpp|julia|ojs|js|javascript|node|bash|sh|zsh|sql|stan|stata|sas|octave|matlab|maxima|sage|c|cc|cpp|fortran\d*|go|haskell|perl|ruby|scala|css|html|latex|tex|markdown|md|asy|cat|comment|verbatim|embed)$/i;

/** The chunks of bookdown whose content is prose. */
const THEOREM = /^(?:theorem|lemma|corollary|proposition|definition|example|exercise|proof|remark|solution)$/;

/** The name of a MyST directive or a Quarto block: `note` in `{note} Title`, `exr` in `{#exr-beats}`. */
export function fenceName(info: string): string {
  return /^\{?[ \t]*[#.]?([\w:-]*)/.exec(info)?.[1] ?? '';
}

/** What a fence holds. In a file that is `executable`, braces name a program unless they name a theorem. */
export function fenceKind(marker: string, info: string, executable: boolean): FenceKind {
  if (/^(?:math$|math\s|\{math\})/i.test(info)) return 'math';
  const name = fenceName(info);
  const isDirective = info.startsWith(`{${name}}`) && name !== '';
  if (marker.startsWith(':')) return isDirective && CODE.test(name) ? 'code' : 'prose';
  if (info.startsWith('{') && THEOREM.test(name)) return 'prose';
  return isDirective && !executable && !CODE.test(name) ? 'prose' : 'code';
}
