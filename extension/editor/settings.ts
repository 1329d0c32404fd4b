import * as vscode from 'vscode';
import { DEFAULT_SETTINGS, isDigitCount, METHODS, type Settings } from '../service/protocol';

const WHEN = ['auto', 'always', 'never'] as const;

/** A value that the settings' schema would reject counts as the default. */
export function readSettings(document: vscode.TextDocument): Settings {
  const configuration = vscode.workspace.getConfiguration('heaviside', document);

  function choice<K extends keyof Settings>(name: K, allowed: readonly Settings[K][]): Settings[K] {
    const value = configuration.get(name === 'method' ? name : `output.${name}`);
    return allowed.find((option) => option === value) ?? DEFAULT_SETTINGS[name];
  }

  const letter = configuration.get('output.constantLetter');
  return {
    method: choice('method', METHODS),
    particularName: choice('particularName', ['auto', 'y_p', 'Y', 'P.I.']),
    constantLetter: typeof letter === 'string' && /^[A-Za-z]$/.test(letter) ? letter : DEFAULT_SETTINGS.constantLetter,
    upright: choice('upright', WHEN),
    functionBrackets: choice('functionBrackets', WHEN),
    form: choice('form', ['factored', 'expanded']),
    numbers: choice('numbers', ['auto', 'exact', 'decimal']),
    digits: [configuration.get('output.digits')].find(isDigitCount) ?? null,
  };
}

const HOVER_CONTENTS = ['answers', 'hints', 'off'] as const;

export function readHoverContent(document: vscode.TextDocument): (typeof HOVER_CONTENTS)[number] {
  const value = vscode.workspace.getConfiguration('heaviside', document).get('hover');
  return HOVER_CONTENTS.find((option) => option === value) ?? 'answers';
}

export const MACROS_SETTING = 'markdown.math.macros';

export function readMacros(document: vscode.TextDocument): Record<string, string> {
  const macros = vscode.workspace.getConfiguration(undefined, document).get<object | null>(MACROS_SETTING) ?? {};
  const entries: [string, unknown][] = Object.entries(macros);
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}
