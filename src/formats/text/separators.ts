import { maskProtected } from './mask.ts';

/** Selects the variant of a message that is about a separator. */
type SeparatorName =
  | 'tab'
  | 'comma'
  | 'semicolon'
  | 'pipe'
  | 'dash'
  | 'hyphen'
  | 'colon'
  | 'space'
  | 'gap'
  | 'dots'
  | 'question-mark'
  | 'script'
  | 'symbol';

/** What stands between a question and its answer. */
export interface Separator {
  /** What follows the `separator` command. */
  value: string;
  name: SeparatorName;
  /** The characters that messages show, where the name is `symbol`. */
  symbol?: string;
  /** How strongly it suggests that a line is a card: over 1 for a tab, and about 0.5 for ordinary punctuation. */
  weight: number;
  pattern: RegExp;
  /** Set for those that make tables: with quoted cells, and any number of columns. */
  char?: string;
}

/** Prose hardly ever holds it, as with a tab or an arrow. */
export const isStrong = ({ weight }: Separator): boolean => weight >= 0.9;
/** Prose often holds it, as with a question mark or two spaces. */
export const isFaint = ({ weight }: Separator): boolean => weight <= 0.6;
/** It is more often part of a side than between two, as with a hyphen. */
export const isUnlikely = ({ weight }: Separator): boolean => weight < 0.5;

/** A user can choose a separator of any length. Messages show no more of it than this. */
const MAX_SYMBOL_SHOWN = 40;

/** The arguments that name a separator in a message. */
export const separatorArgs = ({ name, symbol = '' }: Separator): { separator: SeparatorName; symbol: string } => ({
  separator: name,
  symbol: symbol.slice(0, MAX_SYMBOL_SHOWN).toWellFormed(),
});

const cellSeparator = (value: SeparatorName, char: string, weight: number): Separator => ({
  value,
  name: value,
  weight,
  char,
  pattern: new RegExp(`[${char}]`),
});

export const TAB = cellSeparator('tab', '\t', 1.4);
export const COMMA = cellSeparator('comma', ',', 0.8);
export const SEMICOLON = cellSeparator('semicolon', ';', 0.9);
const PIPE = cellSeparator('pipe', '|', 0.92);
const LONG_DASH: Separator = { value: '–', name: 'dash', weight: 0.86, pattern: /\s[–—―]\s|——/ };
export const DASH: Separator = {
  value: 'dash',
  name: 'dash',
  weight: 0.82,
  pattern: /\s(?:-{1,2}|[–—―−‒－])\s|(?<!\d)[–—―－]{1,2}|(?<=[\p{L})?.])-\s(?!und |oder |and |or )|\s-(?=\p{L}{4})/u,
};
const EQUALS: Separator = {
  value: 'equals',
  name: 'symbol',
  symbol: '=',
  weight: 0.84,
  pattern: /(?<![<>=!])[=＝](?![=>])/,
};
const COLON: Separator = { value: 'colon', name: 'colon', weight: 0.76, pattern: /(?<!:):\s|：/ };
export const BARE_COLON: Separator = {
  value: ':',
  name: 'colon',
  weight: 0.6,
  pattern: /(?<![\d:]):(?!:)|(?<!:):(?![\d:])/,
};
export const HYPHEN: Separator = { value: '-', name: 'hyphen', weight: 0.45, pattern: /-/ };
const SPACES: Separator = {
  value: 'spaces',
  name: 'gap',
  weight: 0.58,
  pattern: /(?<=[^\s.])[ \u00a0]{2}|\u3000| {3}/,
};
const DOTS: Separator = { value: 'dots', name: 'dots', weight: 0.8, pattern: /\.{5,}|…{2,}/ };
const WIDE_COMMA: Separator = { value: '，', name: 'comma', weight: 0.5, pattern: /[，；]/ };
const QUESTION_MARK: Separator = { value: '?', name: 'question-mark', weight: 0.56, pattern: /(?<=[?？])\s/ };
export const MEANS: Separator = {
  value: 'means',
  name: 'symbol',
  symbol: 'means',
  weight: 0.6,
  pattern: / (?:means|bedeutet|significa|signifie) /,
};
const FOREIGN =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Arabic}\\p{sc=Hebrew}ー';
export const NEW_SCRIPT: Separator = {
  value: 'script',
  name: 'script',
  weight: 0.42,
  pattern: new RegExp(`(?<=[\\p{sc=Latin}.\\]/]) (?=[${FOREIGN}])|(?<=[${FOREIGN}]) (?=\\p{sc=Latin})`, 'u'),
};
const SPACE: Separator = { value: 'space', name: 'space', weight: 0, pattern: /(?<=\S)\s/ };

