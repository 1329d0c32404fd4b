import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { commandLink, image, plain } from '../../extension/editor/hover/markdown';

const parse = (text) => new MarkdownIt({ html: true }).parseInline(text, {})[0].children;
const pieces = ['[a](command:b)', '<b>', '![', '](', ')', '*', '`', '\\', '"', '&amp;', '%25', 'x', '\n\n'];
const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => `x${parts.join('')}x`);
const always = (check) => fc.assert(fc.property(hostile, check), { seed: 1 });

describe("a hover's Markdown", () => {
  it('keeps text as text', () =>
    always((text) => {
      const tokens = parse(plain(text)).map(({ type, content }) => [type, content]);
      assert.deepEqual(tokens, [['text', text.replace(/\s+/g, ' ')]]);
    }));

  it("keeps text inside an image's description", () =>
    always((text) => {
      const tokens = parse(image(text, 'a.svg')).map((token) => [token.type, token.attrGet('src')]);
      assert.deepEqual(tokens, [['image', 'a.svg']]);
    }));

  it("keeps a link's argument whole, though it is decoded twice", () =>
    always((uri) => {
      const [command, query] = parse(commandLink(uri, 'heaviside.x', { uri }))[0]
        .attrGet('href')
        .split('?');
      assert.equal(command, 'command:heaviside.x');
      assert.deepEqual(JSON.parse(decodeURIComponent(decodeURIComponent(query))), [{ uri }]);
    }));
});
