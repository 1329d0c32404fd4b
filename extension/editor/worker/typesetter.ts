// The entry of dist/typesetter.js, the only bundle that holds MathJax.
import { typeset } from '../hover/typeset';
import type { TypesetterContract } from './contracts';
import { listen } from './listen';

listen<TypesetterContract>(({ rows, ink }) => typeset(rows, ink));
