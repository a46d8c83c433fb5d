import { excerpt } from '../../lib/strings.ts';
import { isList, type Localizable } from '../../protocol/phrase.ts';

/** Cuts each string in the text to `max` characters, so that a message which quotes a file stays small. */
export function shortenText(text: Localizable, max: number): Localizable {
  if (!text) return text;
  if (typeof text === 'string') return text.length > max ? excerpt(text, max) : text;
  if (isList(text)) return text.map((part) => shortenText(part, max));
  if ('content' in text) return { ...text, content: shortenText(text.content, max) };
  if ('items' in text) return { ...text, items: text.items.map((item) => shortenText(item, max)) };
  if (!('key' in text) || !text.args) return text;
  const args = Object.entries(text.args).map(
    ([name, value]) => [name, typeof value === 'number' ? value : shortenText(value, max)] as const,
  );
  return { ...text, args: Object.fromEntries(args) };
}
