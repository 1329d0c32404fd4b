// A derivation as an author would keep it: each reason in prose, then the lines that it leads to.
import type { OutputBlock, Prose, Row } from '../../document/model';
import { breakRow } from '../line-breaks';
import { sentences } from '../prose';
import type { Section } from './sections';

function display(rows: readonly Row[]): OutputBlock[] {
  const punctuated = rows.map((line, index) => {
    const next = rows[index + 1];
    return { ...line, right: line.right + (!next ? '.' : next.left ? ',' : '') };
  });
  return rows.length > 0 ? [{ rows: punctuated.flatMap(breakRow) }] : [];
}

export function toBlocks(sections: readonly Section[]): OutputBlock[] {
  const blocks: OutputBlock[] = [];
  let [reasons, rows, name] = [[] as Prose[], [] as Row[], ''];
  const flush = () => {
    const [first, ...rest] = rows;
    if (reasons.length > 0) blocks.push({ prose: sentences(reasons) });
    blocks.push(...display(first ? [{ ...first, left: first.left || name }, ...rest] : []));
    name = rows.findLast(({ left }) => left)?.left ?? name;
    [reasons, rows] = [[], []];
  };
  for (const { reason, asides = [], lines } of sections.flatMap(({ steps }) => steps)) {
    if (rows.length > 0) flush();
    reasons.push(reason);
    rows.push(...asides, ...lines);
  }
  flush();
  return blocks;
}
