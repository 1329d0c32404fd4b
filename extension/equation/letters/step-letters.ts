// The letters of the unit step also name inputs, voltages, angles and strains.
import { children, letterOf, lettersIn, type Letter, type Node } from '../../latex/tree';
import { type Line } from '../line';
import { stepOrImpulse } from '../exact/pieces';
import type { Surroundings } from '../surroundings';

/** The names in a line that could be steps, and that nothing shows to be. An answer for any function holds for a step too. */
export function unprovenSteps(
  line: Line,
  unknown: Letter | undefined,
  variable: Letter,
  around: Surroundings,
): Set<string> {
  const steps = line.survey.uses.filter(({ letter }) => stepOrImpulse(letter));
  if (steps.length === 0 || steps.some(({ letter }) => letter.stem === 'delta')) return new Set();
  const { topic } = around.context;
  if (topic.has('unitStep')) return new Set();
  const isStep = (node: Node) => steps.some(({ letter }) => letter.name === letterOf(node)?.name);
  const varying = (node: Node) => lettersIn(node).filter(({ name }) => name === variable.name).length;
  const cutsOff = () =>
    line.survey.nodes.some((node) => node.kind === 'product' && children(node).some(isStep) && varying(node) > 1);
  const isUnproven = ({ name, stem, subscript }: Letter) => {
    if (stem.endsWith('epsilon')) return !(steps.every(({ argument }) => letterOf(argument)) && cutsOff());
    if (subscript === undefined)
      return /^([uU]|theta)$/.test(name) && steps.every(({ argument }) => letterOf(argument)) && !cutsOff();
    return (
      /^[uU]$/.test(stem) && (name === 'U_0' || /^[uU]$/.test(unknown?.stem ?? '') || topic.has('signal')) && !cutsOff()
    );
  };
  return new Set(steps.flatMap(({ letter }) => (isUnproven(letter) ? letter.name : [])));
}
