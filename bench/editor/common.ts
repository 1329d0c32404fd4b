// What the suites that run inside the extension host share.
import type { Figure } from './measure';

export const ID = 'heaviside.heaviside';
export const WORKERS = /(solver|typesetter)\.js$/;
/** In milliseconds: time for VS Code to finish work of its own, such as starting or colouring a file. */
export const SETTLE = 4000;

export const report = (...figure: Figure) => console.log(`figure ${JSON.stringify(figure)}`);
