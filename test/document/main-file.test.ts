import assert from 'node:assert/strict';
import { gatherIncludes } from '../../extension/document/files/includes';
import { MainFinder } from '../../extension/document/files/main-file';
import { macrosAt, readDocument } from '../../extension/document/read';

const tex = String.raw;
const main = (preamble, body) =>
  tex`\documentclass{book}${preamble}` + '\n' + tex`\begin{document}${body}\end{document}`;

/** The macros that a file of a project has at its end, and the files that were kept for it. */
async function open(project, path) {
  const files = {
    read: async (other) => project[other],
    list: async (folder) =>
      Object.keys(project).flatMap((other) =>
        other.startsWith(folder) ? other.slice(folder.length).split('/')[0] : [],
      ),
  };
  const own = { language: 'latex', path, text: project[path] };
  const source = { ...own, main: await new MainFinder(files).find(own) };
  const includes = await gatherIncludes(source, files.read);
  const macros = macrosAt(readDocument({ ...source, includes }), own.text.length);
  return { has: (name) => macros.get(name)?.body, kept: [...includes.keys()] };
}

describe('a chapter that names no root', () => {
  it('gets the macros of the main file in a folder above, through the files between', async () => {
    const { has } = await open(
      {
        '/b/book.tex': main(
          tex`\input{setup}\newcommand{\own}{1}`,
          tex`\input{late}\include{parts/one}\newcommand{\after}{4}`,
        ),
        '/b/setup.tex': tex`\newcommand{\shared}{2}`,
        '/b/late.tex': tex`\newcommand{\late}{3}`,
        '/b/parts/one.tex': tex`\input{parts/deep/first}`,
        '/b/parts/deep/first.tex': '$x$',
      },
      '/b/parts/deep/first.tex',
    );
    assert.deepEqual(['own', 'shared', 'late', 'after'].map(has), ['1', '2', '3', undefined]);
  });

  it('gets none from a document that does not include it, or only in a comment', async () => {
    const project = { '/b/a.tex': main(tex`\newcommand{\own}{1}`, '% \\input{c}\n'), '/b/c.tex': '$x$' };
    assert.equal((await open(project, '/b/c.tex')).has('own'), undefined);
  });

  it('prefers main.tex, and a root that it names to both', async () => {
    const includer = (value) => main(tex`\newcommand{\own}{${value}}`, tex`\input{c}`);
    const project = { '/b/a.tex': includer(1), '/b/main.tex': includer(2), '/b/c.tex': '$x$' };
    assert.equal((await open(project, '/b/c.tex')).has('own'), '2');
    assert.equal((await open({ ...project, '/b/c.tex': '% !TEX root = a.tex\n$x$' }, '/b/c.tex')).has('own'), '1');
  });

  it('is read without the long chapters before it', async () => {
    const project = {
      '/b/main.tex': main('', tex`\input{a}\input{c}`),
      '/b/a.tex': 'Text. '.repeat(5000),
      '/b/c.tex': '$x$',
    };
    assert.deepEqual((await open(project, '/b/c.tex')).kept, ['/b/main.tex']);
  });
});
