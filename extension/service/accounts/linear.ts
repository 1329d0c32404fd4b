import { shortStyle } from '../../render/rounding';
import { equilibriumRemark } from '../../render/routes/eigenvectors';
import { eigenvectorsOf, linearTellings, type Tellings } from './further-routes';
import { toModes } from '../../algebra/functions/modes';
import type { Prose } from '../../document/model';
import { guard } from '../../equation/guard';
import { isRefusal, refusal } from '../../latex/refusal';
import { linearDrawing } from '../../plot/exact/linear';
import { asClassical } from '../../problem/classical';
import { parametersOf } from '../../problem/kinds';
import { amplitudePhase } from '../../render/layout/amplitude-phase';
import { answersOf, type Answer } from '../../render/answers';
import { classicalDerivation } from '../../render/classical/derivation';
import { SymPen } from '../../render/classical/pen';
import { intervalLatex } from '../../render/interval';
import { constantNames } from '../../render/names';
import { listed, prose, proseText } from '../../render/prose';
import { relationLatex } from '../../render/relation';
import {
  assumptionsLatex,
  caseName,
  caseNotes,
  fitRemark,
  premiseRemark,
  reachRemarks,
  unwrittenRemark,
} from '../../render/remarks';
import { derivationOf } from '../../render/steps/derivation';
import { styleFor, type Look, type Style } from '../../render/style';
import type { Cases } from '../../solver/cases';
import { solutionsByRoute, type ClassicalSolution } from '../../solver/classical';
import { isOperatorRoute, routesFor } from '../../solver/derive';
import type { Solution } from '../../solver/solution';
import { NO_FIT, type Account, type Approach, type Route } from './account';

export interface Solved {
  readonly solution: Solution;
  readonly cases: Cases;
}

const NO_ROOTS =
  'The roots of the operator cannot be written with these parameters, so there is only a particular solution.';

/** A system that was typed with a matrix is answered as a vector, and in its eigenvectors if it can be. */
function asTyped(solution: Solution): Solution {
  if (!solution.problem.equation?.vector) return solution;
  return eigenvectorsOf(solution)?.solution ?? { ...solution, inVectors: true };
}

export class LinearAccount implements Account {
  readonly style: Style;
  readonly answers: readonly Answer[];
  #classical?: readonly ClassicalSolution[];
  #tellings?: Tellings;

  constructor(
    readonly solved: Solved,
    look: Look,
  ) {
    const solution = asTyped(solved.solution);
    this.style = shortStyle(solution, styleFor(solution.problem, look));
    this.answers = answersOf(solution, this.style);
  }

  private get solution(): Solution {
    return this.solved.solution;
  }

