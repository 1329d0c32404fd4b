// Which equation a claim is about.
import type { Document, Formula } from '../document/model';
import { isIgnored } from '../equation/directive';
import { chooseUnknown } from '../equation/letters/meanings';
import { linesOf } from '../equation/line';
import type { Surroundings } from '../equation/surroundings';
import { isRefusal } from '../latex/refusal';
import type { Outline } from '../outline/outline';
import type { Finding } from '../problem/find';
import type { Problem } from '../problem/problem';
import { roleOf, type Claim, type Role } from './claims';
import { wordsAround, type Words } from './cues';
import { listedEquation } from './lists';

export interface Readings {
  readonly document: Document;
  readonly outline: Outline;
  findingsIn(formula: Formula): readonly Finding[];
}

export interface Target {
  readonly finding: Finding;
  readonly problem: Problem;
  readonly role: Role;
}

export interface Neighbourhood {
  /** The equation that the claim is surely about, if there is one. Only against this can it be wrong. */
  readonly owner?: Target;
  /** All that it might be about. If it solves any of them, it is right. */
  readonly candidates: readonly Target[];
  /** The formulas from the owner to the next equation, in which the claim's parts and conditions are looked for. */
  readonly stretch: readonly Formula[];
  readonly words: Words;
}

export const FURTHEST = 60;
export const MOST_SECTIONS = 6;
const MOST_CANDIDATES = 12;
/** A heading within the solution of one problem. */
const SOLUTION_HEADING =
  /(?:^#+|\\(?:sub)*section\*?\{|\\paragraph\{)\W*(?:(?:final|general|particular|homogeneous|complementary) )?(?:solution|answer|step|check|l[öo]sung|corrig|soluci).*|^(?:---+|\*\*\*+)$/gim;
/** An exercise in the middle of an example, after which the example goes on. */
const ASIDE = /\\begin\{(exercise|remark|note)\}[^]*?\\end\{\1\}/g;
const DIVISION =
  /\\(?:(?:sub)*section|chapter|begin\{(?:exercise|example|problem|question|theorem|lemma|definition|proposition))|^#+ /m;

function roleIn({ name }: Claim, { unknowns }: Problem): Role | undefined {
  for (const unknown of unknowns) {
    const role = roleOf(name, unknown);
    if (role) return role;
  }
  return undefined;
}

function isAbout(claim: Claim, finding: Finding): boolean {
  if (!finding.isEquation || finding.repeats || (finding.quiet && !isIgnored(finding.formula))) return false;
  if (!isRefusal(finding.result)) return finding.result.kind !== 'expression' && !!roleIn(claim, finding.result);
  const line = linesOf(finding.formula).find(({ span }) => span === finding.span);
  const unknown = line && chooseUnknown(line.survey);
  return !unknown || !!roleOf(claim.name, unknown);
}

function asEquation(claim: Claim, finding: Finding | undefined): Target | undefined {
  const problem =
    finding && !isRefusal(finding.result) && finding.result.kind !== 'expression' ? finding.result : undefined;
  const role = problem && roleIn(claim, problem);
  return finding && !finding.quiet && problem && role ? { finding, problem, role } : undefined;
}

/** Whether nothing but a solution's heading or a closed aside stands between an equation and a claim. */
function inReach(open: Readings, { formula }: Finding, claim: Claim): boolean {
  const sections =
    open.outline.passageAt(claim.formula.span.start).index - open.outline.passageAt(formula.span.start).index;
  if (sections === 0) return true;
  const between = open.document.text.slice(formula.span.end, claim.span.start);
  const passed = between.replace(ASIDE, '').replace(SOLUTION_HEADING, '');
  // A rule alone ends a problem, though one may stand between the steps of a solution.
  return (
    passed !== between &&
    /\w/.test((between.match(SOLUTION_HEADING) ?? between.match(ASIDE) ?? []).join('')) &&
    !DIVISION.test(passed)
  );
}

const REFERENCE = /\\(?:eq|c|auto)?ref\{([^}]*)\}|\{eq\}`([^`]*)`/g;

/** The equations that some words refer to by label. `undefined` stands for one that is not among them. */
function referredTo(words: string, earlier: readonly Finding[]): (Finding | undefined)[] {
  const labels = [...words.matchAll(REFERENCE)].map((match) => match[1] ?? match[2]);
  return labels.map((label) => {
    const holders = earlier.filter(({ formula }) => formula.text.includes(`\\label{${label}}`));
    const at = (holders[0]?.formula.body.start ?? 0) + (holders[0]?.formula.text.indexOf(`\\label{${label}}`) ?? 0);
    return holders.find(({ span }) => span.start < at) ?? holders.at(-1);
  });
}

/** `undefined` if no equation nearby is about the claim's function. */
export function neighbourhoodOf(
  open: Readings,
  claim: Claim,
  index: number,
  around: Surroundings,
): Neighbourhood | undefined {
  const { formulas, text } = open.document;
  const about = (formula: Formula) => open.findingsIn(formula).filter((finding) => isAbout(claim, finding));
  const earlier: Finding[] = [];
  for (let k = index; k >= Math.max(0, index - FURTHEST) && earlier.length < MOST_CANDIDATES; k--) {
    const formula = formulas[k];
    if (
      !formula ||
      open.outline.passageAt(claim.formula.span.start).index - open.outline.passageAt(formula.span.start).index >
        MOST_SECTIONS
    )
      break;
    const findings = open.findingsIn(formula);
    for (let last = findings.length - 1, finding; (finding = findings[last]); last--)
      if (finding.span.end <= claim.span.start && isAbout(claim, finding)) earlier.push(finding);
  }
  const later = around.restOfSentence().flatMap(about);
  if (earlier.length + later.length === 0) return undefined;
  const inRow = formulas.slice(index + 1, index + 3).flatMap(about);
  const candidates = [...later, ...earlier]
    .map((finding) => asEquation(claim, finding))
    .filter((equation) => equation !== undefined);
  const beyond = earlier.findIndex((finding) => !inReach(open, finding, claim));
  const reachable = beyond < 0 ? earlier : earlier.slice(0, beyond);
  // A particular solution belongs to a forced equation, even if the homogeneous one was written since.
  const unsuited = (finding: Finding) => {
    const equation = asEquation(claim, finding);
    return equation?.role === 'particular' && claim.name.name !== 'Y' && equation.problem.forcing.isZero();
  };
  const words = wordsAround(around, claim);
  const references = referredTo(`${words.before} ${words.after.slice(0, 100)}`, earlier);
  // A section that states no equation goes on with the one that it last referred to.
  const opening =
    reachable.length === 0 &&
    formulas
      .slice(Math.max(0, index - FURTHEST), index)
      .findLast(
        (other) =>
          open.outline.passageAt(other.span.start).index !== open.outline.passageAt(claim.formula.span.start).index,
      );
  const recalled = opening ? referredTo(text.slice(opening.span.end, claim.span.start), earlier).at(-1) : undefined;
  const [next, another] = later;
  const introduced =
    next &&
    !another &&
    /^[\s\w]*(?:solves|satisfies|solution (?:of|to|for))(?: the)?[\s\w]*$/.test(
      text.slice(claim.formula.span.end, next.formula.span.start),
    );
  const nearest =
    references.length > 0
      ? references.at(-1)
      : next
        ? introduced
          ? next
          : undefined
        : [...reachable, ...(recalled ? [recalled] : [])].find((finding) => !unsuited(finding));
  const listed =
    references.length > 0 ? undefined : listedEquation(text, claim.formula, [...later, ...inRow, ...reachable]);
  const owner = listed === undefined ? nearest : (listed ?? undefined);
  const from = formulas.indexOf(owner?.formula ?? claim.formula, Math.max(0, index - FURTHEST));
  const rest = formulas.slice(index + 1, index + 1 + FURTHEST / 3);
  const end = rest.findIndex(
    (formula) =>
      open.outline.passageAt(formula.span.start).index !== open.outline.passageAt(claim.formula.span.start).index ||
      about(formula).length > 0,
  );
  const stretch = [...formulas.slice(Math.min(from, index), index + 1), ...(end < 0 ? rest : rest.slice(0, end))];
  return {
    owner: asEquation(claim, owner),
    candidates: candidates.filter(({ finding }) => !unsuited(finding)),
    stretch,
    words,
  };
}
