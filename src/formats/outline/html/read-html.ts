import type { FileLimits } from '../../format.ts';
import { children, type Element, parseMarkup, textOf } from '../../markup.ts';
import { OutlineBuilder } from '../builder.ts';
import { checkMarkupSize } from '../limits.ts';
import { tidy } from '../marked-text.ts';
import type { Outline } from '../outline.ts';
import { HtmlReader } from './html-reader.ts';
import { addClassRules } from './styles.ts';

/** A page that has other text around its content marks the content with the first of these that it has once. */
const CONTENT_ELEMENTS = ['main', 'article'];

export function isHtml(text: string, fileName: string): boolean {
  const start = text
    .trimStart()
    .slice(0, 2000)
    .replace(/<\?xml[^<>]*>|<!--[^<>]*>/g, '')
    .trimStart();
  if (/^<(?:!doctype html|html)\b/i.test(start)) return true;
  if (!/^<(?:head|body|meta|h[1-6]|p|div|table|[uod]l|article|section)\b/i.test(start)) return false;
  // Markdown may start with a tag too, but has lines that stand outside any.
  return /\.x?html?$/i.test(fileName) || (text.trimEnd().endsWith('>') && !/^(?:#{1,6}|[-*]) /m.test(text));
}

/** XHTML may close any element at once, as in `<title/>`, which a parser of HTML would leave open. */
export function parseHtml(text: string, { nesting }: FileLimits): Element {
  const html = text.replace(/<(?!br\b)([a-z][\w:-]{0,30})(\s[^<>]*)?\/>/gi, '<$1$2></$1>');
  return parseMarkup(html, 'html', nesting);
}

export function descendants(element: Element | undefined, name: string, found: Element[] = []): Element[] {
  for (const part of children(element)) {
    if (part.name === name) found.push(part);
    else descendants(part, name, found);
  }
  return found;
}

/** A saved page, or notes that a program exported as HTML. */
export function readHtml(text: string, limits: FileLimits): Outline {
  checkMarkupSize(text.length);
  const root = parseHtml(text, limits);
  const rules = new Map<string, string>();
  for (const style of descendants(root, 'style')) addClassRules(textOf(style), rules);
  const content = CONTENT_ELEMENTS.map((name) => descendants(root, name)).find(({ length }) => length === 1);
  const builder = new OutlineBuilder();
  new HtmlReader(builder, rules).read(content?.[0] ?? root);
  const title = tidy(textOf(descendants(descendants(root, 'head')[0], 'title')[0])).text;
  return { format: 'html', title: title || undefined, blocks: builder.finish(true), problems: [] };
}
