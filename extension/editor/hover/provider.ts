import * as vscode from 'vscode';
import type { Hover } from '../../service/protocol';
import { mayHoldEquation } from '../candidates';
import { checksAreOn } from '../check/settings';
import { INSERT_COMMANDS, SHOW_DERIVATION } from '../commandIds';
import { logFailure } from '../log';
import { SELECTOR } from '../selector';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { middleOf, rangeOf, spanOf, targetOf, type Target } from '../target';
import { passively } from '../work';
import type { WorkerClient } from '../worker/client';
import type { Ink, TypesetterContract } from '../worker/contracts';
import { commandLink, image, plain } from './markdown';

type Typesetter = WorkerClient<TypesetterContract>;

/** An image cannot inherit the theme's colour, so each kind of theme has its own. */
const COLOURS: Readonly<Record<vscode.ColorThemeKind, string>> = {
  [vscode.ColorThemeKind.Light]: '#1f1f1f',
  [vscode.ColorThemeKind.Dark]: '#e8e8e8',
  [vscode.ColorThemeKind.HighContrast]: '#ffffff',
  [vscode.ColorThemeKind.HighContrastLight]: '#000000',
};

const WARM_UP = String.raw`y'' = \frac{1}{2}e^{-x}(c_1\cos x + 1)`;

export function registerHover(solver: Solver, typesetter: Typesetter): vscode.Disposable {
  return vscode.languages.registerHoverProvider(SELECTOR, {
    provideHover: (document, position, token) =>
      passively(token, async (signal) => {
        if (!mayHoldEquation(document)) return undefined;
        const ink = inkFor(document);
        // MathJax loads and warms up while the solver does, so that the first hover waits for only one of them.
        if (!typesetter.started) typesetter.run({ rows: [WARM_UP], ink }).catch(logFailure);
        const selection = spanOf(document, new vscode.Range(position, position));
        const hover = await solver.serve('hover', document, { selection, settings: readSettings(document) }, signal);
        if (!hover || ((hover.equation ?? hover.unchecked) && !checksAreOn(document))) return undefined;
        if (hover.unsolved)
          return new vscode.Hover(
            new vscode.MarkdownString(`$(info) ${plain(hover.unsolved)}`, true),
            rangeOf(document, hover.span),
          );
        if (hover.unchecked) {
          const reason = new vscode.MarkdownString(
            `$(circle-large-outline) **Not checked.** ${plain(hover.unchecked)}`,
            true,
          );
          return new vscode.Hover(reason, rangeOf(document, hover.span));
        }
        // On a verified answer, the links act on its equation.
        const target = targetOf(document, hover.equation ? middleOf(hover.equation) : selection);
        const entries = await Promise.all(
          hover.entries.map(async (entry) => {
            const pictures = await typesetter.run({ rows: entry.rows, ink }, { signal }).catch(logFailure);
            return pictures ? pictured(entry, pictures) : linked(entry, target);
          }),
        );
        // Before long answers the links come first, because VS Code scrolls what passes a hover's height out of sight.
        const links = actions(hover, target);
        const contents = hover.equation
          ? [...entries.map(ticked), ...(hover.isUnsolved ? [] : [links])]
          : [links, ...entries];
        return new vscode.Hover(contents, rangeOf(document, hover.span));
      }),
  });
}

function inkFor(document: vscode.TextDocument): Ink {
  const textSize = vscode.workspace.getConfiguration('editor', document).get('fontSize', 14);
  return { colour: COLOURS[vscode.window.activeColorTheme.kind], fontSize: 1.15 * Math.max(textSize, 13) };
}

/** Tighter than a new paragraph. */
const LINE_BREAK = '  \n';

type Entry = Hover['entries'][number];

const heading = (label: string) => (label ? [`**${plain(label)}**`] : []);

function pictured({ label, rows }: Entry, pictures: readonly string[]): vscode.MarkdownString {
  const images = pictures.map((address, index) => image(rows[index] ?? label, address));
  return new vscode.MarkdownString([...heading(label), ...images].join(LINE_BREAK));
}

function linked({ label }: Entry, target: Target): vscode.MarkdownString {
  return trusted([...heading(label), commandLink('Show it in the preview', SHOW_DERIVATION, target)].join(LINE_BREAK));
}

function ticked({ value, isTrusted }: vscode.MarkdownString): vscode.MarkdownString {
  return Object.assign(new vscode.MarkdownString(`$(pass) ${value}`, true), { isTrusted });
}

function actions({ offers }: Hover, target: Target): vscode.MarkdownString {
  const links = offers.map(({ what, title }) => commandLink(title, INSERT_COMMANDS[what], target));
  return trusted([...links, commandLink('Show steps', SHOW_DERIVATION, target)].join('\u00a0· '));
}

function trusted(text: string): vscode.MarkdownString {
  const markdown = new vscode.MarkdownString(text);
  markdown.isTrusted = { enabledCommands: [...Object.values(INSERT_COMMANDS), SHOW_DERIVATION] };
  return markdown;
}
