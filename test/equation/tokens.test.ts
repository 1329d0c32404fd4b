// Every token is accounted for: to change one that has a meaning changes the reading, or gets a refusal.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isRefusal } from '../../extension/latex/refusal';
import { solveText } from '../../extension/service/solve';
import { meaning, tex } from '../support/equations';

// A piece between ‹ and › has a meaning, and the alternatives after its bars have others.
const SECOND = [
  tex`y''‹|'›`,
  tex`\dv[‹2|3|2+1|{3}›]{y}{‹x|s›}`,
  tex`\odv[fun, order=‹2|3›]{y}{x}`,
  tex`\odv[‹order|mixed-order›=2]{y}{‹x|x,t›}`,
  tex`\diff[‹2|4›]{‹y|2y›}{x}`,
  tex`\od[‹2|3›]{y}{x}`,
  tex`\frac{\dd[‹2|3›]{y}}{\dd x^‹2|3›}`,
];
const COEFFICIENTS = [
  tex`‹4|5›`,
  tex`\num{‹4|5|4(1)›}`,
  tex`\num{0.‹4|5›e‹1|2›}`,
  tex`\SI{‹4|5›000}{‹\milli|\kilo|\micro|\furlong›\ohm}`,
  tex`\qty{4}{‹N|kN|mN›/‹m|cm›}`,
  tex`\alert<2>{‹4|5›}`,
  tex`‹\uncover|\invisible›<2->{4}`,
  tex`\only<2‹-|›>{4}`,
];
const FORCINGS = [
  tex`\sin[‹2|3›](‹x|2x›)`,
  tex`‹\cos|\sin›\qty(‹3|5›x)`,
  tex`e^{‹-|+›x}`,
  tex`x\uncover<2->{‹-|+›1}`,
  tex`\SI{‹5|6›}{‹\volt|\milli\volt›}`,
  tex`\abs{‹-3|-2›}x`,
];
const VALUES = [tex`y(‹0|1›)`, tex`\eval{y}_{x=‹0|1›}`, tex`y|_{x=‹0|2›}`];
const SLOPES = [
  tex`y‹'|›(0)`,
  tex`\eval{\dv‹|[2]›{y}{x}}_{x=‹0|1›}`,
  tex`\odv{y}{x}_{‹0|1›}`,
  tex`\diff{y}{x}[‹0|1›]`,
  tex`y_-'(‹0|1›)`,
];
const AMOUNTS = [tex`‹1|2›`, tex`‹-|›\num{‹3|4›}`, tex`‹5|6›‹\%|›`, tex`\SI{‹2|3›}{‹\m|\cm›}`];

const PIECE = /‹([^›]*)›/g;

const template = fc
  .tuple(
    ...[SECOND, ['‹+|-›'], COEFFICIENTS, FORCINGS, VALUES, AMOUNTS, SLOPES, AMOUNTS].map((all) =>
      fc.constantFrom(...all),
    ),
  )
  .map(
    ([second, sign, coefficient, forcing, value, first, slope, other]) =>
      tex`${second}${sign}${coefficient}\,y=${forcing},\quad ${value}=${first},\quad ${slope}=${other}`,
  );

/** The template with the first of all its alternatives, but for one piece. */
function filled(source, changed = -1, choice = 0) {
  let index = 0;
  return source.replace(PIECE, (_, piece) => {
    const [first, ...others] = piece.split('|');
    return index++ === changed ? others[choice % others.length] : first;
  });
}

/** Nothing where the equation or its conditions are refused. */
function readingOf(source) {
  const result = solveText(source);
  return isRefusal(result) || result.reading.unreadConditions ? undefined : meaning(result.reading);
}

describe('a change to a token that has a meaning', () => {
  it('changes the reading, or gets a refusal', () => {
    let read = 0;
    const property = fc.property(template, fc.nat(), (source, choice) => {
      const before = readingOf(filled(source));
      fc.pre(before !== undefined);
      read++;
      assert.equal(before.conditions.length, 2, filled(source));
      for (const piece of [...source.matchAll(PIECE)].keys())
        assert.notDeepEqual(readingOf(filled(source, piece, choice)), before, filled(source, piece, choice));
    });
    fc.assert(property, { seed: 1850, numRuns: 120, maxSkipsPerRun: 1 });
    assert.equal(read, 120);
  });
});
