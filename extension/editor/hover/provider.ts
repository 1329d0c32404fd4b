import { hoverMarkdown, plotLink } from './layout';
import * as vscode from 'vscode';
import { mayHoldEquation } from '../sources/candidates';
import { checksAreOn } from '../check/settings';
import { INSERT_COMMANDS, SHOW_DERIVATION } from '../commands/ids';
import { logFailure } from '../log';
import { SELECTOR } from '../sources/selector';
import { readHoverContent, readSettings } from '../settings';
import type { Solver } from '../solver';
import { middleOf, rangeOf, spanOf, targetOf } from '../target';
import { passively } from '../work';
import type { WorkerClient } from '../worker/client';
import type { Ink, TypesetterContract } from '../worker/contracts';
import { plain } from './markdown';

type Typesetter = WorkerClient<TypesetterContract>;

/** An image cannot inherit the theme's colour, so each kind of theme has its own. */
const COLOURS: Readonly<Record<vscode.ColorThemeKind, string>> = {
  [vscode.ColorThemeKind.Light]: '#1f1f1f',
  [vscode.ColorThemeKind.Dark]: '#e8e8e8',
  [vscode.ColorThemeKind.HighContrast]: '#ffffff',
  [vscode.ColorThemeKind.HighContrastLight]: '#000000',
};

const WARM_UP = String.raw`y'' = \frac{1}{2}e^{-x}(c_1\cos x + 1)`;

/** While the preview is in practice, the hover keeps the answer to itself. */
export function registerHover(solver: Solver, typesetter: Typesetter, isPractising: () => boolean): vscode.Disposable {
  return vscode.languages.registerHoverProvider(SELECTOR, {
    provideHover: (document, position, token) =>
      passively(token, async (signal) => {
        const content = readHoverContent(document);
        if (content === 'off' || !mayHoldEquation(document)) return undefined;
        const ink = inkFor(document);
        // MathJax loads and warms up while the solver does, so that the first hover waits for only one of them.
        if (!typesetter.started) typesetter.run({ rows: [WARM_UP], ink }).catch(logFailure);
        const selection = spanOf(document, new vscode.Range(position, position));
        const request = {
          selection,
          settings: readSettings(document),
          hintsOnly: content === 'hints' || isPractising(),
        };
        const hover = await solver.serve('hover', document, request, signal);
        if (!hover || ((hover.equation ?? hover.unchecked) && !checksAreOn(document))) return undefined;
        // On a verified answer, the links act on its equation.
        const target = targetOf(document, hover.equation ? middleOf(hover.equation) : selection);
        if (hover.unsolved) {
          const text = [`$(info) ${plain(hover.unsolved)}`, ...plotLink(hover, target)].join('\n\n');
          return new vscode.Hover(trusted(text, true), rangeOf(document, hover.span));
        }
        if (hover.unchecked) {
          const reason = new vscode.MarkdownString(
            `$(circle-large-outline) **Not checked.** ${plain(hover.unchecked)}`,
            true,
          );
          return new vscode.Hover(reason, rangeOf(document, hover.span));
        }
        const entries = await Promise.all(
          hover.entries.map(async (entry) => ({
            entry,
            pictures: await typesetter.run({ rows: entry.rows, ink }, { signal }).catch(logFailure),
          })),
        );
        const text = hoverMarkdown(hover, entries, target, textSizeOf(document));
        const markdown = trusted(hover.equation ? `$(pass) ${text}` : text, !!hover.equation);
        return new vscode.Hover(markdown, rangeOf(document, hover.span));
      }),
  });
}

const textSizeOf = (document: vscode.TextDocument): number =>
  vscode.workspace.getConfiguration('editor', document).get('fontSize', 14);

function inkFor(document: vscode.TextDocument): Ink {
  return { colour: COLOURS[vscode.window.activeColorTheme.kind], fontSize: 1.15 * Math.max(textSizeOf(document), 13) };
}

function trusted(text: string, hasIcons: boolean): vscode.MarkdownString {
  const markdown = new vscode.MarkdownString(text, hasIcons);
  markdown.isTrusted = { enabledCommands: [...Object.values(INSERT_COMMANDS), SHOW_DERIVATION] };
  return markdown;
}
