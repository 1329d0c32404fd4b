// What the words round a claim offer it as.
import type { Document } from '../document/model';
import { Surroundings } from '../equation/surroundings';
import type { Claim } from './claims';

const PATTERNS = {
  /** A guess, a trial form, an assumption or a question. */
  tentative:
    /\b(?:tr(?:y|ies|ied|ying|ial)|guess\w*|ansatz|assum\w+|suppos\w+|let|candidate|substitut\w+ *$|plug\w* *(?:in)? *$|of the form|the form|(?:de|sous) la form[ea]|der form|looks? for|seek(?:s|ing)? an?|whether|if *$|such that *$|set(?:ting)?|put(?:ting)? *$|whose|construct\w*|instead|after|tempt\w+|naive\w*|might|would|could|claims?|essay\w+|cherch\w+|posons|soit|versuch\w*|prob(?:ar|amos))\b|[设令]/i,
  rejected:
    /\b(?:not|n't|never|fails?|failed|wrong\w*|incorrect\w*|mistake\w*|error|false|nicht|falsch|pas|faux|erreur|pire|fehler)\b|n['’]t\b|不/i,
  solution: /solution|solves?\b|answer|satisf|result|response|\\exsol|l[öo]sung|soluci|solu[cç]|soluz|реш|解/i,
  /** The formula follows at once on a word of inference. */
  conclusion:
    /\b(?:so|hence|thus|therefore|finally|then|gives?|giving|yields?|get|obtain|find|have|means|donc|also|ainsi|conditions?|constants?|or)\b(?: that| us| is)?\W*$|\\item\W*$/i,
  /** It answers an equation with a forcing, which the text may not repeat. */
  forced: /(?:non-?|in)homogen|original (?:equation|problem)|原(?:微分)?方程|非齐次/i,
  /** The general solution of a narrower problem. */
  restricted: /solutions? (?:that|which|with|satisf|subject|vanish|bounded|decay)|bounded/i,
  general: /general|g[ée]n[ée]rale|allgemeine|geral|общее|通解/i,
  homogeneous: /(?<!non|non-|in)homog|complementary|transient|natural response|齐次/i,
  /** One solution among many, which need not meet the conditions. */
  some: /\bare (?:\w+ )?solutions|particular|particuli|partikul|\b(?:an?|one|another) (?:\w+ )?solution|steady|equilibri|constante?s? solution|solutions? (?:particulière )?constante|stationary|trivial|特解/i,
  partial: /\b(?:for|terms?|parts?|pieces?|first|second|third|separately|superposition|complex)\b/i,
  /** It holds only in a limit, on a piece of the line or to some order. */
  approximate:
    /approximat|asymptot|leading order|first order in|numerical|euler's method|series|for (?:large|small)|envelope|tangent|asymptote|cline|truncat|keeping|significant|in degrees|taylor|maclaurin|\b(?:line|curve|parabola)\W*$/i,
} as const;

/** A `sequel` is the last of several things concluded: “so r = 2 and …”. */
export type Cues = Record<keyof typeof PATTERNS | 'sequel', boolean>;

/** The options of a question, or a piece of work in which the reader is to find the fault. */
const OFFERED_FOR_JUDGEMENT =
  /\bwhich (?:of|is|one|function)|true or false|\\(?:correct)?choice|(?:find|spot|what is) (?:the|wrong)[^.]{0,12}(?:error|mistake|with)|(?:^|\s)\(?[A-E][.)]\W*$|\[[ x]\]\W*$/i;
/** “The complementary function is …, and the general solution is”: the first name belongs to the first formula. */
const KERNEL_GIVEN =
  /(?:complementary|homogeneous) (?:function|solution) is[^§]*§(?=[^§]*\bthe (?:general|full|complete) solution)/i;
const OTHER_PROBLEM = /\b(?:doubling|halving|analog(?:ue)?|discrete)\b/i;
const TO_BE_FITTED = /\b(?:find|determine)\b[^.]*§[^.]*\b(?:so that|such that|for which)\s*$|\bfor what values?\b/i;
const OTHER_UNIT = /^\W*(?:[cmk]m|m[AVsCg])\b/;

