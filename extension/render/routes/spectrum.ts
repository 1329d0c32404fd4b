// Eigenvalues and eigenfunctions of a boundary problem, and their derivation.
import { type Style } from '../style';
import { withValues } from '../../algebra/numbers/substitution';
import { factorMultinomial } from '../../algebra/numbers/multinomial-factor';
import { Scalar } from '../../algebra/numbers/scalar';
import type { Prose, Row } from '../../document/model';
import type { Problem } from '../../problem/problem';
import type { Spectrum } from '../../solver/spectrum';
import { constantExprs, type Answer, type Part } from '../answers';
import { functionExpr } from '../layout/exp-polynomial';
import { plus, type Expr } from '../expr';
import { marked, ofVariable } from '../names';
import { listed, prose } from '../prose';
import { membersLatex } from '../reading';
import { scalarExpr } from '../layout/scalar';
import { row, type Pen, type Section, type WordedStep } from '../steps/sections';
import { toSympy } from '../sympy';
import { inOrder } from '../working';
import { plainLetter } from '../../latex/tree';

/** Its numerator, without the factors that are never zero. */
function essential(value: Scalar): Scalar {
  const { factors } = factorMultinomial(value.quotient.numerator);
  const varying = factors.filter(([base]) =>
    base.terms.length > 1
      ? base.atoms.some((atom) => 'argument' in atom)
      : base.atoms.some(({ kind }) => kind === 'cos' || kind === 'sin'),
  );
  return Scalar.product(varying.map(([base]) => Scalar.from(base)));
}

