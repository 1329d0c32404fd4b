import assert from 'node:assert/strict';
import { decode, isBinary } from '../../extension/document/files/decode';
import { LANGUAGE_IDS, languageOfPath } from '../../extension/document/files/languages';

describe('decode', () => {
  const text = 'Lösung 一: $y″ − y = 𝑥$\r\n\r';
  const encodings = {
    'UTF-8': (value: string) => Buffer.from(value),
    'UTF-16LE': (value: string) => Buffer.from(value, 'utf16le'),
    'UTF-16BE': (value: string) => Buffer.from(value, 'utf16le').swap16(),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    it(`reads ${name} with and without a BOM`, () => {
      for (const bytes of [encode(text), encode(`\ufeff${text}`)]) {
        assert.equal(decode(bytes), text);
        assert.equal(isBinary(bytes), false);
      }
    });
  }

  it('reads Windows-1252, which is not Latin-1', () => {
    assert.equal(decode(Uint8Array.of(0x80, 0x79, 0x92, 0x96, 0x9f, 0xe9)), '€y’–Ÿé');
  });

  it('takes an empty file for text', () => {
    assert.deepEqual([decode(new Uint8Array()), isBinary(new Uint8Array())], ['', false]);
  });

  it('knows binary files', () => {
    assert.ok(isBinary(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52)));
    assert.ok(isBinary(new Uint8Array(100)));
    assert.ok(isBinary(Uint8Array.from({ length: 5000 }, (_, i) => (i * 37) % 256)));
  });
});

describe('languages', () => {
  it('go by extension, in any letter case', () => {
    const paths = ['a.TEX', 'C:/b.Rnw', 'c.v1.Rmd', 'd.MDX', 'e.txt', 'f.md/tex'];
    assert.deepEqual(paths.map(languageOfPath), ['latex', 'latex', 'markdown', 'markdown', undefined, undefined]);
  });

  it('go by VS Code id', () => {
    const ids = ['doctex', 'markdown_latex_combined', 'python'];
    assert.deepEqual(
      ids.map((id) => LANGUAGE_IDS.get(id)),
      ['latex', 'markdown', undefined],
    );
  });
});