export const SEPARATORS = [
  TAB,
  PIPE,
  SEMICOLON,
  LONG_DASH,
  EQUALS,
  DASH,
  COMMA,
  DOTS,
  COLON,
  BARE_COLON,
  MEANS,
  SPACES,
  QUESTION_MARK,
  WIDE_COMMA,
  HYPHEN,
  NEW_SCRIPT,
];

const ALIASES: Record<string, string> = { '\\t': 'tab', tabs: 'tab', bar: 'pipe', hyphen: '-', '=': 'equals' };

export function customSeparator(text: string, weight = 1): Separator {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return { value: text, name: 'symbol', symbol: text, weight, pattern };
}

/** By its name or its characters. */
export function separatorNamed(name: string): Separator {
  const value = Object.hasOwn(ALIASES, name.toLowerCase()) ? ALIASES[name.toLowerCase()] : name.toLowerCase();
  if (name === ' ') return SPACE;
  const known = [...SEPARATORS, SPACE].find((separator) => separator.value === value || separator.char === name);
  return known ?? customSeparator(name);
}

/** Splits at the first separator that has text on both sides. */
export function splitPair(line: string, separator: Separator): [string, string] | undefined {
  const text = line.trim();
  const masked = maskProtected(text);
  // Starting at the second character lets a question be the separator itself, or begin with it.
  const match =
    (separator === HYPHEN || separator === DASH ? undefined : firstMatch(masked, separator)) ??
    dashMatch(masked, separator);
  if (!match) return undefined;
  const back = text.slice(match.end).trim();
  return back === '' ? undefined : [text.slice(0, match.start).trim(), back];
}

interface Match {
  start: number;
  end: number;
}

function firstMatch(text: string, { pattern }: Pick<Separator, 'pattern'>): Match | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  if (match.index > 0) return { start: match.index, end: match.index + match[0].length };
  const next = pattern.exec(text.slice(match[0].length));
  const start = match[0].length + (next?.index ?? 0);
  return next ? { start, end: start + next[0].length } : undefined;
}

/** A dash with spaces around it goes before one inside a word. */
function dashMatch(text: string, separator: Separator): Match | undefined {
  if (separator !== HYPHEN && separator !== DASH) return undefined;
  return firstMatch(text, { pattern: /\s[-–—]\s/ }) ?? firstMatch(text, separator);
}

const ARROW: Separator = { value: '→', name: 'symbol', symbol: '→', weight: 0.9, pattern: /-{1,2}>|={1,2}>|[→⇒➔➜⟶]/ };

/** Splits at whichever plain separator a line holds: for a line unlike the others, or one typed in a chat. */
export function splitAtAnySeparator(line: string, typed: boolean): [string, string] | undefined {
  const labelled = /^\s*q[/:](.+?)\sa[/:](.+)$/i.exec(line);
  if (labelled) return [labelled[1]?.trim() ?? '', labelled[2]?.trim() ?? ''];
  const more = typed ? [customSeparator('::'), BARE_COLON, PIPE, SEMICOLON, COMMA, SPACES] : [];
  for (const separator of [TAB, ARROW, DASH, EQUALS, COLON, ...more]) {
    const pair = splitPair(line, separator);
    if (pair) return pair;
  }
  return undefined;
}

const SYMBOLS = /<[a-z]{2,8}>|[#@%]{1,2}[A-Z_]{3,10}[#@%]{1,2}|\[[A-Z]{2,8}\]|[-=<>~@#%&^|/\\;:+*,→⇒➔➜⟶↔¦§•·]+/g;
const NEVER_CUSTOM = /^(?:\*\*|\+\+|[-=:;,|]|[:,;]\*+|\*+[:,;]|<[/]?|<(?:br|div|sub|sup|hr|li|span)>|[,;|]{2,}-*)$/;

/** A longer run is a drawn line. */
const MAX_SYMBOL_RUN = 12;
const MAX_SYMBOL_CANDIDATES = 4;

/** Runs of symbols that the text holds again and again, such as Quizlet's `/////`, the most frequent first. */
export function recurringSymbols(text: string): string[] {
  const counts = new Map<string, number>();
  for (const [run] of maskProtected(text).matchAll(SYMBOLS)) {
    const isCustom = run.length <= MAX_SYMBOL_RUN && (!NEVER_CUSTOM.test(run) || run === ';;' || run === '||');
    if (isCustom) counts.set(run, (counts.get(run) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_SYMBOL_CANDIDATES)
    .map(([run]) => run);
}
