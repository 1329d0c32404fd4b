import { claimsIn, lastOf, roleOf, type Claim } from '../../check/claims';
import { cuesFor } from '../../check/cues';
import { neighbourhoodOf, type Neighbourhood } from '../../check/equations';
import { judge, unchecked, type Verdict, type Wrong } from '../../check/judge';
import { messageFor } from '../../check/messages';
import { REASONS } from '../../check/reasons';
import { recall, startPass } from '../../check/recall';
import type { CheckResult, Mistake } from '../../check/result';
import { isValueAtPoint } from '../../equation/conditions/lines';
import { isIgnored } from '../../equation/directive';
import { guard } from '../../equation/guard';
import { Surroundings } from '../../equation/surroundings';
import { isRefusal } from '../../latex/refusal';
import { touches, type Span } from '../../latex/span';
import { lettersIn } from '../../latex/tree';
import type { Problem } from '../../problem/problem';
import { styleFor, type Style } from '../../render/style';
import type { OpenDocument } from '../document';
import { lookFor } from '../habits';
import type { Features, Settings } from '../protocol';

export interface Judged {
  readonly claim: Claim;
  /** For a system, the claim for each unknown. Otherwise the claim itself. */
  readonly claims: readonly Claim[];
  readonly verdict: Verdict;
}

/** One claim for each unknown, all of one kind and in one sentence, if there are such. */
function componentsWith(
  claim: Claim,
  { unknowns }: Problem,
  around: Surroundings,
): readonly [Claim, ...Claim[]] | undefined {
  const [role] = unknowns.flatMap((unknown) => roleOf(claim.name, unknown) ?? []);
  const all = [...around.startOfSentence(), claim.formula, ...around.restOfSentence()].flatMap(claimsIn);
  const found = unknowns.map((unknown) => all.filter(({ name }) => roleOf(name, unknown) === role));
  const [first, ...rest] = found.flat();
  return first && found.every((each) => each.length === 1) ? [first, ...rest] : undefined;
}

function verdictOn(
  { document }: OpenDocument,
  claim: Claim,
  claims: readonly [Claim, ...Claim[]] | undefined,
  near: Neighbourhood,
): Verdict {
  if (isIgnored(claim.formula)) return unchecked('ignored');
  if (!near.owner) return unchecked('orphan');
  if (!claims) return unchecked('incomplete');
  const verdict = guard(claim.span, () => judge(claims, cuesFor(document, claim, near.words), near));
  return isRefusal(verdict) ? unchecked('unreadable') : verdict;
}

/** The claims of one formula that have an equation nearby. */
function judgeFormula(open: OpenDocument, index: number): Judged[] {
  const formula = open.document.formulas[index];
  return (formula ? claimsIn(formula) : []).flatMap((claim): Judged[] => {
    if (open.findingsIn(claim.formula).some(({ span, isEquation }) => span === claim.span && isEquation)) return [];
    const around = new Surroundings(open.outline, claim.formula);
    const near = neighbourhoodOf(open, claim, index, around);
    const problem = (near?.owner ?? near?.candidates[0])?.problem;
    if (!near || !problem || isValueAtPoint(claim.line, claim.name.name, problem.variable, around)) return [];
    const claims = problem.kind === 'system' ? componentsWith(claim, problem, around) : ([claim] as const);
    // A system's answer is judged once, at its first line.
    if (claims && claims.reduce((a, b) => (b.span.start < a.span.start ? b : a)) !== claim) return [];
    return [{ claim, claims: claims ?? [claim], verdict: verdictOn(open, claim, claims, near) }];
  });
}

export function verdictAt(open: OpenDocument, selection: Span): Judged | undefined {
  const formula = open.formulaAt(selection);
  const judged = formula ? judgeFormula(open, open.document.formulas.indexOf(formula)) : [];
  return judged.find(({ claim }) => touches(claim.span, selection));
}

function styleOf(claim: Claim, { equation: { problem }, trial }: Wrong, open: OpenDocument, settings: Settings): Style {
  const decimals = claim.members.flatMap(({ tree }) => tree ?? []);
  const style = styleFor(
    problem,
    lookFor(settings, open.habits, { ...problem, members: [...problem.members, ...decimals] }),
  );
  return {
    ...style,
    letters: new Map([
      ...problem.letters,
      ...trial.trees.flatMap(lettersIn).map((letter) => [letter.name, letter] as const),
    ]),
  };
}

function checkFormula(open: OpenDocument, index: number, settings: Settings): CheckResult {
  const judged = judgeFormula(open, index);
  const mistakes = judged.flatMap(({ claim, verdict }): Mistake[] => {
    if (verdict.status !== 'wrong') return [];
    const { fault, equation } = verdict;
    const last = lastOf(claim);
    const slip = fault.code === 'wrong-solution' && fault.slip !== last ? fault.slip : undefined;
    return [
      {
        code: fault.code,
        message: messageFor(verdict, styleOf(claim, verdict, open, settings)),
        span: claim.members.length > 1 ? last.span : claim.span,
        equation: equation.finding.span,
        ...(slip && { firstSlip: slip.span }),
      },
    ];
  });
  return {
    mistakes,
    verified: judged.filter(({ verdict }) => verdict.status === 'verified').length,
    unchecked: judged.flatMap(({ claim: { span }, verdict }) =>
      verdict.status === 'unchecked' ? [{ span, reason: REASONS[verdict.reason] }] : [],
    ),
  };
}

/** `progress` hears what share of the document is done. */
export function checkDocument(open: OpenDocument, settings: Settings, progress?: (share: number) => void): CheckResult {
  const { document, memory: checks } = open;
  const pass = startPass(open.outline, [settings, open.habits]);
  const known = recall(open.outline, pass, checks.latest);
  for (const index of document.formulas.keys()) {
    progress?.(index / document.formulas.length);
    pass.results.push(known(index) ?? checkFormula(open, index, settings));
  }
  checks.latest = pass;
  return {
    mistakes: pass.results.flatMap(({ mistakes }) => mistakes),
    verified: pass.results.reduce((sum, { verified }) => sum + verified, 0),
    unchecked: pass.results.flatMap((result) => result.unchecked),
  };
}

export function check(open: OpenDocument, { settings }: Features['check']['request']): CheckResult {
  return checkDocument(open, settings);
}
