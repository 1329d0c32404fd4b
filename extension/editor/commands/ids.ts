import type { Insertable } from '../../service/protocol';

export const INSERT_COMMANDS: Readonly<Record<Insertable, string>> = {
  solution: 'heaviside.insertSolution',
  particular: 'heaviside.insertParticular',
  general: 'heaviside.insertGeneral',
  fitted: 'heaviside.insertFitted',
  derivation: 'heaviside.insertDerivation',
};

export const SHOW_DERIVATION = 'heaviside.showDerivation';
export const FILL_SOLUTIONS = 'heaviside.fillSolutions';
export const COPY_SOLUTION = 'heaviside.copySolution';
export const CHECK_DOCUMENT = 'heaviside.checkDocument';
export const OPEN_SAMPLE = 'heaviside.openSample';
