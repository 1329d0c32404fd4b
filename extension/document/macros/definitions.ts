import type { Macro } from '../../latex/macro';
import type { Cursor } from '../cursor';
import type { Scope } from './scope';
import { shorthandOf } from './shorthands';

/** Reads what follows a defining command, and records it. */
type Definer = (cursor: Cursor, scope: Scope) => void;
type MacroReader = (cursor: Cursor, scope: Scope) => Macro;

const UNREADABLE: Macro = { kind: 'unreadable' };

function template(parameters: number, body: string | undefined, optionalDefault?: string): Macro {
  if (body === undefined || !Number.isInteger(parameters) || parameters < 0 || parameters > 9) return UNREADABLE;
  return optionalDefault === undefined
    ? { kind: 'template', parameters, body }
    : { kind: 'template', parameters, optionalDefault, body };
}

/** `[2][default]{body}` */
const latexMacro: MacroReader = (cursor) => {
  const parameters = Number(cursor.optional() ?? 0);
  const optionalDefault = cursor.optional();
  return template(parameters, cursor.argument(), optionalDefault);
};

/** `#1#2{body}`. Delimited parameters are not read. */
const texMacro: MacroReader = (cursor) => {
  const pattern = cursor.take(/[^{}\n]{0,200}/y)?.[0].replace(/%.*/, '') ?? '';
  const parameters = pattern.trim();
  const body = cursor.group();
  return '#1#2#3#4#5#6#7#8#9'.startsWith(parameters) ? template(parameters.length / 2, body) : UNREADABLE;
};

/** The body of an `\edef` is expanded on the spot, which only matters if it uses other macros. */
const expandedMacro: MacroReader = (cursor, scope) => {
  const macro = texMacro(cursor, scope);
  const used = macro.kind === 'template' ? (macro.body.match(/\\[a-zA-Z@]+/g) ?? []) : [];
  return used.some((command) => scope.macros.get(command.slice(1))) ? UNREADABLE : macro;
};

/** `{O{default} m m}{body}` */
const documentMacro: MacroReader = (cursor) => {
  const signature = /^(?:O\{([^{}]*)\})?(m*)$/.exec(cursor.group()?.replace(/[\s+!](?![^{}]{0,80}\})/g, '') ?? '?');
  const body = cursor.group();
  if (!signature) return UNREADABLE;
  const [, optionalDefault, mandatory = ''] = signature;
  return template(mandatory.length + (optionalDefault === undefined ? 0 : 1), body, optionalDefault);
};

const alias: MacroReader = (cursor, scope) => {
  cursor.accept('=');
  const token = cursor.argument()?.trim();
  if (!token) return UNREADABLE;
  return (token.startsWith('\\') ? scope.macros.get(token.slice(1)) : undefined) ?? { kind: 'builtin', token };
};

const operator: MacroReader = (cursor) => {
  const name = cursor.argument();
  return template(0, name && `\\operatorname{${name}}`);
};

/** The optional argument is a size, which does not change the meaning. */
const pairedDelimiter: MacroReader = (cursor) => {
  const left = cursor.argument();
  const right = cursor.argument();
  return template(2, left && right && `\\left${left.trim()} #2\\right${right.trim()} `, '');
};

function opaque(signature: string): MacroReader {
  return (cursor) => {
    cursor.skipArguments(signature);
    return UNREADABLE;
  };
}

function command(read: MacroReader, mode?: 'global' | 'provide' | 'starred'): Definer {
  return (cursor, scope) => {
    cursor.accept('*');
    let target = cursor.argument()?.trim();
    if (target === '\\csname') target = `\\${cursor.take(/\s?([^\\{}\n]{1,80})\\endcsname/y)?.[1]?.trim() ?? ''}`;
    if (!target?.startsWith('\\')) return;
    const name = target.slice(1);
    const macro = read(cursor, scope);
    if (name === '' || (mode === 'provide' && scope.macros.get(name))) return;
    if (mode === 'starred') scope.starred.add(target);
    scope.define(name, macro, cursor.position, mode === 'global');
  };
}

