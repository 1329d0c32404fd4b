import assert from 'node:assert/strict';
import fc from 'fast-check';
import { moveSpan } from '../../extension/editor/move-span';

const change = (rangeOffset, rangeLength, text) => ({ rangeOffset, rangeLength, text });
const span = { start: 4, end: 8 };

describe('moveSpan', () => {
  it('keeps text added at either end outside', () => {
    assert.deepEqual(moveSpan(span, [change(4, 0, 'ab'), change(8, 0, 'cd')]), { start: 6, end: 10 });
  });

  it('grows with text added inside', () => {
    assert.deepEqual(moveSpan(span, [change(5, 1, 'abc')]), { start: 4, end: 10 });
  });

  it('collapses when its text is deleted', () => {
    assert.deepEqual(moveSpan(span, [change(2, 9, '')]), { start: 2, end: 2 });
  });

  it('covers the same text after edits on both sides', () => {
    const text = fc.string();
    const property = fc.property(text, text, fc.string({ minLength: 1 }), text, text, (a, newA, middle, b, newB) => {
      const end = a.length + middle.length;
      const moved = moveSpan({ start: a.length, end }, [change(0, a.length, newA), change(end, b.length, newB)]);
      assert.deepEqual(moved, { start: newA.length, end: newA.length + middle.length });
    });
    fc.assert(property, { seed: 1 });
  });
});
