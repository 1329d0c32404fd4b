import assert from 'node:assert/strict';
import { letter } from '../../extension/algebra/symbolic/sym';
import { asClassical } from '../../extension/problem/classical';
import { SymPen } from '../../extension/render/classical/pen';
import { PLAIN_LOOK, plainStyle } from '../../extension/render/style';
import { openDocument } from '../../extension/service';

export const [x, y] = [letter('x'), letter('y')];

/** An equation in y(x), as the classical methods get it. */
export function classical(source) {
  const open = openDocument({ language: 'latex', text: `% heaviside: y(x)\n\\[${source}\\]` });
  const [finding] = open.findingsIn(open.document.formulas[0]);
  const problem = finding?.equation && asClassical(finding.equation);
  assert.ok(problem, `${source} was not read`);
  return problem;
}

/** An expression in x, y and parameters, with a function that prints others in the same letters. */
export function expression(source) {
  const problem = classical(`y' = ${source}`);
  const pen = new SymPen(problem, plainStyle(problem, PLAIN_LOOK));
  return { value: problem.sides[1], print: (value) => pen.of(value, false).replace(/\\left|\\right/g, '') };
}
