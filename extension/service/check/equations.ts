// Which equation a claim is about.
import type { Formula } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import { isIgnored } from '../../problem/directive';
import type { Finding } from '../../problem/find';
import { chooseUnknown } from '../../problem/letters';
import type { Problem } from '../../problem/problem';
import { linesOf, Surroundings } from '../../problem/surroundings';
import type { OpenDocument } from '../document';
import { roleOf, type Claim, type Role } from './claims';
import { wordsAround } from './cues';

export interface Equation {
  readonly finding: Finding;
  readonly problem: Problem;
  readonly role: Role;
}

export interface Neighbourhood {
  /** The equation that the claim is surely about, if there is one. Only against this can it be wrong. */
  readonly owner?: Equation;
  /** All that it might be about. If it solves any of them, it is right. */
  readonly candidates: readonly Equation[];
  /** The formulas from the owner to the next equation, in which the claim's parts and conditions are looked for. */
  readonly stretch: readonly Formula[];
}

const FURTHEST = 60;
const MOST_CANDIDATES = 12;
const SOLUTION_HEADING =
  /(?:^#+|\\(?:sub)*section\*?\{|\\paragraph\{)\s*\**(?:solution|answer|l[öo]sung|corrig|soluci)/im;
/** An exercise in the middle of an example, after which the example goes on. */
const ASIDE = /\\begin\{(exercise|remark|note)\}[^]*?\\end\{\1\}/g;
const DIVISION =
  /\\(?:(?:sub)*section|chapter|begin\{(?:exercise|example|problem|question|theorem|lemma|definition|proposition))|^#+ /m;

function isAbout(claim: Claim, finding: Finding): boolean {
  if (!finding.isEquation || (finding.quiet && !isIgnored(finding.formula))) return false;
  if (!isRefusal(finding.result))
    return finding.result.kind === 'equation' && !!roleOf(claim.name, finding.result.unknown);
  const line = linesOf(finding.formula).find(({ span }) => span === finding.span);
  const unknown = line && chooseUnknown(line.survey);
  return !unknown || !!roleOf(claim.name, unknown);
}

function asEquation(claim: Claim, finding: Finding | undefined): Equation | undefined {
  const problem =
    finding && !isRefusal(finding.result) && finding.result.kind === 'equation' ? finding.result : undefined;
  const role = problem && roleOf(claim.name, problem.unknown);
  return finding && !finding.quiet && problem && role ? { finding, problem, role } : undefined;
}

/** Whether nothing but a solution's heading or a closed aside stands between an equation and a claim. */
function inReach({ document }: OpenDocument, { formula }: Finding, claim: Claim): boolean {
  const sections = claim.formula.section - formula.section;
  if (sections === 0) return true;
  const between = document.text.slice(formula.span.end, claim.span.start);
  return (
    sections === 1 &&
    (SOLUTION_HEADING.test(between) || (between.search(ASIDE) >= 0 && !DIVISION.test(between.replace(ASIDE, ''))))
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

export function neighbourhoodOf(open: OpenDocument, claim: Claim, index: number): Neighbourhood {
  const { formulas, text } = open.document;
  const about = (formula: Formula) => open.findingsIn(formula).filter((finding) => isAbout(claim, finding));
  const earlier: Finding[] = [];
  for (let k = index; k >= Math.max(0, index - FURTHEST) && earlier.length < MOST_CANDIDATES; k--) {
    const formula = formulas[k];
    if (!formula || claim.formula.section - formula.section > 3) break;
    earlier.push(
      ...about(formula)
        .filter(({ span }) => span.end <= claim.span.start)
        .reverse(),
    );
  }
  const sentence = new Surroundings(open.document, claim.formula).restOfSentence();
  const later = sentence.flatMap(about);
  const candidates = [...later, ...earlier].flatMap((finding) => asEquation(claim, finding) ?? []);
  const reachable = earlier.filter((finding) => inReach(open, finding, claim));
  // A particular solution belongs to a forced equation, even if the homogeneous one was written since.
  const unsuited = (finding: Finding) => {
    const equation = asEquation(claim, finding);
    return equation?.role === 'particular' && equation.problem.forcing.isZero();
  };
  const { before, after } = wordsAround(open.document, claim);
  const references = referredTo(`${before} ${after.slice(0, 100)}`, earlier);
  // A section that states no equation goes on with the one that it last referred to.
  const opening = formulas
    .slice(Math.max(0, index - FURTHEST), index)
    .findLast(({ section }) => section !== claim.formula.section);
  const recalled =
    reachable.length === 0 && opening
      ? referredTo(text.slice(opening.span.end, claim.span.start), earlier).at(-1)
      : undefined;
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
  const from = formulas.indexOf(nearest?.formula ?? claim.formula, Math.max(0, index - FURTHEST));
  const rest = formulas.slice(index + 1, index + 1 + FURTHEST / 3);
  const end = rest.findIndex((formula) => formula.section !== claim.formula.section || about(formula).length > 0);
  const stretch = [...formulas.slice(Math.min(from, index), index + 1), ...(end < 0 ? rest : rest.slice(0, end))];
  return {
    owner: asEquation(claim, nearest),
    candidates: candidates.filter(({ finding }) => !unsuited(finding)),
    stretch,
  };
}
