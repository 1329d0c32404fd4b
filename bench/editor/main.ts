import { measureDrags } from './drags';
import { main } from '../../scripts/main';
import { measureEditor } from './measure';

main(async () => {
  for (const [work, value, unit] of process.argv.includes('drags')
    ? await measureDrags()
    : [...(await measureEditor()), ...(await measureDrags())]) {
    console.log(`${work.padEnd(64)}${value.toFixed(2).padStart(9)} ${unit}`);
  }
});
