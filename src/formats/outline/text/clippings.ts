import { type Block, unmarked } from '../outline.ts';

// Kindle's “My Clippings.txt”. A clipping is the book's title, a line on its place and date, its text, and a rule.
// Only that shape is read, and none of Kindle's words, so the device may be in any language.

const RULE = /^={10}[ \t]*$/m;
const PLACE_AND_DATE = /^[-–] ?(?=.*\d{4}).*(?:\||\d:\d\d)/;
const OPENING_LENGTH = 20_000;
const MAX_HEADER_LENGTH = 400;
/** What Kindle writes in place of the text once the publisher's limit is reached. */
const NOTICE = /^<[^<>]*>$/;

interface Clipping {
  book: string;
  text: string;
}

function clippingOf(entry: string): Clipping | undefined {
  const [book = '', about = '', ...lines] = entry.replaceAll('\ufeff', '').trim().split('\n');
  if (about.length > MAX_HEADER_LENGTH || !PLACE_AND_DATE.test(about)) return undefined;
  return { book: book.trim(), text: lines.join('\n').trim() };
}

export function isClippings(text: string): boolean {
  const entries = text
    .slice(0, OPENING_LENGTH)
    .split(RULE)
    .slice(0, -1)
    .filter((entry) => entry.trim() !== '');
  return entries.filter(clippingOf).length > entries.length / 2;
}

/** Each book is a heading over its highlights and notes. Bookmarks have no text. */
export function readClippings(whole: string): Block[] {
  const books = new Map<string, string[]>();
  let lastBook = '';
  for (const entry of whole.split(RULE)) {
    const { book, text } = clippingOf(entry) ?? { book: lastBook, text: entry.trim() };
    lastBook = book;
    if (text === '' || NOTICE.test(text)) continue;
    const texts = books.get(book) ?? [];
    books.set(book, texts);
    // Adjusting a highlight adds it again.
    const last = texts.at(-1);
    if (last !== undefined && (text.startsWith(last) || text.endsWith(last))) texts.pop();
    texts.push(text);
  }
  return [...books].flatMap(([book, texts]): Block[] => [
    ...(book ? [{ type: 'heading', level: 1, ...unmarked(book) } as const] : []),
    ...[...new Set(texts)].map((text): Block => ({ type: 'paragraph', ...unmarked(text) })),
  ]);
}
