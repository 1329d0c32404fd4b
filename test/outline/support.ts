import { readDocument } from '../../extension/document/read';
import { lineageOf } from '../../extension/outline/block';
import { Outline } from '../../extension/outline/outline';

export function outlineOf(text, language = 'latex', rest = {}, memory = {}) {
  return new Outline(readDocument({ language, text, ...rest }), memory);
}

export function contextOf(outline, name) {
  return outline.contextOf(outline.document.formulas.find(({ text }) => text.trim().startsWith(name)));
}

/** The roles of the blocks round a formula, the outermost first. */
export function pathTo(outline, name) {
  const roles = lineageOf(contextOf(outline, name).block).map(({ role }) => role);
  return roles.reverse().slice(1).join(' ');
}

const namesOf = (formulas) => formulas.map(({ text }) => text.trim()[0]).join('');

/** The first letter of each formula, with a space between passages. */
export function passages(outline) {
  return outline.passages
    .map(({ formulas }) => namesOf(formulas))
    .filter(Boolean)
    .join(' ');
}

export function sentences(outline) {
  const all = outline.document.formulas.map((formula) => outline.contextOf(formula).sentence);
  return [...new Set(all)].map(({ formulas }) => namesOf(formulas)).join(' ');
}

/** The formulas of the question that a formula is in the answer to. */
export function questionOf(outline, name) {
  const answer = lineageOf(contextOf(outline, name).block).find(({ question }) => question);
  const { start, end } = answer?.question ?? {};
  const isAsked = ({ span }) => span.start >= start && span.start < Math.min(end, answer.start);
  return namesOf(outline.document.formulas.filter(isAsked));
}
