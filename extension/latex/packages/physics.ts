// The brackets, functions, matrices and words of the physics package, with those that commath shares.
import { FUNCTION_NAMES, words } from '../vocabulary';
import { plainText, shorthand, type Command } from './declare';

/** The star and the option only set the size. */
function bracketed(names: string, open: string, close: string): Command {
  return { names, takes: '*om', prints: ([, , content], { write }) => write`${open}${content}${close}` };
}

function matrix(names: string, environment: string): Command {
  return {
    names,
    takes: 'm',
    prints: ([cells], { write }) => write`\\begin{${environment}}${cells}\\end{${environment}}`,
  };
}

/** \sin[2](x) is sin²x. Without the package, square brackets hold the argument, and no round ones follow. */
const POWERED: Command = {
  names: [...FUNCTION_NAMES.keys()]
    .filter((name) => /^(?:a|arc)?(?:sin|cos|tan|csc|sec|cot)h?$|^l(?:n|og)$/.test(name))
    .join(' '),
  takes: 'o',
  prints: ([power], { name, write, rest }) =>
    /^(?:-?\d+|[kmnp])$/.test(plainText(power)) && rest.peek()?.text === '(' ? write`${name}^{${power}}` : undefined,
};

export const PHYSICS: readonly Command[] = [
  bracketed('pqty del', '(', ')'),
  bracketed('bqty sbr', '[', ']'),
  bracketed('Bqty cbr', '\\{', '\\}'),
  bracketed('vqty abs absolutevalue envert', '|', '|'),
  {
    names: 'eval evaluated',
    takes: '*',
    prints: (_, { rest, write, refuse }) => {
      const { position } = rest;
      const sized = /^[-\d]*$/.test(plainText(rest.optional())) ? rest.between('{', '}') : undefined;
      if (!sized) rest.position = position;
      const content = sized ?? rest.between('(', '|') ?? rest.between('[', '|');
      if (!content || rest.peek()?.text !== '_') return refuse('is read only with a point below its bar.');
      return write`(${content})|`;
    },
  },
  shorthand('sVert', '|'),
  POWERED,
  matrix('pmqty Pmqty bmqty spmqty sbmqty', 'pmatrix'),
  {
    names: 'mqty smqty matrixquantity',
    takes: '*',
    prints: (_, { rest, write, refuse }) => {
      const cells = rest.between('(', ')') ?? rest.optional() ?? rest.between('{', '}');
      return cells ? write`\\begin{pmatrix}${cells}\\end{pmatrix}` : refuse('is read only as a matrix, in brackets.');
    },
  },
  { names: 'vb vectorbold', takes: '*', prints: (_, { write }) => write`\\mathbf` },
  { names: 'va vectorarrow', takes: '*', prints: (_, { write }) => write`\\vec` },
  { names: 'qq qqtext', takes: '*m', prints: ([, text], { write }) => write`\\quad\\text{ ${text} }` },
  shorthand('qc qcomma', ','),
  ...words('if then else otherwise unless given using assume since let for all and or as in').map((word): Command => ({
    names: `q${word}`,
    takes: '*',
    prints: (_, { write }) => write`\\text{ ${word} }`,
  })),
];
