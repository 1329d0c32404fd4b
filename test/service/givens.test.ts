import assert from 'node:assert/strict';
import { typeset } from '../../extension/editor/hover/typeset';
import { check } from '../check/support';
import { ask, inserting } from '../support/editing';
import { tex } from '../support/equations';

describe('a problem with parts', () => {
  const text = tex`Solve $y'‸=y$ with \begin{enumerate}` + '\n\\item $y(0)=1$\n\\item $y(0)=2$\n\\end{enumerate}';

  it('gets a fitted solution in each, which the checker verifies', () => {
    const filled = inserting('fitted', text).text;
    assert.match(
      filled,
      /y\(0\)=1\$ \$\\Rightarrow y\(x\) = e\^x\$\n\\item \$y\(0\)=2\$ \$\\Rightarrow y\(x\) = 2e\^x\$/,
    );
    assert.deepEqual([check(filled).verified, check(filled).mistakes], [2, []]);
  });

  it('gets the general solution once', () => assert.equal(inserting('general', text).text.match(/c_1/g).length, 1));

  it('shows each in the hover', () =>
    assert.deepEqual(
      ask('hover', text).entries.map(({ label }) => label),
      ['Read as', 'Solution that meets the conditions, part 1', 'Part 2', 'General solution'],
    ));
});

describe('a problem with units', () => {
  const text = tex`Solve $m\ddot x+‸kx=0$ with $m=500$ g, $k=2$ N/m, $x(0)=5$ cm and $\dot x(0)=0$.`;

  it('gets an answer that says what it is in, and that the checker verifies', () => {
    const filled = inserting('fitted', text).text;
    assert.match(filled, /0\.05\\cos 2t.*SI units.*m = 0\.5/);
    assert.deepEqual([check(filled).verified, check(filled).mistakes], [1, []]);
  });

  it('has notes that the hover can typeset', () => {
    const sources = [
      text,
      tex`Solve $\dot T=‸k(A-T)$ with $A=20^\circ$, $k=5\%$ per µs and $T(0)=90^\circ$C.`,
      tex`Solve $\dot v‸=g$ with $g=9.8$ m/s$^2$ and $v(0)=3$ °F/h.`,
    ];
    for (const { rows } of sources.flatMap((source) => ask('hover', source).entries))
      assert.equal(typeset(rows, { colour: '#000', fontSize: 14 }).length, rows.length);
  });
});
