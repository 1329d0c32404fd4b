// Units of measurement, as symbols, as names or as the commands of siunitx.
import { words } from './vocabulary';

/** One symbol of a unit, such as the km of km/s. */
export interface UnitPart {
  /** With its prefix. */
  readonly symbol: string;
  /** The symbol of the SI unit that it is a multiple of, or its own if it is outside the SI. */
  readonly base: string;
  readonly exponent: number;
  /** What it measures. Two units of one kind do not agree. */
  readonly kind: string;
  readonly isSI: boolean;
}

export interface Unit {
  readonly text: string;
  /** Empty if the unit is not known. */
  readonly parts: readonly UnitPart[];
  /** The power of ten that takes a value to coherent SI units. Zero if some part is outside the SI. */
  readonly shift: number;
}

const PREFIXES = words(
  'G:9:giga M:6:mega k:3:kilo d:-1:deci c:-2:centi m:-3:milli µ:-6:micro n:-9:nano p:-12:pico',
).map((entry) => {
  const [symbol = '', shift, name = ''] = entry.split(':');
  return { symbol, shift: Number(shift), name };
});

/** Each is a symbol, its kind and its names. */
const SI = `m:length:metre:meter s:time:second:sec g:mass:gram:gramme A:current:ampere:amp K:temperature:kelvin
  mol:amount:mole N:force:newton J:energy:joule W:power:watt Pa:pressure:pascal Hz:frequency:hertz C:charge:coulomb
  V:voltage:volt Ω:resistance:ohm F:capacitance:farad H:inductance:henry:henries:henrys S:conductance:siemens
  T:flux:tesla Wb:linkage:weber rad:angle:radian %:ratio:percent °:angle:degree:deg`;
const OUTSIDE_SI = `min:time:minute h:time:hour:hr day:time week:time month:time yr:time:year L:volume:litre:liter:l
  gal:volume:gallon ft:length:foot:feet in:length:inch:inches slug:mass thousand:count million:count billion:count
  °C:temperature:celsius:degreecelsius °F:temperature:fahrenheit`;

/** Units whose value in SI depends on what is measured or on the country, and the word that makes a number a ratio. */
const UNCONVERTED =
  /^(?:lbs?|lbf|pounds?|oz|ounces?|times|miles?|mph|yd|yards?|tons?|rpm|psi|atm|bar|k?cal|[kMG]?eV|dyn(?:es?)?|ergs?|dB)$/i;

interface Entry extends Omit<UnitPart, 'exponent'> {
  readonly shift: number;
}

function entriesOf(list: string, isSI: boolean): [string, Entry][] {
  return words(list).flatMap((item) => {
    const [own = '', kind = '', ...names] = item.split(':');
    const shift = own === 'g' ? -3 : own === '%' ? -2 : 0;
    const base = own === 'g' ? 'kg' : own;
    const takesPrefix = own === 'L' || (isSI && !/[%°]/.test(own));
    const prefixes = [{ symbol: '', shift: 0, name: '' }, ...(takesPrefix ? PREFIXES : [])];
    // Only a length or a volume is counted in tenths or hundredths, and dm and ds could be differentials.
    const usual = prefixes.filter(({ symbol }) => symbol !== 'd' && (symbol !== 'c' || /^[mL]$/.test(own)));
    return usual.flatMap((prefix) => {
      const entry = { symbol: prefix.symbol + own, base, kind, isSI, shift: shift + prefix.shift };
      const spelled = [...names, ...(own.length > 2 ? [own] : [])].flatMap((name) =>
        name.length > 1 ? [prefix.name + name, `${prefix.name}${name}s`] : [prefix.symbol + name],
      );
      return [entry.symbol, ...spelled].map((spelling): [string, Entry] => [spelling, entry]);
    });
  });
}

let entries: ReadonlyMap<string, Entry> | undefined;

function entryOf(spelling: string): Entry | undefined {
  entries ??= new Map([...entriesOf(SI, true), ...entriesOf(OUTSIDE_SI, false)]);
  const symbol = spelling.replace(/^u(?=[A-Zmsg]$)/, 'µ').replace(/^([kM])ohms?$/i, '$1Ω');
  return entries.get(symbol) ?? (spelling.length > 3 ? entries.get(spelling.toLowerCase()) : undefined);
}

