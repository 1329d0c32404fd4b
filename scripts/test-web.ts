import { bundleSuite, runSuiteIn, WORKSPACE } from './hosts/suite';
import { startWebHost } from './hosts/web';
import { main } from './main';

main(async () => runSuiteIn(await startWebHost(WORKSPACE, await bundleSuite('browser'))));
