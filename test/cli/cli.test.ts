import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_TIMEOUT, setTimeLimit } from '../../extension/algebra/budget';
import { run } from '../../extension/cli/run';
import { version } from '../../package.json';
import { tex } from '../support/equations';

async function heaviside(argv, input = '') {
  const [out, error] = [[], []];
  const code = await run(argv, {
    out: (line) => out.push(line),
    write: (bytes) => out.push(Buffer.from(bytes).toString('latin1')),
    error: (line) => error.push(line),
    input: async () => Buffer.from(input),
  });
  return { code, out: out.join('\n'), error: error.join('\n'), json: () => out.map((line) => JSON.parse(line)) };
}

const TRIED =
  'These were tried: separation of variables, an integrating factor, exactness, and the homogeneous, Bernoulli and Riccati substitutions.';

describe('the command line', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'heaviside-cli-'))));
  after(() => rmSync(folder, { recursive: true }));
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));

  describe('with a budget', () => {
    const slow = tex`y''+3y'+5y=x^{100}e^x\sin x`;
    after(() => setTimeLimit(DEFAULT_TIMEOUT));

    it('refuses an equation past it, and solves the same one within the default', async () => {
      const refused = await heaviside(['solve', '--json', '--timeout', '0.005', slow]);
      assert.deepEqual([refused.code, refused.json()[0].error.code], [1, 'limit']);
      assert.equal((await heaviside(['solve', slow])).code, 0);
    });

    it('goes on to the next equation', async () => {
      const path = file('slow.tex', `Solve $${slow}$.\n\nSolve $y'=y$.`);
      const records = (await heaviside(['scan', '--json', '--timeout', '0.005', path])).json();
      assert.deepEqual(
        records.map(({ status, error }) => error?.code ?? status),
        ['limit', 'solved'],
      );
    });

    it('takes only a positive number', async () => {
      for (const value of ['0', 'soon', 'Infinity'])
        assert.equal((await heaviside(['solve', '--timeout', value, "y'=y"])).code, 2);
    });
  });

  it('answers in decimals, and briefly, where the roots are only decimals', async () => {
    for (const right of ['u(t-1)', tex`\delta(t)`]) {
      const { out, json } = await heaviside(['solve', '--json', `y^{(6)}+y'+y=${right}`]);
      assert.ok(out.length < 10_000);
      assert.doesNotMatch(json()[0].solutions[0].particular.text, /DiracDelta|e-\d\d|0\.0{15}/);
    }
  });

  it('works each sum of decimals out to one number, in the steps and in the text for SymPy', async () => {
    const masses = `x''=-2x+y-0.1x'+u(t-1), y''=x-2y+z-0.2y', z''=y-z-0.3z'`;
    const { out } = await heaviside(['solve', '--steps', masses]);
    const values = out.split('\n').filter((line) => /^\s*(x_\S+ \\approx|[xyz]\(t\))/.test(line));
    assert.ok(values.length > 8);
    assert.ok(out.indexOf('are the roots of') < out.indexOf(tex`e^{\alpha_1`));
    for (const line of values) assert.doesNotMatch(line, /\\delta|10\^|\(-?[\d.]+\)|\di\b/);
    assert.ok(out.includes(tex`y(t) \approx -e^{-0.08768t}[(1.233c_1+0.1355c_2)\cos 1.798t`));
    assert.ok(out.includes(tex`e^{-0.09011t}[(0.4538c_3-0.09973c_4)\cos 1.243t`));
    const { json } = await heaviside(['solve', '--json', masses]);
    for (const { particular } of json()[0].solutions) assert.doesNotMatch(particular.text, /\bI\b/);
  });

  it('lists the answers that it did not check, on request', async () => {
    const path = file('skipped.tex', `Solve $y''+y=x$.\nWe try $y_p=x^2$.\nThen $y_p=\\foo$.`);
    assert.equal((await heaviside(['check', path])).out, '0 verified, 0 wrong, 2 not checked');
    const listed = await heaviside(['check', '--unchecked', '--json', path]);
    assert.equal(listed.code, 0);
    assert.deepEqual(
      listed.json().map(({ line, code }) => [line, code]),
      [
        [2, 'unchecked'],
        [3, 'unchecked'],
      ],
    );
    assert.match(
      (await heaviside(['check', '--unchecked', path])).out,
      /:2:9: Not checked\. .*guess.*\n.*:3:7: .*cannot be read/,
    );
    assert.equal((await heaviside(['scan', '--unchecked', path])).code, 2);
  });

  it('reads a notebook as one text, and names the cell', async () => {
    const cells = [
      { cell_type: 'markdown', source: [tex`$\newcommand{\load}{2}$` + '\n', '\n', tex`Solve $y'+y=\load$.`] },
      { cell_type: 'code', source: ["# $y''+y=0$"] },
      { cell_type: 'markdown', source: 'It is easy.\nThe general solution is $y=2+Ce^{-2x}$.' },
    ];
    const path = file('notes.ipynb', JSON.stringify({ cells, nbformat: 4 }));
    const listed = (await heaviside(['scan', '--json', path])).json();
    assert.deepEqual(
      listed.map(({ cell, line, solutions }) => [cell, line, solutions[0].particular.text]),
      [[1, 3, '2']],
    );
    const [{ cell, line, equationCell, equationLine, message }] = (await heaviside(['check', '--json', path])).json();
    assert.deepEqual([cell, line, equationCell, equationLine], [3, 2, 1, 3]);
    assert.match(message, /line 3 of cell 1/);
    assert.match((await heaviside(['check', path])).out, /notes\.ipynb:cell 3:2:\d+: /);
    const broken = await heaviside(['scan', file('broken.ipynb', '{"cells": ')]);
    assert.deepEqual([broken.code, /not a Jupyter notebook/.test(broken.error)], [2, true]);
  });

  it('gives a chapter the macros of the main file that includes it', async () => {
    mkdirSync(join(folder, 'thesis', 'parts'), { recursive: true });
    file(
      'thesis/main.tex',
      tex`\documentclass{book}\newcommand{\load}{7}\begin{document}\input{parts/one}\end{document}`,
    );
    const [record] = (await heaviside(['scan', '--json', file('thesis/parts/one.tex', tex`$y'+y=\load$`)])).json();
    assert.equal(record.solutions[0].particular.text, '7');
  });

  it('quotes an equation with the size of its first bracket', async () => {
    const source = tex`\left(D+1\right)y=x`;
    assert.equal((await heaviside(['scan', '--json', file('sized.tex', `$${source}$`)])).json()[0].source, source);
  });

  it('prints the JSON of its contract', async () => {
    const source = tex`y''+y=x,\quad y(0)=1,\ y'(0)=1`;
    const path = file('a.tex', `Solve\n\\[\n${source}\n\\]\nbut not $y'=x+y^2$.`);
    assert.deepEqual((await heaviside(['scan', '--json', path])).json(), [
      {
        file: path,
        line: 3,
        source,
        status: 'solved',
        variable: 'x',
        constants: ['c_1', 'c_2'],
        assumptions: [],
        solutions: [
          {
            unknown: 'y',
            particular: { latex: 'x', text: 'x' },
            general: { latex: tex`c_1\cos x + c_2\sin x + x`, text: 'c_1*cos(x) + c_2*sin(x) + x' },
            fitted: { latex: tex`\cos x + x`, text: 'cos(x) + x' },
          },
        ],
      },
      {
        file: path,
        line: 5,
        source: "y'=x+y^2",
        status: 'refused',
        error: { code: 'nonlinear', message: `Not linear: y is squared. ${TRIED}` },
      },
    ]);
  });

  it('solves an argument, with or without delimiters, or standard input', async () => {
    for (const result of [
      await heaviside(['solve', "-y'=-2"]),
      await heaviside(['solve', "$y'=2$"]),
      await heaviside(['solve', '-'], "y'=2\n"),
    ]) {
      assert.equal(result.code, 0);
      assert.match(result.out, /Particular solution: y_p\(x\) = 2x\n/);
    }
  });

  it('shows the steps of the route asked for', async () => {
    assert.match((await heaviside(['solve', '--steps', '--method', 'undetermined', "y'+y=x"])).out, /y_p = Ax \+ B/);
    const [{ steps }] = (await heaviside(['solve', '--steps', '--json', "y'+y=e^x"])).json();
    assert.equal(steps[2].rule, 'Eigenvalue substitution');
  });

  it('rounds to the digits asked for, and keeps the text exact', async () => {
    const [{ solutions }] = (await heaviside(['solve', '--json', '--digits', '3', "y'+3y=1"])).json();
    assert.deepEqual(solutions[0].particular, { latex: '0.333', text: '1/3', approximate: true });
  });

  it('points at the cause of a refusal, and exits with 1', async () => {
    assert.deepEqual(await heaviside(['solve', "y'=x+y^2"]).then(({ code, error }) => [code, error]), [
      1,
      `heaviside: Not linear: y is squared. ${TRIED} [nonlinear]\n  y'=x+y^2\n       ^^^`,
    ]);
    const { code, json } = await heaviside(['solve', '--json', '--method', 'real', "y'=x"]);
    assert.deepEqual([code, json()[0].error.code], [1, 'method']);
  });

  it('exits with 2 on bad usage', async () => {
    for (const argv of [
      [],
      ['frob'],
      ['solve'],
      ['solve', 'a', 'b'],
      ['solve', '--frob', 'a'],
      ['solve', '--method', 'x', 'a'],
      ['solve', '--digits', '0', 'a'],
      ['solve', '--digits', 'x', 'a'],
      ['scan', '--digits', '3', 'a'],
      ['scan'],
      ['scan', '--steps', 'a'],
    ]) {
      const { code, error } = await heaviside(argv);
      assert.deepEqual([code, /--help/.test(error)], [2, true], argv.join(' '));
    }
  });

  it('goes on past files that it cannot read', async () => {
    const { code, error, json } = await heaviside([
      'scan',
      '--json',
      join(folder, 'none.tex'),
      file('b.tex', Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 0, 0])),
      file('c.md', "$y'=y$"),
    ]);
    assert.deepEqual([code, json().length], [2, 1]);
    assert.match(error, /none\.tex: there is no such file[^]*b\.tex: it is not a text file/);
  });

  it('reads any encoding, line end and case of extension alike', async () => {
    const text = "Résumé\n\n$y'+2·y=x²$\n";
    const encodings = [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
    ];
    const results = (
      await heaviside([
        'scan',
        '--json',
        file('plain.md', text),
        ...encodings.map((bytes, k) => file(`${k}.MD`, bytes)),
      ])
    ).json();
    assert.equal(results.length, 4);
    for (const result of results)
      assert.deepEqual({ ...result, file: '' }, { ...results[0], file: '', line: 3, status: 'solved' });
  });

  it('takes macros from included files, even if they include each other', async () => {
    file('macros.tex', tex`\input{main}\newcommand{\der}[1]{\frac{d#1}{dt}}`);
    const [result] = (await heaviside(['scan', '--json', file('main.tex', tex`\input{macros} $\der{u}=u$`)])).json();
    assert.equal(result.solutions[0].general.text, 'c_1*exp(t)');
  });

  it('checks a folder, and exits with 1 on a wrong answer', async () => {
    mkdirSync(join(folder, 'book'));
    const wrong = file('book/a.md', "Solve $y'=2$.\n\nThen $y_p=3x$.");
    const right = file('book/b.tex', "Solve $y'=2$. Then $y_p=2x$. We tried $y_p=Ax$.");
    const message = 'With 2 for this 3, it satisfies the equation on line 1.';
    const { code, out } = await heaviside(['check', join(folder, 'book')]);
    assert.deepEqual(
      [code, out],
      [1, `${wrong}:3:11: ${message} [wrong-solution]\n1 verified, 1 wrong, 1 not checked`],
    );
    assert.deepEqual((await heaviside(['check', '--json', wrong])).json(), [
      { file: wrong, line: 3, column: 11, equationLine: 1, code: 'wrong-solution', message },
    ]);
    assert.equal((await heaviside(['check', right])).code, 0);
  });

  it('has help and a version', async () => {
    assert.match((await heaviside(['--help'])).out, /heaviside solve \[--steps\]/);
    assert.equal((await heaviside(['--version'])).out, version);
  });
});

