// An independent check: SymPy text is evaluated by mathjs, and differentiated by Cauchy's integral formula.
import { complex, compile, type Complex } from 'mathjs';

/** mathjs leaves the methods of its complex numbers out of their type. */
interface Value extends Complex {
  add(other: Value): Value;
  sub(other: Value): Value;
  mul(other: Complex | number): Value;
  abs(): number;
}

type Analytic = (z: Complex) => Value;

const ZERO = complex(0) as Value;

/** The function that SymPy text stands for, on complex numbers. */
export function functionOf(text: string, variable: string, values = {}): Analytic {
  const code = compile(
    text
      .replace(/Symbol\('(\w+)'\)/g, '$1')
      .replaceAll('**', '^')
      .replaceAll('Abs', 'abs'),
  );
  return (z) => complex(code.evaluate({ I: complex(0, 1), ...values, [variable]: z }) as Complex) as Value;
}

const NODES = 48;

/** f, f', …, f⁽ᵒʳᵈᵉʳ⁾ at a real point, from values on a circle round it, and the size of those values. */
export function derivativesAt(f: Analytic, point: number, order: number, radius = 0.5) {
  const angles = Array.from({ length: NODES }, (_, k) => (2 * Math.PI * k) / NODES);
  const values = angles.map((angle) => f(complex(point + radius * Math.cos(angle), radius * Math.sin(angle))));
  const size = Math.max(...values.map((value) => value.abs()));
  let factor = 1 / NODES;
  return Array.from({ length: order + 1 }, (_, n) => {
    if (n > 0) factor *= n / radius;
    const sum = values.reduce(
      (all, value, k) => all.add(value.mul(complex({ r: 1, phi: -n * (angles[k] ?? 0) }))),
      ZERO,
    );
    return { value: sum.mul(factor), noise: size * factor * NODES };
  });
}

/** How far a function is from solving Σ aₖy⁽ᵏ⁾ = g at a point, relative to the rounding noise's scale. */
export function residual(coefficients: readonly number[], y: Analytic, g: Analytic, point: number, radius = 0.5) {
  const derivatives = derivativesAt(y, point, coefficients.length - 1, radius);
  const left = derivatives.reduce((sum, { value }, k) => sum.add(value.mul(coefficients[k] ?? 0)), ZERO);
  const scale = derivatives.reduce((sum, { noise }, k) => sum + noise * Math.abs(coefficients[k] ?? 0), 1e-300);
  return left.sub(g(complex(point))).abs() / scale;
}
