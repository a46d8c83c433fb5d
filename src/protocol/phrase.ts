import { excerpt, isolated } from '../lib/strings.ts';
import type { PhraseArguments } from './phrase-keys.generated.ts';
import type { Leaf, Link, List, Ruby, Styled, Table } from './text.ts';

/**
 * Text that has no language yet: users' own strings, phrases of the catalogues and formatting, nested in any way.
 * Lists are concatenated, and `false`, `null` and `undefined` are left out. It is plain JSON, so it can be sent to a
 * worker or stored. `localize` turns it into `Text` for one reader.
 */
export type Localizable =
  | string
  | Phrase
  | Formatted
  | Styled<Localizable>
  | Link<Localizable>
  | Ruby<Localizable>
  | List<Localizable>
  | Table<Localizable>
  | Leaf
  | readonly Localizable[]
  | false
  | null
  | undefined;

/** A message of the catalogues in `locales`, with its arguments. Make one with `t`. */
export interface Phrase {
  key: PhraseKey;
  args?: Readonly<Record<string, Localizable | number>>;
}

export type PhraseKey = keyof PhraseArguments<Localizable>;

/** A value that `Intl` writes in the reader's language. */
export type Formatted =
  | { format: 'number'; value: number; options?: Intl.NumberFormatOptions }
  | { format: 'date'; at: number; options: Intl.DateTimeFormatOptions }
  | { format: 'language'; code: string }
  | { format: 'list'; items: readonly Localizable[]; joinedBy: 'and' | 'or' };

type ArgumentsOf<Key extends PhraseKey> = PhraseArguments<Localizable>[Key];

/**
 * Names a message of the catalogues. Its key and arguments are checked against the English files. A number is written
 * as the reader's language writes numbers, so pass one that is to be typed back as a string.
 */
export function t<Key extends PhraseKey>(
  key: Key,
  ...[args]: ArgumentsOf<Key> extends undefined ? [] : [ArgumentsOf<Key>]
): Phrase {
  return args === undefined ? { key } : { key, args };
}

export const formatNumber = (value: number, options?: Intl.NumberFormatOptions): Formatted => ({
  format: 'number',
  value,
  options,
});

/** A share from 0 to 1, as a whole percentage. */
export const formatPercent = (share: number): Formatted => formatNumber(share, { style: 'percent' });

/** A moment in milliseconds since 1970. It is shown in UTC unless the options name a `timeZone`. */
export const formatDate = (at: number, options: Intl.DateTimeFormatOptions): Formatted => ({
  format: 'date',
  at,
  options: { timeZone: 'UTC', ...options },
});

/** The name of the language with this code of ISO 639. */
export const formatLanguage = (code: string): Formatted => ({ format: 'language', code });

/** `a, b and c`. */
export const listed = (items: readonly Localizable[], joinedBy: 'and' | 'or' = 'and'): Formatted => ({
  format: 'list',
  items,
  joinedBy,
});

/** A user's words inside a sentence of ours: on one line, shortened, and in the language's quotation marks. */
export const quoted = (text: string, max = 60): Phrase => t('quoted', { text: isolated(excerpt(text, max)) });

export const isList = (text: Localizable): text is readonly Localizable[] => Array.isArray(text);

export function isEmpty(text: Localizable): boolean {
  if (!text || typeof text === 'string') return !text;
  if (isList(text)) return text.every(isEmpty);
  // A link still has its address to show, and a ruby its reading.
  if ('url' in text || 'reading' in text) return false;
  return 'content' in text ? isEmpty(text.content) : 'text' in text && !text.text;
}

/** The parts that are not empty, with the separator between them. */
export function join(separator: Localizable, parts: readonly Localizable[]): Localizable[] {
  return parts.filter((part) => !isEmpty(part)).flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

/** Whole sentences, one after another in a paragraph. Some languages put no space between them. */
export const sentences = (...parts: Localizable[]): Localizable[] => join(t('sentence-separator'), parts);

export const lines = (...parts: Localizable[]): Localizable[] => join('\n', parts);

export const paragraphs = (...parts: Localizable[]): Localizable[] => join('\n\n', parts);

/** The key of the first phrase in the text. It identifies a refusal in any language. */
export function firstKey(text: Localizable): PhraseKey | undefined {
  if (!text || typeof text === 'string') return undefined;
  if (isList(text)) return text.map(firstKey).find((key) => key !== undefined);
  if ('key' in text) return text.key;
  return 'content' in text ? firstKey(text.content) : undefined;
}

/** The record separator, as in RFC 7464. Users' text never holds it, since `cleanText` removes control characters. */
const JSON_MARK = '\u001e';

/**
 * The text as one string, for a place that holds nothing else: a text column, or a zod error message. A key that has
 * been stored is a released format, so it keeps its name and arguments.
 */
export function encodeText(text: Localizable): string {
  return typeof text === 'string' && !text.startsWith(JSON_MARK) ? text : JSON_MARK + JSON.stringify(text ?? null);
}

/** The reverse of `encodeText`. Any other string is literal text, as are the English sentences that 0.1.0 stored. */
export function decodeText(encoded: string): Localizable {
  return encoded.startsWith(JSON_MARK) ? (JSON.parse(encoded.slice(1)) as Localizable) : encoded;
}
