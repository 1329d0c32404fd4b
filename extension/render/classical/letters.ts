// Names for the letters that the methods bring in, apart from the user's and from each other.
import { plainLetter, type Letter } from '../../latex/tree';
import { freeStem } from '../../solver/names';
import { constantNames } from '../names';
import type { Style } from '../style';

const STEMS: Readonly<Record<string, readonly string[]>> = {
  '#k': ['C', 'K', 'A'],
  '#v': ['v', 'u', 'w', 'z'],
  '#u': ['u', 'w', 'z'],
  '#w': ['w', 'z', 'u'],
  '#X': ['X', 'T', 'xi'],
  '#Y': ['Y', 'U', 'eta'],
  '#n': ['n', 'k', 'm', 'j'],
  '#a': ['a', 'b', 'd'],
  '#b': ['b', 'd', 'g'],
  '#r': ['r', 's', 'rho'],
  '#mu': ['mu', 'rho', 'I'],
  '#M': ['M', 'P'],
  '#N': ['N', 'Q'],
  '#F': ['F', 'Phi', 'Psi'],
  '#g': ['g', 'h', 'phi'],
  '#W': ['W', 'Delta'],
};
const DUMMIES = ['s', 'r', 'tau', 'xi', 'sigma'];

export class Letters {
  readonly #stem: string;
  readonly #taken: Map<string, Letter>;
  readonly #names = new Map<string, string>();

  constructor(style: Style) {
    const [first = ''] = constantNames(1, style);
    const stem = (this.#stem = first.replace(/_1$/, ''));
    this.#taken = new Map([...style.letters, [stem, plainLetter(stem)]]);
  }

  /** The plain name of a letter. Ours open with #. */
  nameOf(key: string): string {
    if (!key.startsWith('#')) return key;
    if (key.startsWith('#c')) return `${this.#stem}_${key.slice(2)}`;
    const name = this.#names.get(key) ?? freeStem({ letters: this.#taken }, STEMS[key] ?? DUMMIES);
    this.#names.set(key, name);
    this.#taken.set(name, plainLetter(name));
    return name;
  }
}
