import assert from 'node:assert/strict';
import { gatherIncludes } from '../../extension/document/files/includes';
import { read, tex } from './support';

async function project(path: string, files: Record<string, string>) {
  const asked: string[] = [];
  const includes = await gatherIncludes({ language: 'latex', text: files[path], path }, async (wanted) => {
    asked.push(wanted);
    return files[wanted];
  });
  assert.equal(new Set(asked).size, asked.length);
  const document = read('latex', files[path], { path, includes });
  const values = document.formulas.map(({ macros }) => (macros.get('a') as { body?: string })?.body);
  return { paths: [...includes.keys()], values, packages: document.packages };
}

describe('included files', () => {
  it('define macros from the place where they are read', async () => {
    const { values, packages } = await project('C:/b/main.tex', {
      'C:/b/main.tex': tex`$x$\documentclass{own}$x$\usepackage{bm,defs}$x$\input ../up $x$\import{d/}{e.tex}$x$`,
      'C:/b/own.cls': tex`\RequirePackage{amsmath}\def\a{1}`,
      'C:/b/defs.sty': tex`\def\a{2}`,
      'C:/up.tex': tex`\def\a{3}`,
      'C:/b/d/e.tex': tex`\include{f}`,
      'C:/b/d/f.tex': tex`\def\a{4}`,
    });
    assert.deepEqual(values, [undefined, '1', '2', '3', '4']);
    assert.ok(packages.has('amsmath'));
  });

  for (const opening of ['% !TeX root = ../main.tex\r\n', tex`\documentclass[../main]{subfiles}`]) {
    it(`include the root as far as this file, after ${opening.trim()}`, async () => {
      const { values } = await project('/b/c/one.tex', {
        '/b/c/one.tex': opening + tex`$x$ \input{late} $x$`,
        '/b/main.tex': tex`\input{defs}\begin{document}\subfile{c/one}\def\a{3}\end{document}`,
        '/b/defs.tex': tex`\def\a{1}`,
        '/b/late.tex': tex`\def\a{2}`,
      });
      assert.deepEqual(values, ['1', '2']);
    });
  }

  it('may include each other', async () => {
    const files = { 'a.tex': tex`\input{b}$x$`, 'b.tex': tex`\input{a}\input{./b}\def\a{1}` };
    assert.deepEqual((await project('a.tex', files)).values, ['1']);
  });

  it('are not taken from comments or verbatim', async () => {
    const files = { '/a.tex': '% \\input{b}\n\\verb|\\input{b}|', '/b.tex': '' };
    assert.deepEqual((await project('/a.tex', files)).paths, []);
  });

  it('are bounded in number', async () => {
    let count = 0;
    const source = { language: 'latex', text: tex`\input{f}`, path: '/a.tex' } as const;
    assert.equal((await gatherIncludes(source, async () => `\\input{f${count++}}`)).size, 200);
  });

  it('are passed over when they cannot be read', async () => {
    const source = { language: 'latex', text: tex`\input{f}`, path: '/a.tex' } as const;
    assert.equal((await gatherIncludes(source, () => Promise.reject(new Error('denied')))).size, 0);
  });
});
