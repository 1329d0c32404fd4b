import { threadId } from 'node:worker_threads';
import { listen } from '../../extension/editor/worker/listen';

let jobs = 0;

listen(async (job, ask) => {
  jobs++;
  if (job === 'throw') throw new Error('a bug');
  if (job === 'die') process.exit(3);
  if (job === 'ask') return Promise.all([ask(1), ask(2)]);
  if (job === 'ask, then hang') await ask(0);
  while (job.endsWith('hang'));
  return { threadId, jobs };
});
