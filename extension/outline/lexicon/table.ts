/**
 * One language's words, by meaning. Each entry lists phrases with commas between. Case, accents and hyphens do not count,
 * and a star stands for any ending, or at the front for any beginning.
 */
export interface Table {
  /** The commonest short words, by which a passage's language is told. */
  readonly common: string;
  /** Their full stop ends no sentence. */
  readonly abbreviation: string;
  /** May stand bare inside a formula, between two statements. Single words, spelled as typed. */
  readonly connective: string;

  // Titles, and the names of environments.
  readonly exercise: string;
  readonly example: string;
  readonly theorem: string;
  readonly proof: string;
  readonly remark: string;
  /** Heads the solution of an exercise. */
  readonly answer: string;
  /** Heads a part of a solution. */
  readonly step: string;
  /** May stand beside the last two in a title: “Detailed solution”. */
  readonly qualifier: string;

  // How the clauses of a sentence hang together.
  readonly and: string;
  readonly or: string;
  readonly is: string;
  /** Opens a new problem. */
  readonly solve: string;
  /** What follows is asked for. */
  readonly request: string;
  /** What follows is concluded. */
  readonly therefore: string;
  /** What follows is given. */
  readonly given: string;
  /** A sentence that opens so, and goes straight on to a formula, states a premise. */
  readonly supposing: string;
  /** Opens a definition that comes before its use. */
  readonly let: string;
  /** Opens a definition that comes after its use. */
  readonly here: string;
  /** What follows is the same again. */
  readonly restated: string;
  /** Sets what follows apart from the problem at hand, or asks for it to be tested. */
  readonly otherProblem: string;
  /** Several equations are each a problem. */
  readonly separately: string;
  readonly otherwise: string;
  readonly denotes: string;
  readonly withRespectTo: string;

  // How a formula is put forward.
  /** What follows is a result. */
  readonly obtains: string;
  /** What follows is tried, supposed or to be judged. */
  readonly tentative: string;
  readonly denied: string;
  /** The problem is changed in words, so that what follows is for another. */
  readonly altered: string;
  /** Opens a sentence that may take back the last. */
  readonly however: string;
  /** It is near a solution, or a curve drawn beside one. */
  readonly approximate: string;
  /** It may be the first terms of a series. */
  readonly series: string;
  readonly general: string;
  /** One solution among many, which need not meet the conditions. */
  readonly someSolution: string;
  readonly inhomogeneous: string;
  readonly characteristic: string;
  readonly root: string;

  // What the mathematics is about.
  readonly solution: string;
  readonly satisfying: string;
  readonly conditions: string;
  /** A curve goes through the point that follows. */
  readonly through: string;
  readonly atRest: string;
  readonly homogeneous: string;
  readonly function: string;
  readonly system: string;
  readonly matrix: string;
  readonly constant: string;
  /** A quantity other than time that is written τ. */
  readonly delay: string;
  readonly current: string;
  /** A function of time that is written u. */
  readonly signal: string;
  readonly unitStep: string;
  readonly bounded: string;
  readonly convolution: string;
  readonly periodic: string;
  /** It is the solution that is periodic, and not the forcing. */
  readonly periodicSolution: string;
  /** Terms that only a text on differential equations has. */
  readonly differentialEquations: string;
  /** Something is asked of an equation that its solution does not answer. */
  readonly otherTask: string;
  /** Tells in words how things start. */
  readonly initially: string;
  readonly particular: string;
  /** What follows is to be solved, and not just found or considered. */
  readonly solving: string;
  /** The same words, where an equation is only rearranged. */
  readonly solvingFor: string;
  /** What an equation may be called. */
  readonly equation: string;
  /** A derivative is being worked out. */
  readonly derivative: string;
  /** The letter that follows is the independent variable. */
  readonly variable: string;
  /** Things happen in time. */
  readonly time: string;

  // The names of methods.
  readonly byLaplace: string;
  readonly bySeries: string;
  readonly byEigenvectors: string;
  readonly byUndetermined: string;
  readonly byVariation: string;
  readonly byReduction: string;
  readonly byBernoulli: string;
  readonly byRiccati: string;
  readonly byExact: string;
  readonly byFactor: string;
  readonly bySeparation: string;
}

export type Meaning = keyof Table;

/** The words with which an answer is written into a text in this language. */
export interface Wording {
  // Each leads up to an answer.
  readonly fitted: string;
  readonly general: string;
  readonly particular: string;
  readonly eigenvalues: string;
  /** Stands round the equation, where several could be meant, and opens the sentence. */
  readonly about: readonly [string, string];
  readonly where: string;
  /** Comes before an assumption or an interval. */
  readonly provided: string;
  readonly or: string;
  readonly inSI: string;
  /** Where they are not the Latin ones. */
  readonly comma?: string;
  readonly stop?: string;
}
