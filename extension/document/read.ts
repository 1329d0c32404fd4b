import type { Macros } from '../latex/macro';
import type { Span } from '../latex/span';
import { defineFromSetting } from './macros/definitions';
import { directivesByFormula } from './directives';
import { scanMarkdown } from './markdown/scanner';
import type { Document, Formula, Landmark, Source } from './model';
import { runningLandmarks } from './running-landmarks';
import { Scope } from './macros/scope';
import { scanProject } from './tex/project';
import { countLeading, isInside, normalise } from './text';

export { formulaOfText } from './selection';

/** Finds a file's formulas, each with the macros and directives that apply to it. Takes linear time. */
export function readDocument(source: Source): Document {
  const { language, text } = source;
  const scope = new Scope();
  defineFromSetting(source.macros ?? {}, scope);
  const scan = language === 'latex' ? scanProject(source, scope) : scanMarkdown(source, scope);
  const normalised = normalise(text);
  const directives = directivesByFormula(normalised, scan);
  const formulas = scan.formulas
    .map(({ span, body, text, display, environment, site }, i): Formula => {
      const macros = scope.macros.at(body.start);
      return { span, body, text, display, environment, site, macros, directives: directives[i] ?? [] };
    })
    .filter((formula) => /\S/.test(formula.text));
  const hidden = [...scan.comments, ...scan.code].sort((a, b) => a.start - b.start);
  const spans = scan.formulas.map(({ span }) => span);
  const cells = (source.cells ?? []).map(({ start }): Landmark => ({
    kind: 'cell',
    start,
    content: start,
    end: start,
  }));
  const inText = runningLandmarks(normalised).filter(({ start }) => !isInside(hidden, start, true));
  // What looks like markup inside a formula is none, such as a line of a display that opens with a minus.
  const landmarks = [...cells, ...scan.landmarks, ...inText]
    .filter(({ kind, start, end }) => !isInside(spans, start) && !(kind === 'heading' && isInside(spans, end)))
    .sort((a, b) => a.start - b.start);
  const { packages, macros: definitions, environmentTitles } = scope;
  return {
    language,
    text,
    cells: source.cells,
    bodyStart: scan.preambleEnd,
    formulas,
    landmarks,
    hidden,
    environmentTitles,
    packages,
    definitions,
  };
}

export function macrosAt(document: Document, offset: number): Macros {
  return document.definitions.at(offset);
}

/** Those that start within a span. */
export function formulasIn(formulas: readonly Formula[], { start, end }: Span): readonly Formula[] {
  const before = (offset: number) => countLeading(formulas, ({ span }) => span.start < offset);
  return formulas.slice(before(start), before(end));
}
