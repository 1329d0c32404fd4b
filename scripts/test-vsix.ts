import { startNodeHost } from './hosts/node';
import { bundleSuite, runSuiteIn, WORKSPACE } from './hosts/suite';
import { main } from './main';
import { fromRoot } from './paths';

main(async () => runSuiteIn(await startNodeHost(fromRoot('heaviside.vsix'), WORKSPACE, await bundleSuite('node'))));
