import assert from 'node:assert/strict';
import fc from 'fast-check';
import { atan, exp, log } from '../../extension/algebra/numbers/elementary';
import { factorPolynomial, productOf } from '../../extension/algebra/polynomials/factor';
import { factorMultinomial } from '../../extension/algebra/numbers/multinomial-factor';
import { commonDivisor } from '../../extension/algebra/numbers/multinomial-gcd';
import { Polynomial } from '../../extension/algebra/polynomials/polynomial';
import { principalRoot, squareRoot } from '../../extension/algebra/numbers/radical';
import { Scalar } from '../../extension/algebra/numbers/scalar';
import { signOf } from '../../extension/algebra/numbers/sign';
import { nonzero, SEEDED } from '../support/arbitraries';

const n = (value, over = 1) => Scalar.of(value, over);
const sqrt = (value) => principalRoot(value, 2);
const [a, b, k] = ['a', 'b', 'k'].map((name) => Scalar.parameter(name));
const same = (left, right) => assert.equal(left.key, right.key);

const atom = fc.constantFrom(a, b, Scalar.I, Scalar.PI, Scalar.ONE, sqrt(n(2)), sqrt(n(3)), sqrt(a), exp(Scalar.ONE));
const sum = fc
  .array(fc.tuple(nonzero(4), atom, atom), { minLength: 1, maxLength: 2 })
  .map((terms) => Scalar.sum(terms.map(([c, p, q]) => p.mul(q).times(c))));
const value = fc
  .tuple(
    sum,
    sum.filter((below) => !below.isZero()),
  )
  .map(([top, bottom]) => top.div(bottom));

describe('exact scalars', () => {
  it('form a field', () => {
    const property = fc.property(value, value, value, (x, y, z) => {
      assert.ok(
        x
          .add(y)
          .mul(z)
          .equals(x.mul(z).add(y.mul(z))),
      );
      if (!x.isZero()) assert.ok(x.mul(y).div(x).equals(y));
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  it('agree with their numerical values', () => {
    const property = fc.property(value, value, (x, y) => {
      assert.ok(x.mul(y).add(x).evaluate().sub(x.evaluate().mul(y.evaluate()).add(x.evaluate())).size.lt('1e-45'));
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  it('fall back to rationals as soon as they can', () => {
    assert.equal(sqrt(n(8)).mul(sqrt(n(2))).integer, 4);
    assert.equal(a.pow(2).sub(b.pow(2)).div(a.sub(b)).sub(a).sub(b).integer, 0);
    assert.equal(principalRoot(n(-27, 8), 3).rational.toFraction(), '-3/2');
  });

  it('take roots out of denominators', () => {
    same(sqrt(n(2)).add(n(1)).inverse(), sqrt(n(2)).sub(n(1)));
    const cube = principalRoot(n(2), 3);
    same(cube.sub(n(1)).inverse(), cube.pow(2).add(cube).add(n(1)));
  });

  it('denest square roots', () => same(sqrt(n(5).sub(sqrt(n(24)))), sqrt(n(3)).sub(sqrt(n(2)))));

  it('take a square of unknown sign out of a root only where either root will do', () => {
    assert.ok(squareRoot(a.sub(b).pow(2)).pow(2).equals(a.sub(b).pow(2)));
    assert.equal(squareRoot(a.sub(b).pow(2)).atoms.length, 2);
    for (const root of [sqrt(a.sub(b).pow(2)), sqrt(b.sub(a).pow(2))]) assert.ok(root.evaluate().re.isPositive());
  });

  it('know the elementary values', () => {
    same(exp(Scalar.I.mul(Scalar.PI)), n(-1));
    same(exp(Scalar.I.mul(Scalar.PI).div(n(6))).re, sqrt(n(3)).div(n(2)));
    same(exp(log(n(12)).div(n(2))), sqrt(n(12)));
    same(log(n(6)).sub(log(n(2))), log(n(3)));
    same(atan(sqrt(n(3))), Scalar.PI.div(n(3)));
    same(exp(Scalar.I).mul(exp(Scalar.I.neg())), n(1));
  });

  it('refuse to divide by a zero that they cannot prove', () => {
    const hidden = exp(Scalar.I.times(2)).re.sub(exp(Scalar.I).re.pow(2).times(2)).add(n(1));
    assert.throws(() => hidden.inverse(), { kind: 'undecidable' });
  });

  it('have a sign only where it is certain', () => {
    assert.equal(signOf(Scalar.PI.sub(n(22, 7))), -1);
    assert.equal(signOf(k.sub(a.pow(2)).pow(2).add(b.pow(2))), 1);
    assert.equal(signOf(a.pow(2).sub(a).add(n(1))), 1);
    assert.equal(signOf(a.pow(2).sub(a.times(3)).add(n(1))), undefined);
    assert.equal(signOf(a.sub(b)), undefined);
    assert.equal(signOf(b.pow(2).sub(a.pow(2)), [a.sub(b)]), -1);
  });
});

describe('factoring', () => {
  const whole = (scalar) => scalar.quotient.numerator;

  it('finds common divisors of sums of letters', () => {
    const shared = a.mul(b).add(k.pow(2));
    const found = commonDivisor([whole(shared.mul(a.add(b).add(k))), whole(shared.mul(a.pow(2).sub(b).add(k)))]);
    assert.equal(found.key, whole(shared).key);
  });

  it('finds repeated and linear factors', () => {
    const product = a
      .sub(b)
      .pow(3)
      .mul(a.add(b.times(2)))
      .times(-6);
    const { unit, factors } = factorMultinomial(whole(product));
    assert.equal(unit, -6n);
    assert.deepEqual(factors.map(([, power]) => power).sort(), [1, 3]);
  });

  it('finds every linear and quadratic factor over the rationals', () => {
    const low = fc.tuple(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 2 }), nonzero(6));
    const property = fc.property(fc.array(low, { minLength: 1, maxLength: 6 }), (parts) => {
      const product = parts
        .map(([rest, top]) => new Polynomial([...rest, top].map((c) => n(c))))
        .reduce((p, q) => p.mul(q));
      const factors = factorPolynomial(product);
      assert.ok(productOf(factors).equals(product.monic()));
      assert.ok(factors.every(({ polynomial }) => polynomial.degree <= 2));
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });
});
