import assert from 'node:assert/strict';
import { typeset } from '../../extension/editor/hover/typeset';

const ink = { colour: '#123456', fontSize: 16 };
const svgOf = (latex) => Buffer.from(typeset([latex], ink)[0].address.split(',')[1], 'base64').toString();
const size = (svg, name) => Number(new RegExp(` ${name}="(\\d+)"`).exec(svg)[1]);
const sum = (terms) => Array.from({ length: terms }, (_, power) => `${power + 2}x^{${power}}`).join(' + ');

describe('typesetting for hovers', () => {
  it('draws in the given colour', () => {
    assert.match(svgOf('\\frac{1}{2}\\sin x'), /^<svg [^>]*color="#123456"/);
  });

  it('keeps a letter that its font lacks', () => {
    assert.match(svgOf('\\text{ж}'), />&#1078;</);
  });

  it('breaks a long row', () => {
    const svg = svgOf(`y = ${sum(20)}`);
    assert.ok(size(svg, 'width') <= 500);
    assert.ok(size(svg, 'height') > 2 * ink.fontSize);
  });

  it('gives up on what is too large', () => {
    assert.equal(typeset([sum(150)], ink), undefined);
    assert.equal(typeset(['9'.repeat(200)], ink), undefined);
  });

  it('knows no command that makes a link', () => {
    assert.throws(() => typeset(['\\href{command:x}{y}'], ink), /Undefined control sequence/);
  });
});
