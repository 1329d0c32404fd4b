import assert from 'node:assert/strict';
import { fold } from '../../extension/outline/lexicon/fold';
import { wordsOf } from '../../extension/outline/prose';
import { meaning, report, scanned, tex } from '../support/equations';

describe('the lexicon', () => {
  it('knows a word however its accents are typed', () => {
    for (const word of ['Lösung', 'Lo\u0308sung', tex`L\"osung`, tex`L\"{o}sung`, 'L"osung', 'LÖSUNG']) {
      assert.equal(fold(word), 'losung');
      assert.ok(wordsOf(`Die ${word} ist`).has('solution'), word);
    }
  });

  it('reads a short word in the language of its passage', () => {
    assert.ok(wordsOf('the one or the other').has('or'));
    assert.ok(!wordsOf('or la fonction est dans le noyau').has('or'));
  });

  const CONDITIONS = `$y(0)=1$, $y'(0)=2$.`;
  for (const text of [
    `Solve $y''+y=x$. The initial conditions are ${CONDITIONS}`,
    `Résoudre $y''+y=x$. Les conditions initiales sont ${CONDITIONS}`,
    `Man löse $y''+y=x$. Die Anfangsbedingungen sind ${CONDITIONS}`,
    `Resuelva $y''+y=x$. Las condiciones iniciales son ${CONDITIONS}`,
    `Risolvere $y''+y=x$. Trovare la soluzione tale che ${CONDITIONS}`,
    `Resolva $y''+y=x$. As condições iniciais são ${CONDITIONS}`,
    `Решить $y''+y=x$. Найти решение, удовлетворяющее ${CONDITIONS}`,
    `求解 $y''+y=x$。初始条件为 ${CONDITIONS}`,
    `Los op: $y''+y=x$. De beginvoorwaarden zijn ${CONDITIONS}`,
    `Résoudre $y''+y=x$ et donner la solution qui vérifie ${CONDITIONS}`,
  ]) {
    it(text, () =>
      assert.deepEqual(meaning(scanned(text)[0].reading), meaning(report(`y''+y=x, y(0)=1, y'(0)=2`).reading)),
    );
  }

  for (const text of [
    `Soit $g(t)=t$. Résoudre $y'+y=g(t)$.`,
    `Пусть $g(t)=t$. Решить $y'+y=g(t)$.`,
    `Man löse $y'+y=g(t)$. Dabei ist $g(t)=t$.`,
    `Resolva $y'+y=g(t)$. Aqui $g(t)=t$.`,
  ]) {
    it(text, () => assert.deepEqual(meaning(scanned(text)[0].reading), meaning(report(`y'+y=t`).reading)));
  }
});