/** A symbol, or two that are run together as in Ns. */
function entriesIn(spelling: string): Entry[] | undefined {
  const whole = entryOf(spelling);
  if (whole) return [whole];
  const [, first = '', second = ''] = /^(kg|[NVAJ]|Pa|Ω)(m|s)$/.exec(spelling) ?? [];
  const pair = [entryOf(first), entryOf(second)].flatMap((entry) => entry ?? []);
  return pair.length > 0 ? pair : undefined;
}

const PREFIX_COMMAND = new RegExp(`\\\\(${PREFIXES.map(({ name }) => name).join('|')})\\s*\\\\`, 'g');

/** A unit's LaTeX as plain symbols. */
function plainUnit(source: string): string {
  return source
    .replace(/\\(?:text[a-z]*mu|upmu|mu)(?![a-z])[\s$]*|μ/g, 'µ')
    .replace(/\\(?:Omega|upOmega|textohm)(?![a-z])|\u2126/g, 'Ω')
    .replace(/\^[\s{]*\\circ[\s}$]*|\\textdegree(?:\{\})?|\\degree\s+(?=[CF]\b)|º/g, '°')
    .replace(/\\frac\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g, '$1/($2)')
    .replace(/\\(?:text(?:rm|normal|up)?|math(?:rm|up)|mbox|rm|si|unit|operatorname)(?![a-z])\s*/g, '')
    .replace(/\\(?:[,;:! ]|cdot(?![a-z]))|[~·⋅*\u00a0\u202f]|\.(?=[A-Za-z\\])/g, ' ')
    .replace(PREFIX_COMMAND, ' $1')
    .replace(
      /\\(square|cubic)\s*\\?([A-Za-z]+)/g,
      (_, power: string, unit: string) => ` ${unit}^${power === 'square' ? 2 : 3}`,
    )
    .replace(/\s*\\(squared|cubed)/g, (_, power: string) => (power === 'squared' ? '^2' : '^3'))
    .replace(/\s*\\tothe\s*/g, '^')
    .replace(/[⁻]?[¹²³]/g, (power) => `^${power.normalize('NFKC').replace('−', '-')}`)
    .replace(/\\[()]|[{}$]/g, '')
    .replace(/\\(?=[A-Za-z%])/g, ' ')
    .replace(/(?<![A-Za-z])([kMm]|µ) +(?=Ω)|(µ|°) +/g, '$1$2')
    .replace(/\s+/g, ' ')
    .replace(/ ?\^ ?/g, '^')
    .trim();
}

/** The groups are a slash, the word that stands for one, a symbol and its exponent. */
const PIECE = /\s*(?:(\/)|(per)\b|[()]|1(?=\/)|([\p{L}°%]+)(?:\^(-?\d))?)/uy;

/** Undefined unless all of the text is a unit that is known. */
export function readUnit(source: string): Unit | undefined {
  // Metres per second are often set without a space, and the reciprocal of a millisecond is rare.
  const text = plainUnit(source).replace(/(?<![A-Za-z])ms(?=\^-)/, 'm s');
  const found: (Entry & { readonly exponent: number })[] = [];
  let [isBelow, isPer] = [false, false];
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length;) {
    const [piece, slash, per, spelling, power = '1'] = PIECE.exec(text) ?? [];
    if (!piece) return undefined;
    isBelow ||= !!slash;
    isPer ||= !!per;
    if (!spelling) continue;
    const own = entriesIn(spelling);
    if (!own) return undefined;
    const sign = isBelow || isPer ? -1 : 1;
    found.push(...own.map((entry, k) => ({ ...entry, exponent: sign * (k === own.length - 1 ? Number(power) : 1) })));
    isPer = false;
  }
  if (found.length === 0 || isPer || text.endsWith('/')) return undefined;
  const shift = found.every(({ isSI }) => isSI) ? found.reduce((sum, each) => sum + each.shift * each.exponent, 0) : 0;
  const parts = found.map(({ symbol, base, exponent, kind, isSI }) => ({ symbol, base, exponent, kind, isSI }));
  return { text, parts, shift };
}

export function unknownUnit(source: string): Unit {
  return { text: plainUnit(source).replace(/[^\p{L}\d°%/^ -]/gu, ''), parts: [], shift: 0 };
}

