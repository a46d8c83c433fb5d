import { t } from '../../../protocol/phrase.ts';
import type { FileLimits } from '../../format.ts';
import { children, type Element, parseMarkup, textOf } from '../../markup.ts';
import type { Tree } from '../../web/tree.ts';
import { OutlineBuilder } from '../builder.ts';
import { checkMarkupSize } from '../limits.ts';
import { tidy } from '../marked-text.ts';
import type { Outline } from '../outline.ts';
import { HtmlReader } from './html-reader.ts';
import { addClassRules } from './styles.ts';

/** A page that has other text around its content marks the content with the first of these that it has once. */
const CONTENT_ELEMENTS = ['main', 'article'];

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

/** Some editors export their pictures inside the text. */
export const withoutEmbeddedFiles = (text: string): string =>
  text.replace(/(?<=data:[\w/+.-]{1,40};base64,)[\w+/=]+/g, '');

/** A saved page, or notes that a program exported as HTML. No script is run, and nothing is loaded. */
export function treeOfPage(text: string, limits: FileLimits): Tree {
  const html = withoutEmbeddedFiles(text);
  checkMarkupSize(html.length);
  const root = parseHtml(html, limits);
  const classRules = new Map<string, string>();
  for (const style of descendants(root, 'style')) addClassRules(textOf(style), classRules);
  const content = CONTENT_ELEMENTS.map((name) => descendants(root, name)).find(({ length }) => length === 1);
  const title = tidy(textOf(descendants(descendants(root, 'head')[0], 'title')[0])).text;
  return { format: 'html', root: content?.[0] ?? root, title: title || undefined, classRules };
}

export function outlineOfTree({ format, root, title, classRules, footnotes = 0, equations = 0 }: Tree): Outline {
  const builder = new OutlineBuilder();
  new HtmlReader(builder, classRules).read(root);
  const pictures = format === 'html' ? 0 : descendants(root, 'img').length;
  const losses = [
    pictures > 0 && t('read-word-pictures', { count: pictures }),
    footnotes > 0 && t('read-word-footnotes', { count: footnotes }),
    equations > 0 && t('read-objects-left-out', { count: equations }),
  ];
  const problems = losses.flatMap((message) => (message ? { message, minor: true } : []));
  return { format, title, blocks: builder.finish(true), problems };
}
