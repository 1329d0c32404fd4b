import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

/** Just enough of each host language: its comments, and something that only looks like one. */
const HOSTS = {
  latex: {
    scopeName: 'text.tex.latex',
    patterns: [
      { begin: '\\\\verb\\|', end: '\\|', name: 'markup.raw.verb.latex' },
      { begin: '%', end: '$', name: 'comment.line.percentage.tex' },
    ],
  },
  markdown: {
    scopeName: 'text.html.markdown',
    patterns: [
      { begin: '```', end: '```', name: 'markup.fenced_code.block.markdown' },
      { begin: '\\s*<!--', end: '-->', name: 'comment.block.html' },
    ],
  },
};

const onigLib = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
  createOnigScanner,
  createOnigString,
}));

/** Each word that the injection colours, with its scope. */
async function highlighted(language: keyof typeof HOSTS, text: string) {
  const host = HOSTS[language];
  const injection = readFileSync(require.resolve(`../../syntaxes/directive.${language}.json`), 'utf8');
  const registry = new Registry({
    onigLib,
    loadGrammar: async (scope) =>
      parseRawGrammar(scope === host.scopeName ? JSON.stringify(host) : injection, 'a.json'),
    getInjections: () => [`heaviside.directive.${language}`],
  });
  const grammar = await registry.loadGrammar(host.scopeName);
  let stack = INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const scope = /^(?!comment|meta|punctuation)(.*)\.heaviside$/.exec(scopes.at(-1))?.[1];
      return scope ? [`${line.slice(startIndex, endIndex)} ${scope}`] : [];
    });
  });
}

const NAME = 'heaviside keyword.other.directive';
const SETTINGS = {
  'y(t)': ['y entity.name.function', 't variable.parameter'],
  'file: ignore': ['file: storage.modifier', 'ignore keyword.control'],
  'k>0, m=2': [
    'k variable.other',
    '> keyword.operator',
    '0 constant.numeric',
    'm variable.other',
    '= keyword.operator',
    '2 constant.numeric',
  ],
};

describe('the directive grammars', () => {
  for (const [settings, expected] of Object.entries(SETTINGS)) {
    it(`highlight ${settings}, and nothing after the comment`, async () => {
      assert.deepEqual(await highlighted('latex', `$a$ % heaviside: ${settings}\nk=1`), [NAME, ...expected]);
      assert.deepEqual(await highlighted('markdown', `a <!-- heaviside: ${settings}--> k=1`), [NAME, ...expected]);
    });
  }

  it('leave other comments and code alone', async () => {
    assert.deepEqual(await highlighted('latex', '% see % heaviside: a\n\\verb|% heaviside: b|\n\\% heaviside: c'), []);
    assert.deepEqual(await highlighted('markdown', '<!-- see heaviside: a -->\n```\n<!-- heaviside: b -->\n```'), []);
  });
});
