import { main } from '../scripts/main';
import { measureEditor } from './editor';

main(async () => {
  for (const [work, value, unit] of await measureEditor()) {
    console.log(`${work.padEnd(64)}${value.toFixed(2).padStart(9)} ${unit}`);
  }
});