function environment(read: MacroReader, ending: string): Definer {
  return (cursor, scope) => {
    cursor.accept('*');
    const name = cursor.group()?.trim();
    if (name === undefined) return;
    const opening = read(cursor, scope);
    const opens = shorthandOf(opening)?.opens;
    if (opening.kind === 'template') scope.environmentTitles.set(name, opening.body);
    cursor.skipArguments(ending);
    scope.shorthands.set(`\\begin{${name}}`, opens && { opens });
    scope.shorthands.set(`\\end{${name}}`, opens && { closes: opens.close });
  };
}

/** `[options]{name}[counter]{Title}` */
const theorem: Definer = (cursor, scope) => {
  cursor.accept('*');
  cursor.optional();
  const name = cursor.group()?.trim();
  cursor.skipArguments('oo');
  const title = cursor.group();
  if (name && title) scope.environmentTitles.set(name, title);
};

function verbatimEnvironment(rest: string): Definer {
  return (cursor, scope) => {
    cursor.optional();
    const name = cursor.group();
    cursor.skipArguments(rest);
    if (name) scope.verbatim.add(name.trim());
  };
}

const global: Definer = (cursor, scope) => {
  const kind = cursor.take(/\s?\\(def|let)(?![a-zA-Z])/y)?.[1];
  if (kind) command(kind === 'def' ? texMacro : alias, 'global')(cursor, scope);
};

const TABLE: readonly (readonly [string, Definer])[] = [
  ['newcommand renewcommand DeclareRobustCommand newrobustcmd renewrobustcmd', command(latexMacro)],
  ['providecommand providerobustcmd', command(latexMacro, 'provide')],
  ['def', command(texMacro)],
  ['gdef', command(texMacro, 'global')],
  ['edef', command(expandedMacro)],
  ['xdef', command(expandedMacro, 'global')],
  ['global', global],
  ['let NewCommandCopy RenewCommandCopy DeclareCommandCopy LetLtxMacro', command(alias)],
  ['NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand', command(documentMacro)],
  ['NewExpandableDocumentCommand RenewExpandableDocumentCommand', command(documentMacro)],
  ['ProvideDocumentCommand', command(documentMacro, 'provide')],
  ['DeclareMathOperator', command(operator)],
  ['DeclarePairedDelimiter', command(pairedDelimiter, 'starred')],
  ['DeclarePairedDelimiterX', command(opaque('ommm'))],
  ['DeclarePairedDelimiterXPP', command(opaque('ommmmm'))],
  ['newcommandx renewcommandx', command(opaque('oom'))],
  ['newenvironment renewenvironment', environment(latexMacro, 'm')],
  ['NewEnviron RenewEnviron', environment(latexMacro, '')],
  ['NewDocumentEnvironment RenewDocumentEnvironment DeclareDocumentEnvironment', environment(documentMacro, 'm')],
  ['newtheorem spnewtheorem newmdtheoremenv newtcbtheorem newtcolorbox', theorem],
  ['lstnewenvironment', verbatimEnvironment('oomm')],
  ['DefineVerbatimEnvironment', verbatimEnvironment('mm')],
  ['newtcblisting', verbatimEnvironment('oom')],
  ['excludecomment', verbatimEnvironment('')],
];

/** By token, with the backslash. */
export const DEFINERS: ReadonlyMap<string, Definer> = new Map(
  TABLE.flatMap(([names, definer]) => names.split(' ').map((name) => [`\\${name}`, definer] as const)),
);

/** Macros in KaTeX's form, where a body takes as many arguments as it mentions. */
export function defineFromSetting(setting: Readonly<Record<string, unknown>>, scope: Scope): void {
  for (const [key, body] of Object.entries(setting)) {
    if (typeof body !== 'string') continue;
    let parameters = 9;
    while (parameters > 0 && !body.includes(`#${parameters}`)) parameters--;
    scope.define(key.replace(/^\\/, ''), template(parameters, body), 0);
  }
}
