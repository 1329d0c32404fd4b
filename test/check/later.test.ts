import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { check } from './support';

const FIRST = tex`Consider \[y'=y+x.\label{first}\] `;

describe('an answer after an equation on which it cannot be judged', () => {
  for (const equation of [
    'y^{(30)}=y+1-x',
    'y^{(300)}=y+1-x',
    "y'=y+y(0)+3-x",
    "y'(x)=y(x-1)+3-x",
    tex`y'=\max(1,y-x)`,
    "y'=1+(y-x+1)x!",
    "y'=1+(y-x+1)f(x)",
    tex`y'=1+\unknown{y}`,
  ])
    it(`is not held against the one before ${equation}`, () => {
      const { mistakes, unchecked } = check(`${FIRST} For $${equation}$, a particular solution is $y=x-1$.`);
      assert.deepEqual(mistakes, []);
      assert.match(unchecked.join(), /nearer equation/);
    });

  const stillWrong = {
    'its sentence names the first': tex`Take $y^{(30)}=y$ too. A particular solution of \eqref{first} is $y=x-1$.`,
    'that is for another unknown': "Take $z'=z+z(0)$ too. A particular solution is $y=x-1$.",
    'that is only the general form': "It has the form $y'+p(x)y=q(x)$. A particular solution is $y=x-1$.",
    'that is a computation': tex`Then $0=\mathcal{L}[y'-y-x]=sY-Y-s^{-2}+1$. A particular solution is $y=x-1$.`,
  };
  for (const [name, text] of Object.entries(stillWrong))
    it(`is warned of where ${name}`, () =>
      assert.deepEqual(
        check(FIRST + text).mistakes.map(({ of }) => of),
        ["y'=y+x"],
      ));

  it('is said to be too large where its only equation is', () => {
    const text = tex`Solve $y'=y$. \section{Next} Solve $y^{(30)}=y-x$. The solution is $y=x$.`;
    assert.match(check(text).unchecked.join(), /too large/);
  });
});
