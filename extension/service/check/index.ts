import { isRefusal } from '../../latex/refusal';
import { touches, type Span } from '../../latex/span';
import { isIgnored } from '../../problem/directive';
import { guard } from '../../problem/guard';
import { styleFor, type Style } from '../../render/style';
import type { OpenDocument } from '../document';
import { lookFor } from '../habits';
import type { CheckResult, Features, Mistake, Settings } from '../protocol';
import { claimsIn, lastOf, type Claim } from './claims';
import { cuesFor } from './cues';
import { neighbourhoodOf } from './equations';
import { judge, type Verdict } from './judge';
import { messageFor } from './messages';

export interface Judged {
  readonly claim: Claim;
  readonly verdict: Verdict;
}

/** The claims of one formula that have an equation nearby. */
function judgeFormula(open: OpenDocument, index: number): Judged[] {
  const formula = open.document.formulas[index];
  return (formula ? claimsIn(formula) : []).flatMap((claim): Judged[] => {
    if (open.findingsIn(claim.formula).some(({ span, isEquation }) => span === claim.span && isEquation)) return [];
    const near = neighbourhoodOf(open, claim, index);
    if (near.candidates.length === 0) return [];
    const verdict =
      near.owner && !isIgnored(claim.formula)
        ? guard(claim.span, () => judge(claim, cuesFor(open.document, claim), near))
        : undefined;
    return [{ claim, verdict: !verdict || isRefusal(verdict) ? { status: 'unchecked' } : verdict }];
  });
}

export function verdictAt(open: OpenDocument, selection: Span): Judged | undefined {
  const formula = open.formulaAt(selection);
  const judged = formula ? judgeFormula(open, open.document.formulas.indexOf(formula)) : [];
  return judged.find(({ claim }) => touches(claim.span, selection));
}

export function styleOf(
  { equation: { problem }, letters }: Verdict & { status: 'wrong' },
  open: OpenDocument,
  settings: Settings,
): Style {
  const style = styleFor(problem, lookFor(settings, open.habits, problem));
  return {
    ...style,
    letters: new Map([...problem.letters, ...letters.map((letter) => [letter.name, letter] as const)]),
  };
}

/** `progress` hears what share of the document is done. */
export function checkDocument(open: OpenDocument, settings: Settings, progress?: (share: number) => void): CheckResult {
  const { formulas } = open.document;
  const mistakes: Mistake[] = [];
  let [verified, unchecked] = [0, 0];
  for (const index of formulas.keys()) {
    progress?.(index / formulas.length);
    for (const { claim, verdict } of judgeFormula(open, index)) {
      if (verdict.status === 'verified') verified++;
      else if (verdict.status === 'unchecked') unchecked++;
      else {
        const { fault, equation } = verdict;
        const last = lastOf(claim);
        const slip = fault.code === 'wrong-solution' && fault.slip !== last ? fault.slip : undefined;
        const message = messageFor(verdict, styleOf(verdict, open, settings));
        mistakes.push({
          code: fault.code,
          message,
          span: claim.members.length > 1 ? last.span : claim.span,
          equation: equation.finding.span,
          ...(slip && { firstSlip: slip.span }),
        });
      }
    }
  }
  return { mistakes, verified, unchecked };
}

export function check(open: OpenDocument, { settings }: Features['check']['request']): CheckResult {
  return checkDocument(open, settings);
}
