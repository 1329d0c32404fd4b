// Puts the numbers of a problem into units that agree.
import { withoutUnits } from '../../latex/quantity';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import { descendants, lettersIn, nodesIn, summandsOf, type Letter, type Node } from '../../latex/tree';
import { unknownUnit, type Unit } from '../../latex/units';
import type { Equation, Sides, UnitsUsed } from '../equation';
import { agreeAsTyped, hasDimension, isConverted, isInSI, quantitiesIn } from '../units';
import { withWordAsUnit, type Value } from './values';

export interface Measured {
  readonly sides: readonly Sides[];
  readonly conditions: readonly Sides[] | Refusal;
  readonly values: readonly Value[];
  readonly units?: UnitsUsed;
}

const unitsIn = (nodes: readonly Node[]) =>
  quantitiesIn(nodes)
    .map(({ measure }) => measure.unit)
    .filter(hasDimension);
const isZero = (node: Node) => node.kind === 'number' && Number(node.digits) === 0;

/** Degrees may be those of a temperature, unless the letter is an angle's, or the angle of a sine or a cosine. */
function isAngle({ name }: Letter, sides: readonly Sides[]): boolean {
  const waves = nodesIn(sides.flat()).filter((node) => node.kind === 'call' && /^(?:sin|cos|tan|cot)$/.test(node.name));
  return (
    /^(?:(?:var)?(?:theta|phi)|alpha|beta|psi|omega|Omega)(?:_|$)/.test(name) ||
    waves.flatMap(lettersIn).some((letter) => letter.name === name)
  );
}

/** A number with no unit that is measured as the unknown is: the 5 of y′ = 5 − y, or that of y′(0) = 5. */
function hasBareAmount({ sides, scope }: Equation, conditions: readonly Sides[]): boolean {
  const isBare = (term: Node) =>
    !isZero(term) &&
    quantitiesIn([term]).length === 0 &&
    lettersIn(term).every(({ name }) => name === scope.variable.name || /^(?:e|pi)$/.test(name));
  const sums = nodesIn(sides.flat()).filter(
    (node) => node.kind === 'sum' && lettersIn(node).some(({ name }) => scope.unknowns.has(name)),
  );
  return [...sides.flat(), ...sums, ...conditions.map(([, value]) => value)].flatMap(summandsOf).some(isBare);
}

const named = (unit: Unit) => `“${unit.text}”`;

export function measure(
  equation: Equation,
  stated: readonly Value[],
  given: readonly Sides[] | Refusal,
): Measured | Refusal {
  const { sides } = equation;
  const conditions = isRefusal(given) ? [] : given;
  const hasUnits = unitsIn([...sides.flat(), ...conditions.flat(), ...stated.map(({ tree }) => tree)]).length > 0;
  const values = hasUnits ? stated.map(withWordAsUnit) : stated;
  const doubtOf = ({ letter, tree }: Value) => {
    const inDegrees = descendants(tree).some((node) => node.kind === 'call' && node.name === 'degrees');
    return inDegrees && !isAngle(letter, sides)
      ? unknownUnit('°')
      : unitsIn([tree]).find(({ parts }) => parts.length === 0);
  };
  const known = values.filter((value) => !doubtOf(value));
  const trees = [...sides.flat(), ...conditions.flat(), ...known.map(({ tree }) => tree)];
  const units = unitsIn(trees);
  const unknown = values.flatMap((value) =>
    [doubtOf(value) ?? []].flat().map((unit) => ({ letter: value.letter, unit })),
  );
  if (units.length + unknown.length === 0 && quantitiesIn(trees).length === 0)
    return { sides, conditions: given, values };

  const isForeign = (unit: Unit) => !isInSI(unit, units);
  // Grams by themselves have no prefix to convert.
  const inGrams = units.every(({ text }) => text === 'g');
  if (units.length > 0 && (units.some(isForeign) || inGrams) && agreeAsTyped(units)) {
    const bare = ([left, right]: Sides): Sides => [withoutUnits(left), withoutUnits(right)];
    return {
      sides: sides.map(bare),
      conditions: isRefusal(given) ? given : given.map(bare),
      values: known.map((value) => ({ ...value, tree: withoutUnits(value.tree) })),
      units: { inSI: false, quantities: quantitiesIn(trees), unused: unknown },
    };
  }

  const foreignIn = (nodes: readonly Node[]) =>
    quantitiesIn(nodes).find(({ measure: { unit } }) => hasDimension(unit) && isForeign(unit));
  const disagreement = (code: 'unsupported' | 'conditions', nodes: readonly Node[]) => {
    const quantity = foreignIn(nodes);
    return (
      quantity &&
      refusal(
        code,
        `The unit ${named(quantity.measure.unit)} is not converted to agree with the others. Write the value in SI units.`,
        quantity.span,
      )
    );
  };
  const inEquation = disagreement('unsupported', sides.flat());
  if (inEquation) return inEquation;
  const used = known.filter(({ tree }) => !foreignIn([tree]));
  const unused = known.flatMap(({ letter, tree }) =>
    [foreignIn([tree]) ?? []].flat().map(({ measure: { unit } }) => ({ letter, unit })),
  );
  const converted = conditions.find((pair) => isConverted(pair));
  const isAlone = unitsIn([...sides.flat(), ...used.map(({ tree }) => tree)]).length === 0;
  const message = 'A condition has a unit that may not be that of the other numbers. Give them all units, or none.';
  const unusable =
    disagreement('conditions', conditions.flat()) ??
    (converted && isAlone && hasBareAmount(equation, conditions)
      ? refusal('conditions', message, converted[1].span)
      : undefined);
  const quantities = quantitiesIn([
    ...sides.flat(),
    ...used.map(({ tree }) => tree),
    ...(unusable ? [] : conditions.flat()),
  ]);
  return {
    sides,
    conditions: unusable ?? given,
    values: used,
    units: { inSI: true, quantities, unused: [...unknown, ...unused] },
  };
}