  /** A first-order equation has the classical routes too, and so has a Cauchy-Euler equation of second order. */
  private get classical(): readonly ClassicalSolution[] {
    const { equation, operator, kind } = this.solution.problem;
    const applies = equation && operator.degree <= (kind === 'euler' ? 2 : 1);
    const problem = applies && !this.#classical ? asClassical(equation) : undefined;
    return (this.#classical ??= problem ? solutionsByRoute(problem) : []);
  }

  private get tellings(): Tellings {
    return (this.#tellings ??= linearTellings(this.solution, this.constants, this.style));
  }

  private get eigen() {
    return this.solution.problem.equation?.vector && eigenvectorsOf(this.solution);
  }

  get constants(): string[] {
    const hasGeneral = this.answers.some(({ kind }) => kind === 'general');
    return hasGeneral ? constantNames(this.solution.problem.operator.degree, this.style) : [];
  }

  assumptions(kind?: Answer['kind']): string[] {
    return assumptionsLatex(this.solution, this.solved.cases, this.style, kind);
  }

  domain(): string[] {
    return intervalLatex(this.solution.problem, this.style);
  }

  approach(): Approach {
    const { kind, forcing, operator } = this.solution.problem;
    const ifApplies = (...wanted: Route[]) => wanted.find((route) => this.routes().includes(route));
    if (kind === 'system')
      return {
        kind: 'linear system with constant coefficients',
        route: ifApplies('eigenvectors'),
        advice: 'eliminating all but one unknown',
      };
    const route = operator.degree === 1 ? ifApplies(forcing.isZero() ? 'separable' : 'integrating-factor') : undefined;
    if (kind === 'euler')
      return {
        kind: 'Cauchy-Euler equation',
        route,
        advice: 'a power of the variable, or its logarithm as a new variable',
      };
    const noun = `${forcing.isZero() ? 'homogeneous' : 'nonhomogeneous'} linear equation with constant coefficients`;
    const forced = !forcing.onlyClosed ? ifApplies('laplace', 'variation') : undefined;
    return {
      kind: noun,
      route: route ?? forced,
      advice: `the characteristic equation${forcing.isZero() ? '' : ', and the inverse operator or undetermined coefficients for a particular solution'}`,
    };
  }

  remarks(): Prose[] {
    const { solution, style } = this;
    return [
      premiseRemark(parametersOf(solution.problem), this.assumptions(), style),
      fitRemark(solution, style),
      ...reachRemarks(solution, style),
      unwrittenRemark(solution, style),
      this.eigen ? equilibriumRemark(this.eigen.system, solution) : [],
    ];
  }

  routes(): Route[] {
    return [...routesFor(this.solution), ...this.classical.map(({ route }) => route), ...this.tellings.keys()];
  }

  /** A Cauchy-Euler equation of first order needs no change of variable. */
  derivation(route?: Route) {
    const { solution, style } = this;
    const wanted = route ?? (this.eigen && 'eigenvectors');
    const tell = wanted && !isOperatorRoute(wanted) && this.tellings.get(wanted);
    if (tell) return tell();
    const isPlain = !route && solution.problem.kind === 'euler' && solution.problem.operator.degree === 1;
    const own =
      isOperatorRoute(route) || (!route && !isPlain)
        ? undefined
        : this.classical.find((each) => each.route === (route ?? 'integrating-factor'));
    return own
      ? classicalDerivation(own, new SymPen(own.problem, style))
      : derivationOf(solution, isOperatorRoute(route) ? route : undefined, style);
  }

  /** Conditions that are too many may still be met for some value of a parameter. */
  private get needs(): string | undefined {
    const { fit } = this.solution;
    const isOpen = fit && !isRefusal(fit) && fit.conflicts.every(({ parameters }) => parameters.length > 0);
    return isOpen
      ? `${proseText(fitRemark(this.solution, this.style))} Heaviside does not solve that for a parameter.`
      : undefined;
  }

  missing(kind: Answer['kind']) {
    const { fit, problem } = this.solution;
    if (kind === 'general') return refusal('unsupported', NO_ROOTS, problem.span);
    return !fit || isRefusal(fit) ? fit : refusal('conditions', this.needs ?? NO_FIT, problem.span);
  }

  otherForms({ kind, parts }: Answer): Prose[] {
    const { particular, problem } = this.solution;
    const value = kind === 'particular' && parts.length === 1 ? particular[0]?.onlyClosed : undefined;
    const wave = () => (toModes(problem.forcing.closed)[0]?.cosine.isZero() ? 'sin' : 'cos');
    const polar = value && guard(problem.span, () => amplitudePhase(value, wave(), this.style));
    if (!value || !polar || isRefusal(polar)) return [];
    const proviso = value.scalars.some(({ parameters }) => parameters.length > 0) ? [', for positive parameters'] : [];
    return [prose`In amplitude and phase${proviso}, ${polar.latex}, with ${listed(polar.phase)}.`];
  }

  caseNotes(answer: Answer): Prose[] {
    return caseNotes(answer, this.solved.cases, this.style);
  }

  specialCases() {
    return this.solved.cases.cases.map((special) => ({
      condition: relationLatex(special.when, this.style),
      name: caseName(special) || undefined,
      answers: answersOf(asTyped(special.solution), this.style),
    }));
  }

  drawing(values: Readonly<Record<string, number>>) {
    return linearDrawing(asTyped(this.solution), values, this.style);
  }
}
