import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import { WorkerClient } from '../../extension/editor/worker/client';
import { nodeThread } from '../../extension/editor/worker/node-thread';
import { DEFAULT_SETTINGS as settings } from '../../extension/service/protocol';
import { BUNDLES } from '../../scripts/build/bundles';
import { liveHeaps } from '../../scripts/heap';
import { fromRoot, ROOT } from '../../scripts/paths';

const MB = 1e6;
const exercise = (k) => `Solve $y' + y = ${k}$. A particular solution is $y_p = ${k}$.\n\n`;

describe("the solver's worker", () => {
  let client, reads;

  before(() => buildSync({ ...BUNDLES.solver, absWorkingDir: ROOT, bundle: true, outdir: 'out' }));
  before(() => {
    const patience = { deadline: 1e6, grace: 0 };
    client = new WorkerClient((events) => nodeThread(fromRoot('out', 'solver.js'), events), patience);
  });
  beforeEach(() => (reads = 0));
  afterEach(() => client.run({ close: 'a.tex' }));
  after(() => client.dispose());

  async function serve(feature, stamp, text) {
    const answer = async () => (reads++, { source: { language: 'latex', text } });
    const request = { selection: { start: 8, end: 8 }, settings };
    return (await client.run({ uri: 'a.tex', stamp, generation: 0, feature, request }, { answer })).reply;
  }

  const heap = async () => (await liveHeaps(/solver\.js$/)).workers[0];

  it('holds a document until it changes or closes', async () => {
    await serve('check', 1, exercise(1));
    await serve('hover', 1, exercise(1));
    assert.equal(reads, 1);
    await serve('hover', 2, exercise(2));
    assert.equal(reads, 2);
    await client.run({ close: 'a.tex' });
    await serve('hover', 2, exercise(2));
    assert.equal(reads, 3);
  });

  it("frees a document's memory when it closes", async () => {
    await serve('check', 1, exercise(1));
    const before = await heap();
    await serve('check', 2, exercise(1) + 'Some prose. '.repeat(MB / 2));
    const held = (await heap()) - before;
    assert.ok(held > 5 * MB, `${held} bytes`);
    await client.run({ close: 'a.tex' });
    const kept = (await heap()) - before;
    assert.ok(kept < MB, `${kept} bytes`);
  });

  it('stays the same size over 10,000 edits, each to an equation that it has not seen', async () => {
    async function edit(from, count) {
      for (let k = from; k < from + count; k++) {
        assert.equal((await serve('check', k, exercise(k))).verified.length, 1);
        if (k % 10 === 0) assert.ok(await serve('hover', k, exercise(k)));
      }
    }
    await edit(1, 2000);
    const before = await heap();
    await edit(2001, 10_000);
    const growth = (await heap()) - before;
    assert.ok(growth < 2 * MB, `${growth} bytes`);
  });
});
