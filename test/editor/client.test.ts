import assert from 'node:assert/strict';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { Cancelled, OVERTAKEN, TimedOut, WorkerClient } from '../../extension/editor/worker/client';
import { nodeThread } from '../../extension/editor/worker/node-thread';
import { fromRoot } from '../../scripts/paths';

describe('the worker client', () => {
  const outfile = fromRoot('out', 'sample-worker.js');
  const patient = { deadline: 1e6, grace: 0 };
  let patience, client;

  before(() => {
    buildSync({ entryPoints: [path.join(__dirname, 'sample-worker.ts')], bundle: true, platform: 'node', outfile });
  });
  beforeEach(() => {
    patience = { ...patient };
    client = new WorkerClient((events) => nodeThread(outfile, events), patience);
  });
  afterEach(() => client.dispose());

  it('starts one worker on first need, and runs jobs in order', async () => {
    assert.equal(client.started, false);
    const [first, second] = await Promise.all([client.run('count'), client.run('count')]);
    assert.deepEqual(second, { threadId: first.threadId, jobs: 2 });
  });

  it('matches answers to questions, in whatever order they come', async () => {
    const answer = (question) => new Promise((resolve) => setTimeout(resolve, 20 / question, question * 10));
    assert.deepEqual(await client.run('ask', { answer }), [10, 20]);
  });

  it('fails a job whose question cannot be answered', async () => {
    await assert.rejects(client.run('ask', { answer: () => Promise.reject(new Error('no disk')) }), /no disk/);
    assert.equal((await client.run('count')).jobs, 1);
  });

  it("passes on a job's error and keeps the worker", async () => {
    await assert.rejects(client.run('throw'), /a bug/);
    assert.equal((await client.run('count')).jobs, 2);
  });

  it('replaces a dead worker for the jobs that wait', async () => {
    const [dying, waiting] = [client.run('die'), client.run('count')];
    await assert.rejects(dying, /code 3/);
    assert.equal((await waiting).jobs, 1);
  });

  it('replaces a worker that passes the deadline', async () => {
    patience.deadline = 1;
    const hanging = client.run('hang');
    patience.deadline = patient.deadline;
    await assert.rejects(hanging, TimedOut);
    assert.equal((await client.run('count')).jobs, 1);
  });

  it('stops a cancelled job that does not end', async () => {
    const controller = new AbortController();
    const answer = async () => controller.abort();
    await assert.rejects(client.run('ask, then hang', { signal: controller.signal, answer }), Cancelled);
    assert.equal((await client.run('count')).jobs, 1);
  });

  it('lets an overtaken job outlast the grace, and keeps its worker', async () => {
    const controller = new AbortController();
    const answer = () => {
      controller.abort(OVERTAKEN);
      return new Promise((resolve) => setTimeout(resolve, patient.grace + 1));
    };
    await assert.rejects(client.run('ask', { signal: controller.signal, answer }), Cancelled);
    assert.equal((await client.run('count')).jobs, 2);
  });

  it('still holds an overtaken job to the deadline', async () => {
    const controller = new AbortController();
    patience.deadline = 1;
    const hanging = client.run('hang', { signal: controller.signal });
    patience.deadline = patient.deadline;
    controller.abort(OVERTAKEN);
    await assert.rejects(hanging, Cancelled);
    assert.equal((await client.run('count')).jobs, 1);
  });

  it('never runs a job that was cancelled while it waited', async () => {
    const controller = new AbortController();
    const first = client.run('count');
    const cancelled = client.run('die', { signal: controller.signal });
    controller.abort();
    await assert.rejects(cancelled, Cancelled);
    const { threadId } = await first;
    assert.deepEqual(await client.run('count'), { threadId, jobs: 2 });
  });
});