describe('fill', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'heaviside-fill-'))));
  after(() => rmSync(folder, { recursive: true }));

  const sheet = (answer) =>
    `\\question Lösen Sie $y'=y$.\r\n\\begin{solution}${answer}\r\n\\end{solution}\r\n\\question Lösen Sie $y'=y^3+x$.\r\n\\solution{}`;

  for (const [encoding, mark] of [
    ['utf8', ''],
    ['utf8', '\ufeff'],
    ['latin1', ''],
    ['utf16le', '\ufeff'],
  ]) {
    it(`prints the filled file in ${encoding}${mark && ' with its BOM'}, and what is left to standard error`, async () => {
      const file = join(folder, 'sheet.tex');
      writeFileSync(file, mark + sheet(''), encoding);
      const { code, out, error } = await heaviside(['fill', file]);
      assert.equal(
        Buffer.from(out, 'latin1').toString(encoding),
        mark + sheet('\r\n  Die allgemeine Lösung ist $y(x) = c_1e^x$.'),
      );
      assert.match(error, /sheet\.tex:4: .*\[nonlinear\]\nFilled 1 solution\. 1 problem could not be done\.$/);
      assert.deepEqual([code, readFileSync(file, encoding)], [0, mark + sheet('')]);
    });
  }

  it('takes one readable text file', async () => {
    for (const operands of [
      [],
      ['a.tex', 'b.tex'],
      [folder],
      ['a.ipynb'],
      [join(folder, 'none.tex')],
      ['--json', 'a.tex'],
    ]) {
      const { code, out } = await heaviside(['fill', ...operands]);
      assert.deepEqual([code, out], [2, '']);
    }
  });
});

