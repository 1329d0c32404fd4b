import type { Document, Formula, Site } from '../model';
import { lineStart } from '../text';
import type { DisplayStyle } from './display';
import type { Pair } from './prose';

const DOLLARS: Pair = { open: '$', close: '$' };
const AMSMATH = /^(?:equation\*|(?:align|alignat|flalign|gather|multline)\*?)$/;

/** The displays that go with Markdown's inline delimiters, where they are not `$$`. */
const MARKDOWN_DISPLAYS: Readonly<Record<string, Pair>> = {
  '\\(': { open: '\\[', close: '\\]' },
  '\\\\(': { open: '\\\\[', close: '\\\\]' },
};

function nearest(document: Document, formula: Formula, test: (other: Formula) => boolean): Formula | undefined {
  const { formulas } = document;
  return formulas.findLast((other) => other.span.start <= formula.span.start && test(other)) ?? formulas.find(test);
}

/** Whether the formula is a display with delimiters of its own, unlike a bare `cases`. */
function isDelimitedDisplay({ display, environment, site }: Formula): boolean {
  return display && site !== undefined && (environment !== undefined || !site.open.startsWith('\\begin'));
}

/** The inline delimiters of the formula, or else of those near it. */
export function inlinePair(document: Document, formula: Formula): Pair {
  if (!formula.display && formula.site) return formula.site;
  // Escaped brackets are common in Markdown that has no such math, and VS Code's preview does not render them.
  const usable = (site?: Site) =>
    document.language === 'latex' || !site?.open.startsWith('\\') || formula.site?.open.endsWith('[');
  return nearest(document, formula, (other) => !other.display && Boolean(usable(other.site)))?.site ?? DOLLARS;
}

function defaultPair({ language }: Document, { site }: Formula): Pair {
  if (language === 'latex') return { open: '\\[', close: '\\]' };
  if (!site?.open.startsWith('{math}')) return MARKDOWN_DISPLAYS[site?.open ?? ''] ?? { open: '$$', close: '$$' };
  const marker = site.fenced ? '~~~' : '```';
  return { open: `${marker}{math}`, close: marker };
}

/** The display to imitate. A Markdown fence is only safe where it stands, since it may close another. */
function modelFor(document: Document, formula: Formula): Formula | undefined {
  if (isDelimitedDisplay(formula)) return formula;
  const isLatex = document.language === 'latex';
  if (!isLatex && formula.site && formula.site.open !== '$') return undefined;
  const isModel = (other: Formula) =>
    isLatex ? isDelimitedDisplay(other) : other.display && (!!other.environment || other.site?.open === '$$');
  // Several rows take another environment than one does, so the rows that were inserted would become the style.
  return (
    nearest(document, formula, (other) => isModel(other) && !other.text.includes('\\\\')) ??
    nearest(document, formula, (other) => isModel(other) && other.environment !== 'eqnarray*')
  );
}

function layoutOf({ text }: Document, model: Formula): Pick<DisplayStyle, 'indent' | 'padding'> {
  const source = text.slice(model.span.start, model.span.end);
  if (!/[\r\n]/.test(source) && !/^[`~:]/.test(model.site?.open ?? '')) {
    return { indent: '', padding: model.environment || model.text.startsWith(' ') ? ' ' : '' };
  }
  const margin = /^[ \t>]*/.exec(text.slice(lineStart(text, model.span.start), model.span.start))?.[0] ?? '';
  const isFirstOnLine = lineStart(text, model.span.start) + margin.length === model.span.start;
  const bodyMargin = /[\r\n]([ \t]*)\S/.exec(model.text)?.[1] ?? '';
  const indent = isFirstOnLine ? bodyMargin.slice(margin.length) : '';
  return { indent: indent.length <= 4 ? indent : '' };
}

export function displayStyle(document: Document, formula: Formula): DisplayStyle {
  const { language, packages, formulas } = document;
  const amsmath =
    language === 'markdown' ||
    packages.has('amsmath') ||
    formulas.some((other) => AMSMATH.test(other.environment ?? ''));
  const model = modelFor(document, formula);
  const { open, close } = model?.site ?? defaultPair(document, formula);
  const layout = model ? layoutOf(document, model) : { indent: '' };
  return { language, amsmath, open, close, environment: model?.environment, ...layout };
}
