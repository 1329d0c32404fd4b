import which from 'which';
import { main } from './main';
import { npm } from './run';

main(() => {
  if (!which.sync('pdflatex', { nothrow: true })) {
    throw new Error('These tests need pdflatex. On Debian, install texlive-latex-base and texlive-pictures.');
  }
  npm(['run', 'mocha', '--', 'test/{,!(hosts)/**/}*.tex-test.ts']);
});
