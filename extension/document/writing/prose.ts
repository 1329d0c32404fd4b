import type { Language, Prose } from '../model';

export interface Pair {
  readonly open: string;
  readonly close: string;
}

/** Characters that pdflatex rejects or misprints, other than those that a backslash escapes. */
const LATEX_TEXT: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '–': '--',
  '—': '---',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
  '…': '\\ldots{}',
  '\u00a0': '~',
};

/** Signs that a sentence may hold and that LaTeX has only in math mode. */
const LATEX_MATH: Readonly<Record<string, string>> = {
  '−': '-',
  '±': '\\pm',
  '×': '\\times',
  '·': '\\cdot',
  '≈': '\\approx',
  '≠': '\\neq',
  '≤': '\\leq',
  '≥': '\\geq',
  '→': '\\to',
  '⇒': '\\Rightarrow',
  '∞': '\\infty',
  '²': '^2',
  '³': '^3',
  '′': '^\\prime',
  α: '\\alpha',
  β: '\\beta',
  γ: '\\gamma',
  δ: '\\delta',
  θ: '\\theta',
  λ: '\\lambda',
  μ: '\\mu',
  π: '\\pi',
  τ: '\\tau',
  φ: '\\varphi',
  ω: '\\omega',
};

function escapeLatex(text: string): string {
  return text.replace(/[#$%&_{}\\^~<>|\u00a0-\uffff]/g, (character) => {
    const math = LATEX_MATH[character];
    if (math) return `\\ensuremath{${math}}`;
    return LATEX_TEXT[character] ?? (character < '\x7f' ? `\\${character}` : character);
  });
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_$<>[\]{|~]|&(?=#?\w+;)/g, '\\$&');
}

export function inlineMath(math: string, { open, close }: Pair): string {
  return open + math.replace(/\s*[\r\n]\s*/g, ' ').trim() + close;
}

/** Markdown renderers take a dollar for text when a letter, a digit or another dollar touches it from outside. */
function crowdsDollar(neighbour: string): boolean {
  return /[\w$\\]/.test(neighbour);
}

/** A sentence as one line of source. */
export function writeProse(prose: Prose, language: Language, inline: Pair): string {
  const escape = language === 'latex' ? escapeLatex : escapeMarkdown;
  let line = '';
  let afterMath = false;
  for (const part of prose) {
    const isMath = typeof part !== 'string';
    if ((isMath ? part.math.trim() : part) === '') continue;
    const text = isMath ? inlineMath(part.math, inline) : escape(part.replace(/[ \t\r\n]+/g, ' '));
    const crowded = isMath ? crowdsDollar(line.slice(-1)) : afterMath && /^\w/.test(text);
    line += language === 'markdown' && crowded ? ` ${text}` : text;
    afterMath = isMath;
  }
  line = line.trim();
  if (language === 'latex') return line;
  return line.replace(/^[#+=:%-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

export function writeImage(file: string, description: string): string {
  const address = encodeURIComponent(file).replaceAll('(', '%28').replaceAll(')', '%29');
  return `![${escapeMarkdown(description)}](${address})`;
}