describe('plot', () => {
  it('prints a numerical curve as points', async () => {
    const { code, out } = await heaviside(['plot', tex`y'=\cos x+\sin(xy-x\sin x), y(0)=0`]);
    const points = [.../coordinates \{([^}]*)\}/.exec(out)[1].matchAll(/\((\S+),(\S+)\)/g)].map(([, x, y]) => [+x, +y]);
    assert.match(out, /addlegendentry\{.*\(numerical\)\}/);
    assert.deepEqual([code, points.length > 20], [0, true]);
    for (const [x, y] of points) assert.ok(Math.abs(y - Math.sin(x)) < 1e-4, `${y} at ${x}`);
  });

  it('leads with the phase plane where there is no formula, and takes either on request', async () => {
    const across = async (...argv) => /xlabel=\{\$(.*?)\$/.exec((await heaviside(['plot', ...argv])).out)[1];
    const [pendulum, spring] = [tex`\ddot x+\sin x=0`, tex`\ddot x+x=0`];
    assert.deepEqual(
      [
        await across(pendulum),
        await across('--graph', pendulum),
        await across(spring),
        await across('--phase', spring),
      ],
      ['x', 't', 't', 'x'],
    );
  });

  it('exits with 1 and a reason where there is nothing to draw', async () => {
    for (const argv of [
      ["y'=f(x)y^2"],
      ['a^2+b^2=c^2'],
      ["(y')^2+\\sin y'=xy"],
      ["y'(t)=y(t-1)"],
      ['--phase', "y'=y"],
    ]) {
      const { code, out, error } = await heaviside(['plot', ...argv]);
      assert.deepEqual([code, out], [1, ''], error);
      assert.match(error, /^heaviside: \S.*\[[a-z-]+\]/);
    }
    assert.equal((await heaviside(['plot', '--json', "y'=y"])).code, 2);
  });
});