/** The unit that a few words end with, as in “is measured in km”. */
export function unitEnding(words: string): Unit | undefined {
  const [, last] =
    /^\s*(?:[\p{L}]+\s+){1,3}?([\p{L}°/]{2,})\s*(?:[.,;:)]|and\b|$)/u.exec(plainUnit(words).replace(/^\(/, '')) ?? [];
  return last && last !== 'in' ? readUnit(last) : undefined;
}

export function isDegrees({ parts }: Unit): boolean {
  return parts.some(({ symbol }) => symbol === '°');
}

/** After the end of one formula, another is part of the unit only if it opens with Ω, µ, a power or upright letters. */
const LATER_FORMULA =
  /^([^$]*?(?:\$|\\\))[^$]*?)(?:\$|\\\()\s*(?![\s^{]|\\(?:Omega|mu|cdot|math[ru]|text|rm)(?![^$]*=))[^]*/;
const FIRST_WORD =
  /^(?:per |1? ?\/ ?)?[\p{L}°%]+(?:\^-?\d)?(?: ?\/ ?\(?[\p{L}°]+(?:\^-?\d)?\)?| per \p{L}+| (?:[ms]|sec)(?![\p{L}'’=])(?:\^-?\d)?| \p{L}{1,3}\^-\d)*(?![\p{L}'’=_(])/u;

/** The unit that a text opens with, which starts in a formula or at its end. */
export function unitOpening(ahead: string): Unit | undefined {
  if (/^[\s$]*(?:[,;.]|$)/.test(ahead)) return undefined;
  const [line = ''] = ahead.split(/\\\\|\n\s*\n|\\(?:q?quad|end|item|\])|&/);
  const [command] = /^[\s$~]*(?:\\[,; )])*\s*\\(?:si|unit)\{[^{}]*\}/.exec(line) ?? [];
  if (!/[^\s$]/.test(line)) return undefined;
  if (command) return readUnit(command) ?? unknownUnit(command);
  const plain = plainUnit(line.replace(LATER_FORMULA, '$1'))
    .replace(/^degrees? (?=[CF](?:elsius|ahrenheit)?\b)(.)\w*/, '°$1')
    .replace(/^per cent\b/, '%');
  const [text] = FIRST_WORD.exec(plain) ?? [];
  if (/^\s*(?:\$|\\\))?[\s$]*(?:\\\()?\s*(?:\\times|\\cdot|×)\s*10/.test(line)) return unknownUnit('times 10');
  // “In” is an inch only where nothing follows that something could be in.
  if (!text || (text === 'in' && !/^in(?:$| ?[.,;:)]| (?:and|with|where|from|below|above)\b)/.test(plain)))
    return undefined;
  const hasUnit = text.split(/[ /^()]/).some((word) => UNCONVERTED.test(word) || (word !== 'in' && entriesIn(word)));
  return readUnit(text) ?? (hasUnit ? unknownUnit(text) : undefined);
}

/** A decimal number times a power of ten, exactly. */
export function shifted(digits: string, shift: number): string {
  if (shift === 0) return digits;
  const [whole = '', decimals = ''] = digits.split('.');
  const point = whole.length + shift;
  const padded = '0'.repeat(Math.max(0, -point)) + (whole + decimals).padEnd(point, '0');
  const at = Math.max(0, point);
  return `${padded.slice(0, at).replace(/^0+/, '') || '0'}.${padded.slice(at)}`.replace(/\.?0*$/, '') || '0';
}

/** As typed, or in the SI units that its values are taken to. */
export function unitLatex({ parts, text: typed }: Unit, form: 'symbol' | 'base'): string {
  const spelled = (sign: number) =>
    parts
      .filter((part) => part.exponent * sign > 0 && !(form === 'base' && part.base === '%'))
      .map((part) => part[form] + (Math.abs(part.exponent) > 1 ? `^${Math.abs(part.exponent)}` : ''))
      .join('\\,');
  const text = [spelled(1), spelled(-1)].join('/').replace(/\/$/, '').replace(/^\//, '1/');
  const latex = (
    parts.length > 0 ? text : typed.replace(/[^A-Za-z\d°/^-]+|\^(?!-?\d)/g, '\\,').replace(/\^(-?\d)/g, '^{$1}')
  )
    .replace(/µ/g, '\\mu ')
    .replace(/Ω/g, '\\Omega ')
    .replace(/°/g, '{}^\\circ ')
    .replace(/%/g, '\\%');
  return latex && `\\mathrm{${latex.trim()}}`;
}
