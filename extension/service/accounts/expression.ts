import type { OperatorExpression } from '../../problem/problem';
import { valueAnswer } from '../../render/answers';
import { evaluationOf } from '../../render/steps/derivation';
import { styleFor, type Look } from '../../render/style';
import { PLAIN, type Account } from './account';

export function expressionAccount(expression: OperatorExpression, look: Look): Account {
  const style = styleFor(expression, look);
  return {
    ...PLAIN,
    style,
    answers: [valueAnswer(expression.value, style)],
    constants: [],
    approach: () => ({ kind: 'operator expression', advice: 'the rules of the operator method, term by term' }),
    assumptions: () => [],
    domain: () => [],
    remarks: () => [],
    routes: () => [],
    derivation: () => evaluationOf(expression, style),
    missing: () => undefined,
  };
}