export class SpectrumTelling {
  readonly eigenvalue: Part;
  readonly eigenfunctions: readonly Part[];
  readonly lowest?: readonly [Part, Part];
  private readonly frequency: string;
  private readonly isRobin: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly spectrum: Spectrum,
    private readonly pen: Pen,
  ) {
    const { ends, parameter, index, eigenvalue, eigenfunctions, lowest } = spectrum;
    const { style } = pen;
    const part = (name: string, expr: Expr, shown = expr): Part => ({
      name,
      latex: pen.expr(shown),
      text: () => toSympy(expr),
    });
    const value = (mark: string) => marked(problem.letters.get(parameter) ?? plainLetter(parameter), mark);
    const own = (mark: string) => ofVariable(marked(problem.unknown, mark), style);
    const n = pen.scalar(index);
    // With mixed conditions, 2n − 1 is kept whole as if it were a letter.
    const inOdd: Style = {
      ...style,
      letters: new Map([['odd', { ...plainLetter('odd'), latex: `(2${n}-1)` }], ...style.letters]),
    };
    const odd = withValues(
      new Map(
        ends === 'mixed'
          ? index.parameters.map((own) => [own, Scalar.parameter('odd').add(Scalar.ONE).mul(Scalar.HALF)])
          : [],
      ),
    );
    this.frequency = pen.expr(scalarExpr(odd(spectrum.frequency), inOdd));
    this.isRobin = ends === 'robin';
    this.eigenvalue = part(
      this.isRobin ? pen.scalar(Scalar.parameter(parameter)) : value(n),
      scalarExpr(eigenvalue, style),
      scalarExpr(odd(eigenvalue), inOdd),
    );
    const name = this.isRobin ? ofVariable(problem.unknown.latex, style) : own(n);
    this.eigenfunctions = eigenfunctions.map((member) =>
      part(name, functionExpr(member, style), functionExpr(member.mapScalars(odd), inOdd)),
    );
    this.lowest = lowest && [
      part(value('0'), scalarExpr(lowest[0], style)),
      part(own('0'), functionExpr(lowest[1], style)),
    ];
  }

  /** Which values the index, or ω, takes. */
  get range(): string {
    const { pen, spectrum } = this;
    return this.isRobin
      ? `${pen.scalar(essential(spectrum.determinant))} = 0`
      : `${pen.scalar(spectrum.index)} = 1, 2, 3, \\ldots`;
  }

  private get rows(): Row[] {
    const { eigenvalue, eigenfunctions, lowest = [] } = this;
    const constants = constantExprs(2, this.pen.style);
    const [one, other] = eigenfunctions;
    const combined = this.pen.expr(
      plus(
        this.spectrum.eigenfunctions.map((member, k) =>
          inOrder([...constants.slice(k, k + 1), functionExpr(member, this.pen.style)]),
        ),
      ),
    );
    return [eigenvalue, ...(one ? [other ? { ...one, latex: combined } : one] : []), ...lowest].map(({ name, latex }) =>
      row(name, latex),
    );
  }

  get answer(): Answer {
    const formulas = [this.range, ...(this.isRobin ? [`${this.pen.scalar(this.spectrum.omega)} > 0`] : [])];
    return {
      kind: 'fitted',
      title: 'Eigenvalues and eigenfunctions',
      relation: '=',
      parts: [this.eigenvalue, ...this.eigenfunctions],
      rows: this.rows,
      definitions: [{ formulas, clause: listed(formulas) }],
    };
  }

  /** What Robin conditions may allow besides. */
  private get negative(): Prose {
    const { pen, spectrum } = this;
    const omega = pen.scalar(spectrum.omega);
    return prose`Each root ${`${omega} > 0`} of ${`${pen.scalar(essential(spectrum.belowZero))} = 0`}, if there is one, gives a further eigenvalue, with ${`${pen.scalar(spectrum.square)} = -${omega}^2`}.`;
  }

  get remarks(): Prose[] {
    const name = this.pen.scalar(Scalar.parameter(this.spectrum.parameter));
    return [
      this.isRobin ? this.negative : [],
      prose`A multiple of an eigenfunction is one too. For any other ${name}, the only solution is zero.`,
    ];
  }

  get sections(): Section[] {
    const { pen, spectrum, problem, lowest } = this;
    const { style } = pen;
    const [square, omega] = [pen.scalar(spectrum.square), pen.scalar(spectrum.omega)];
    const constants = constantExprs(2, style);
    const general = plus(
      spectrum.basis.map((member, k) => inOrder([...constants.slice(k, k + 1), functionExpr(member, style)])),
    );
    const conditions = listed(problem.typedConditions.map((sides) => membersLatex(sides, style)));
    const positive: WordedStep[] = [
      {
        title: 'General solution',
        reason: prose`For ${`${square} > 0`}, write ${`${square} = ${omega}^2`} with ${`${omega} > 0`}. The characteristic equation then has complex roots.`,
        lines: [row(ofVariable(problem.unknown.latex, style), pen.expr(general))],
      },
      {
        title: 'Conditions',
        reason: prose`The conditions ${conditions} are two linear equations in the constants. These have a solution other than zero only if their determinant vanishes.`,
        lines: [row(pen.scalar(essential(spectrum.determinant)), '0')],
      },
      ...(this.isRobin
        ? []
        : [
            {
              title: 'Roots',
              reason: prose`Its positive roots are these, for ${this.range}.`,
              lines: [row(omega, this.frequency)],
            },
          ]),
    ];
    const others: WordedStep[] = [
      {
        title: 'Zero',
        reason: prose`For ${`${square} = 0`} the root is double, and ${lowest ? prose`${lowest[1].latex} meets the conditions` : ['the conditions make both constants zero']}.`,
        lines: [],
      },
      {
        title: 'Real roots',
        reason: prose`For ${`${square} < 0`} the roots are real. ${this.isRobin ? this.negative : ['The conditions then make both constants zero.']}`,
        lines: [],
      },
    ];
    return [
      { heading: ['Oscillating solutions'], steps: positive },
      { heading: ['The other cases'], steps: others },
      {
        heading: ['Eigenvalues'],
        steps: [
          {
            title: 'Eigenfunctions',
            reason: prose`So the eigenvalues and eigenfunctions are these, where ${this.range}.`,
            lines: this.rows,
          },
        ],
      },
    ];
  }
}
