import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, copied, eventually, open, show, withSetting } from './harness';

const inWorkspace = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);

/** A read-only virtual file system that notes what is read. */
function mount(scheme, files) {
  const reads = [];
  const changes = new vscode.EventEmitter();
  const bytes = (uri) => {
    if (!(uri.path in files)) throw vscode.FileSystemError.FileNotFound(uri);
    return new TextEncoder().encode(files[uri.path]);
  };
  const refuse = (uri) => Promise.reject(vscode.FileSystemError.NoPermissions(uri));
  const provider = {
    readDirectory: refuse,
    createDirectory: refuse,
    writeFile: refuse,
    delete: refuse,
    rename: refuse,
    onDidChangeFile: changes.event,
    watch: () => new vscode.Disposable(() => undefined),
    stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes(uri).length }),
    readFile(uri) {
      reads.push(uri.path);
      return bytes(uri);
    },
  };
  const registration = vscode.workspace.registerFileSystemProvider(scheme, provider, { isReadonly: true });
  after(() => registration.dispose());
  const uri = (path) => vscode.Uri.from({ scheme, path });
  function write(path, text) {
    files[path] = text;
    changes.fire([{ type: vscode.FileChangeType.Changed, uri: uri(path) }]);
  }
  return { reads, uri, write };
}

describe('sources', () => {
  afterEach(closeAll);

  const virtual = mount('lessons', {
    '/book/near.tex': "\\input{defs}\n$y'+y=\\load$",
    '/book/defs.tex': '\\newcommand{\\load}{5}',
    '/book/far.tex': "\\input{../outside}\n\\input{/outside}\n$y'+y=\\load$",
    '/outside.tex': '\\newcommand{\\load}{6}',
  });

  it('take macros from an included file, and then from its unsaved changes', async () => {
    await show(inWorkspace('chapter.tex'), "y'");
    expect(await copied('particular')).to.equal('7');
    const macros = await show(inWorkspace('macros.tex'), '{7');
    const digit = macros.selection.active;
    await macros.edit((edit) => edit.replace(new vscode.Range(digit, digit.translate(0, 1)), '9'));
    await show(inWorkspace('chapter.tex'), "y'");
    expect(await copied('particular')).to.equal('9');
  });

  it('read beside a document that is outside the workspace, and notice a change there', async () => {
    await show(virtual.uri('/book/near.tex'), "y'");
    expect(await copied('particular')).to.equal('5');
    virtual.write('/book/defs.tex', '\\newcommand{\\load}{8}');
    await eventually(async () => (await copied('particular')) === '8');
  });

  it("read nothing above that document's folder", async () => {
    await show(virtual.uri('/book/far.tex'), "y'");
    expect(await copied('particular')).to.equal('nothing');
    expect(virtual.reads).to.include('/book/far.tex').and.not.include('/outside.tex');
  });

  it('take macros from markdown.math.macros', async () => {
    await open('markdown', "$y'+‸y=\\load$");
    expect(await copied('particular')).to.equal('nothing');
    await withSetting('markdown.math.macros', { '\\load': '4' }, async () => {
      expect(await copied('particular')).to.equal('4');
    });
  });

  it('take macros from the main file that includes them', async () => {
    await show(await vscode.workspace.openTextDocument(inWorkspace('book/parts/one.tex')), 'slope');
    expect(await copied('particular')).to.equal('6');
  });

  it('are not confused when a closed document gives its name to a new one', async () => {
    for (const load of ['2', '3']) {
      await open('latex', `$y'+‸y=${load}$`);
      expect(await copied('particular')).to.equal(load);
      await closeAll();
    }
  });
});
