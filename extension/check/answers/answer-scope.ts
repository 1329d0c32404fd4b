// What the letters of an answer mean.
import { concatMap } from '../../algebra/collections';
import { isD, isE, type Scope } from '../../equation/scope';
import { children, letterOf, lettersIn, nodesIn, someLetter, someNode, type Node } from '../../latex/tree';
import { particularSolution } from '../../solver/particular';
import type { Candidate } from './candidate';
import { hasSwitches } from '../trials/targets';

export function answerScope({ target, variable, form, trees, claims }: Candidate): Scope {
  const { scope, letters } = target.equation;
  const names = new Set(concatMap(trees, lettersIn).map(({ name }) => name));
  // In A + Bx + Cx² + Dx³, or in a chain with no inverse operator, the D is one more constant.
  const operatorD =
    !(letters.has('D') && !scope.operatorD) &&
    nodesIn([...trees, ...concatMap(claims[0].chain, ({ tree }) => tree ?? [])]).some(isInverseOperator) &&
    !names.has('C');
  const isStep = hasSwitches(target) || nodesIn(trees).some(isShiftedStep);
  const unprovenSteps = new Set(
    [...names].filter((name) => !isStep || !(letters.has(name) || /^(?:[uH]|u_.+|theta)$/.test(name))),
  );
  const unknowns = form === 'implicit' ? scope.unknowns : new Set<string>();
  const functions = new Set([...scope.functions].filter((name) => letters.has(name)));
  return {
    variable,
    unknowns,
    functions,
    operatorD,
    values: scope.values,
    invert: particularSolution,
    unprovenSteps,
  };
}

function isInverseOperator(node: Node): boolean {
  if (node.kind === 'fraction')
    return someLetter(node.bottom, isD) && !someNode(node.bottom, (part) => part.kind === 'call' || isE(part));
  return node.kind === 'power' && someLetter(node.base, isD);
}

/** H(t), or u(t − 1). A bare u(x) is more often a function yet to be found. */
function isShiftedStep(node: Node): boolean {
  return children(node).some((child, k, all) => {
    const [letter, next] = [letterOf(child), all[k + 1]];
    return (
      letter &&
      /^[uH]$/.test(letter.name) &&
      next?.kind === 'group' &&
      (letter.name === 'H' || next.items[0].kind === 'sum')
    );
  });
}
