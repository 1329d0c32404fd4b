// Labels, and the references to them.
import { groupBy } from '../algebra/collections';

const DEFINITION =
  /\\label\{([^{}\n]*)\}|:(?:label|name): *(\S+)|\{#([\w:-]+)|\$\$ *\(([\w:-]+)\)|\\tag\*?\{([^{}\n]*)\}/g;
const REFERENCE =
  /\\[a-zA-Z]*ref\*?\{([^{}\n]*)\}|\{(?:eq|ref|numref)\}`([^`\n]*)`|@([a-z]+-[\w-]+)|\]\(#([\w:-]+)\)|\(([\w.*]{1,5})\)/g;

const labelOf = (match: RegExpExecArray) => match.slice(1).find(Boolean)?.trim() ?? '';

/** Where each label or tag is set, in order. */
export function labelsIn(text: string): ReadonlyMap<string, readonly number[]> {
  const groups = groupBy([...text.matchAll(DEFINITION)], labelOf);
  return new Map(groups.map((group) => [labelOf(group[0]), group.map(({ index }) => index)]));
}

/** The labels that some text may refer to. A short word in brackets is one only if a tag has that name. */
export function referencesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(labelOf);
}
