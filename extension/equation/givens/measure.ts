// Puts the numbers of a problem into units that agree.
import { isQuantity, withoutUnits } from '../../latex/quantity';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import { lettersIn, nodesIn, someLetter, someNode, summandsOf, type Letter, type Node } from '../../latex/tree';
import { unknownUnit, type Unit } from '../../latex/units';
import { nodesOf, type Equation, type Sides, type UnitsUsed } from '../equation';
import { agreeAsTyped, hasDimension, isDegrees, isInSI, quantitiesIn } from '../units';
import type { Givens } from './gather';
import { withWordAsUnit, type KnownValue } from './values';

export interface Measured {
  readonly sides: readonly Sides[];
  readonly conditions: readonly Sides[] | Refusal;
  readonly values: readonly KnownValue[];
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
    (node) => node.kind === 'sum' && someLetter(node, ({ name }) => scope.unknowns.has(name)),
  );
  return [...sides.flat(), ...sums, ...conditions.map(([, value]) => value)].flatMap(summandsOf).some(isBare);
}

/** Why a value's unit cannot be used, whatever the others are. */
function doubtOf({ letter, tree }: KnownValue, sides: readonly Sides[]): Unit | undefined {
  if (someNode(tree, isDegrees) && !isAngle(letter, sides)) return unknownUnit('°');
  const units = unitsIn([tree]);
  // Typed without a space, a speed in m s⁻¹ could be a rate per millisecond.
  const mayBeRate =
    units.some(({ text }) => text === 'm s^-1') && /^(?:k|r|lambda|gamma|alpha|beta|omega)$/.test(letter.stem);
  return mayBeRate ? unknownUnit('ms^-1') : units.find(({ parts }) => parts.length === 0);
}

const firstForeign = (nodes: readonly Node[], isForeign: (unit: Unit) => boolean) =>
  quantitiesIn(nodes).find(({ measure: { unit } }) => hasDimension(unit) && isForeign(unit));

/** Why converting the conditions may be wrong, where nothing else in the problem has a unit. */
function loneConversion(equation: Equation, conditions: readonly Sides[]): Refusal | undefined {
  const converts = (node: Node) => unitsIn([node]).some(({ shift }) => shift !== 0);
  const atPoint = conditions.find(([subject]) => converts(subject));
  const [, doubtful] =
    atPoint ?? conditions.find(([, value]) => converts(value) && hasBareAmount(equation, conditions)) ?? [];
  const message = 'A condition has a unit that may not be that of the other numbers. Give them all units, or none.';
  return doubtful && refusal('conditions', message, doubtful.span);
}

export function measure(equation: Equation, givens: Givens, stated: readonly KnownValue[]): Measured | Refusal {
  const { sides } = equation;
  const { conditions: given, units: declared } = givens;
  const conditions = isRefusal(given) ? [] : given;
  if (stated.length + conditions.length === 0 && !nodesOf(equation).some(isQuantity))
    return { sides, conditions: given, values: stated };
  const treesWith = (values: readonly KnownValue[]) => [
    ...sides.flat(),
    ...conditions.flat(),
    ...values.map(({ tree }) => tree),
  ];
  const values = unitsIn(treesWith(stated)).length > 0 ? stated.map(withWordAsUnit) : stated;
  const known = values.filter((value) => !doubtOf(value, sides));
  const unknown = values.flatMap((value) =>
    [doubtOf(value, sides) ?? []].flat().map((unit) => ({ letter: value.letter, unit })),
  );
  const quantities = quantitiesIn(treesWith(known));
  if (unknown.length + quantities.length === 0) return { sides, conditions: given, values };

  const units = [...unitsIn(treesWith(known)), ...declared];
  // If the text measures the variable or an unknown in another unit, SI units agree with nothing.
  const isOverruled = declared.some((unit) => unit.shift !== 0 || !isInSI(unit, units));
  const isForeign = (unit: Unit) => isOverruled || !isInSI(unit, units);
  // A mass by itself is not made kilograms.
  const isCustomary =
    units.every(({ parts }) => parts.length === 1 && parts[0]?.kind === 'mass') ||
    units.some(({ parts }) => parts.some(({ isSI }) => !isSI));
  const isBare =
    hasBareAmount(equation, conditions) && units.some(({ parts }) => parts.some(({ kind }) => kind === 'count'));
  if (units.length > 0 && (isCustomary || units.some(isForeign)) && agreeAsTyped(units) && !isBare) {
    const bare = ([left, right]: Sides): Sides => [withoutUnits(left), withoutUnits(right)];
    return {
      sides: sides.map(bare),
      conditions: isRefusal(given) ? given : given.map(bare),
      values: known.map((value) => ({ ...value, tree: withoutUnits(value.tree) })),
      units: { inSI: false, quantities, unused: unknown },
    };
  }

  const disagreement = (code: 'unsupported' | 'conditions', nodes: readonly Node[]) => {
    const { measure: foreign, span } = firstForeign(nodes, isForeign) ?? {};
    const message = `The unit ${foreign?.unit.text} is not converted to agree with the other numbers. Give them all in the same units.`;
    return span && refusal(code, message, span);
  };
  const inEquation = disagreement('unsupported', sides.flat());
  if (inEquation) return inEquation;
  const used = known.filter(({ tree }) => !firstForeign([tree], isForeign));
  const unused = known.flatMap(({ letter, tree }) =>
    [firstForeign([tree], isForeign) ?? []].flat().map(({ measure: { unit } }) => ({ letter, unit })),
  );
  const others = [...sides.flat(), ...used.map(({ tree }) => tree)];
  const unusable =
    disagreement('conditions', conditions.flat()) ??
    (unitsIn(others).length === 0 ? loneConversion(equation, conditions) : undefined);
  return {
    sides,
    conditions: unusable ?? given,
    values: used,
    units: {
      inSI: true,
      quantities: quantitiesIn([...others, ...(unusable ? [] : conditions.flat())]),
      unused: [...unknown, ...unused],
    },
  };
}
