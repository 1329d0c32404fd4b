// Ties each solution to its exercise, and the k-th answer of a list to the k-th question.
import type { Document } from '../document/model';
import { formulasIn } from '../document/read';
import { countLeading } from '../document/text';
import { blockAt, blocksIn, lineageOf, previousSibling, type Block } from './block';
import { referencesIn } from './labels';
import { numberOf, roleOfTitle } from './roles';

const isQuestion = ({ role }: Block) => role === 'exercise' || role === 'example';

export function tieAnswers(
  root: Block,
  { text, formulas }: Document,
  placeOfLabel: (label: string) => number | undefined,
): void {
  const numbered = new Map<string, Block>();
  const adjoins = (a: Block, b: Block) => formulasIn(formulas, { start: a.end, end: b.start }).length === 0;

  /** By a label, or by the number in its title. */
  function namedBy(solution: Block): Block | undefined {
    const { title = '', name = '' } = solution.landmark ?? {};
    const labels = [...(title.includes('(') ? [] : referencesIn(title)), title, name.replace(/^sol-/, 'exr-')];
    const [at] = labels.flatMap((label) => (label && placeOfLabel(label)) || []);
    const labelled =
      at === undefined
        ? undefined
        : lineageOf(blockAt(root, at)).find((block) => isQuestion(block) || block.role === 'item');
    return labelled ?? numbered.get(numberOf(solution) ?? '');
  }

  function before(solution: Block): Block | undefined {
    let [next, previous] = [solution, previousSibling(solution)];
    while (previous?.role === 'remark' && adjoins(previous, next))
      [next, previous] = [previous, previousSibling(previous)];
    const { parent } = solution;
    if (previous?.role === 'solution') return adjoins(previous, next) ? previous.question : parent;
    if (previous && adjoins(previous, next) && previous.role !== 'list' && previous.role !== 'table') return previous;
    const opensFrame =
      parent?.role === 'frame' &&
      !previous &&
      formulasIn(formulas, { start: parent.start, end: solution.start }).length === 0;
    return (opensFrame && previousSibling(parent)) || parent;
  }

  /** The questions that a list may answer one by one. */
  function questionsFor(list: Block): readonly Block[] {
    const owner = list.parent && lineageOf(list.parent).find(({ role }) => role !== 'box' && role !== 'section');
    const previous = previousSibling(list);
    if (owner?.question) {
      const lists = owner.question.children.filter((child) => child.role === 'list' && child.end <= owner.start);
      // The numbers of the questions may run on through several lists.
      const all = lists.flatMap(({ children }) => children);
      if (all.length === list.children.length) return all;
      return lists.at(-1)?.children ?? (owner.role === 'solution' ? unanswered(owner) : []);
    }
    if (previous?.role === 'exercise' && adjoins(previous, list))
      return previous.children.findLast(({ role }) => role === 'list')?.children ?? [];
    const gap = previous?.role === 'list' && list.start - previous.end < 80 ? text.slice(previous.end, list.start) : '';
    return roleOfTitle(gap.replace(/^\\end\{\w+\}/, '')) === 'solution' ? (previous?.children ?? []) : [];
  }

  /** The exercises that stand one after another before a solution, or in the section before it. */
  function unanswered(solution: Block): Block[] {
    const run: Block[] = [];
    for (let block = previousSibling(solution); block && isQuestion(block); block = previousSibling(block))
      run.unshift(block);
    const inside = solution.question?.children.filter(isQuestion) ?? [];
    return inside.length > 1 ? inside : run;
  }

  /** A list of another length is one of steps, unless its letters say which parts it answers. */
  function pair(answers: readonly Block[], questions: readonly Block[]): void {
    const isLettered = answers[0]?.landmark?.kind === 'letter';
    if (isLettered ? (answers.at(-1)?.ordinal ?? 0) > questions.length : answers.length !== questions.length) return;
    answers.forEach((answer, k) => (answer.question = questions[(answer.ordinal ?? k + 1) - 1]));
  }

  for (const block of blocksIn(root)) {
    const number = isQuestion(block) ? numberOf(block) : undefined;
    if (number) numbered.set(number, block);
    if (block.role === 'list') pair(block.children, questionsFor(block));
    if (block.role !== 'solution' || block.question) continue;
    const [named, nearest] = [namedBy(block), before(block)];
    // Solution 3 does not answer Exercise 5, whatever their places.
    block.question =
      named ?? (nearest && numberOf(block) && numberOf(nearest) && nearest !== block.parent ? undefined : nearest);
    if (!named && block.question && previousSibling(block)?.role !== 'solution')
      pair(runFrom(block), unanswered(block));
  }
}

/** The solutions that stand one after another from this one on. */
function runFrom(first: Block): Block[] {
  const siblings = first.parent?.children ?? [];
  const from = countLeading(siblings, ({ start }) => start < first.start);
  let to = from;
  while (siblings[to]?.role === 'solution') to++;
  return siblings.slice(from, to);
}
