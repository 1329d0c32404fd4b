import Mocha from 'mocha';

function report(runner) {
  runner.on('pass', (test) => console.log(`  ok    ${test.fullTitle()}`));
  runner.on('fail', (test, error) => console.log(`  FAIL  ${test.fullTitle()}\n${error.stack ?? error}`));
}

/** In a browser, the module is an instance that is already made. */
function configure(options) {
  if (typeof Mocha !== 'function') return Mocha.setup(options);
  const mocha = new Mocha(options);
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  return mocha;
}

export async function runSuite(loaders) {
  const mocha = configure({ ui: 'bdd', timeout: 60_000, reporter: report });
  for (const load of loaders) load();
  const { passes, failures, pending } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  console.log(`${passes} passed, ${failures} failed`);
  if (failures > 0 || pending > 0 || passes === 0) throw new Error('Not every test passed.');
}
