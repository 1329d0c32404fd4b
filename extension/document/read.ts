import type { Macros } from '../latex/macro';
import { defineFromSetting } from './definitions';
import { directivesByFormula } from './directives';
import { scanMarkdown } from './markdown/scanner';
import type { Document, Formula, Source } from './model';
import { Scope } from './scope';
import { scanProject } from './tex/project';
import { normalise } from './text';

export { formulaOfText } from './selection';

/** Finds a file's formulas, each with the macros and directives that apply to it. Takes linear time. */
export function readDocument(source: Source): Document {
  const { language, text } = source;
  const scope = new Scope();
  defineFromSetting(source.macros ?? {}, scope);
  const scan = language === 'latex' ? scanProject(source, scope) : scanMarkdown(source, scope);
  const directives = directivesByFormula(normalise(text), scan);
  const formulas = scan.formulas
    .map(({ span, body, text, display, environment, section, site }, i): Formula => {
      const macros = scope.macros.at(body.start);
      return { span, body, text, display, environment, section, site, macros, directives: directives[i] ?? [] };
    })
    .filter((formula) => /\S/.test(formula.text));
  return { language, text, formulas, packages: scope.packages, definitions: scope.macros };
}

export function macrosAt(document: Document, offset: number): Macros {
  return document.definitions.at(offset);
}