const REACH = 400;
const SENTENCE_END = /(?<=[.!?])(?=\s|\}|$)|(?<=。)|\n\s*\n(?=\s*(?:[A-Z#\\]|\*\*))/;

/** The text with each formula turned to spaces, or to a full stop if it ends a sentence. Words inside it stay. */
function wordsBetween(around: Surroundings, claim: Claim, from: number, to: number): string {
  const { document } = around.outline;
  const side =
    from < claim.span.start ? [...around.before(20).reverse(), claim.formula] : [claim.formula, ...around.after(20)];
  const formulas = side.filter(({ span }) => span.end > from && span.start < to);
  let [text, at] = ['', from];
  for (const { span, body } of formulas) {
    const inside = document.text.slice(Math.max(from, body.start), Math.min(to, body.end));
    const words = inside.match(/(?<=\\(?:text|mbox|intertext)\{)[^{}]*(?=\})/g)?.join(' ') ?? '';
    const stop = span.end <= to && /(?<!\\right)\.(?:\s|\\\\|\\(?:end|label)\{[^}]*\})*$/.test(inside) ? '.' : '';
    text += `${document.text.slice(at, Math.max(at, span.start))} ${words}§${stop} `;
    at = Math.min(to, span.end);
  }
  return (text + document.text.slice(at, to)).replace(
    /\\index\{[^}]*\}|(?<!\\)%.*|\b(?:e\.g|i\.e|Eqs?|[a-z]\.\))\.?(?=[\s~(])|(?<=\s|^)\d+\.(?=\s)/g,
    ' ',
  );
}

/** The claim's own sentence, in its parts before and after the claim, and the sentence that follows. */
export interface Words {
  readonly before: string;
  readonly after: string;
  readonly next: string;
}

export function wordsAround(around: Surroundings, claim: Claim): Words {
  const { start, end } = claim.span;
  const before =
    wordsBetween(around, claim, Math.max(0, start - REACH), start)
      .split(SENTENCE_END)
      .at(-1) ?? '';
  const [after = '', next = ''] = wordsBetween(
    around,
    claim,
    end,
    Math.min(around.outline.document.text.length, end + REACH),
  ).split(SENTENCE_END);
  return { before: before.replace(/§\s*$/, ''), after, next };
}

export function cuesFor(document: Document, claim: Claim, { before, after, next }: Words): Cues {
  // Only the words since the last conclusion are about this formula: “We tried …, so the solution is …”.
  const clause =
    before
      .split(
        /\b(?:so that|so|hence|thus|therefore|to (?:find|get|obtain)|we (?:find|get|obtain)|gives|yields|it follows)\b/i,
      )
      .at(-1) ?? '';
  const tail = after.split(/\\item|\\end\{|\n\s*\n|\n\s*(?:\d+\.|[-*]) /)[0]?.slice(0, 160) ?? '';
  const has = (cue: keyof typeof PATTERNS, text: string) => PATTERNS[cue].test(text);
  const own = `${before} ${tail}`;
  const answered =
    /^\s*(?:this|that|it|but|however|unfortunately|substitut|plugg)/i.test(next) && has('rejected', next.slice(0, 200));
  return {
    tentative:
      OFFERED_FOR_JUDGEMENT.test(
        document.text
          .slice(Math.max(0, claim.span.start - REACH), claim.span.start)
          .replace(/(?<=\s\(?)[a-e](?=[.)])/g, ''),
      ) ||
      has('tentative', clause) ||
      OTHER_PROBLEM.test(before) ||
      TO_BE_FITTED.test(before) ||
      /\b(?:trial|guess|ansatz)|\?/i.test(tail),
    rejected: has('rejected', clause) || has('rejected', tail) || /\b(?:but|however)\b/i.test(tail) || answered,
    solution: has('solution', own),
    sequel: /\b(?:so|hence|thus|therefore)\b[^.]*\band\s*$/i.test(before),
    conclusion:
      has('conclusion', before.replace(/\\(?:underline|fbox|boxed)\{\s*$/, '')) ||
      before.replace(/[^\p{L}]/gu, '').length < 3,
    general: has('general', clause || before) || /^[^§]*\bis the general/.test(tail),
    homogeneous: has('homogeneous', own.replace(KERNEL_GIVEN, '')),
    some: has('some', own),
    partial: has('partial', own),
    approximate: has('approximate', before) || has('approximate', own) || OTHER_UNIT.test(tail),
    forced: has('forced', own),
    restricted: has('restricted', own),
  };
}
