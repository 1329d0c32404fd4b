import { Cancelled } from './worker/client';

/** The text is no longer that which the work was asked for. */
export class Outdated extends Cancelled {}
