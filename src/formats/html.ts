import type { FileLimits } from './format.ts';
import { child, children, type Element, parseMarkup, textOf } from './markup.ts';

export interface MediaLink {
  kind: 'image' | 'audio' | 'video';
  /** A file name or an address, as written. */
  source: string;
}

export interface HtmlText {
  text: string;
  media: MediaLink[];
}

/** The source of a picture that is drawn in the HTML itself. */
export const DRAWING = 'a drawing';

const names = (list: string): Set<string> => new Set(list.split(' '));
/* eslint-disable deckhand/no-sentences -- lists of HTML elements */
const UNSEEN = names('script style head title template noscript rp button select textarea');
const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tr ul',
);
/* eslint-enable deckhand/no-sentences */
const MEDIA = new Map<string, MediaLink['kind']>([
  ['img', 'image'],
  ['svg', 'image'],
  ['audio', 'audio'],
  ['video', 'video'],
  ['iframe', 'video'],
  ['embed', 'video'],
  ['object', 'video'],
]);
const NEEDS_PARSING = /[<&\n\r\t\u00a0]| {2}/;
const SCRIPTABLE = '0123456789+-−=()';
const SCRIPTS = { sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾' };

/** HTML as the plain text of a card. With `skipHidden`, what a style hides is left out. */
export function htmlToText(html: string, limits: Pick<FileLimits, 'nesting'>, skipHidden = false): HtmlText {
  if (!NEEDS_PARSING.test(html)) return { text: html.trim(), media: [] };
  const layout = new TextLayout([], skipHidden);
  layout.addContent(parseMarkup(html, 'html', limits.nesting));
  return { text: layout.text(), media: layout.media };
}

/** Lays text out as a browser would. Spaces and breaks wait until more text follows, so none is left dangling. */
class TextLayout {
  readonly media: MediaLink[];
  private readonly skipHidden: boolean;
  private readonly parts: string[] = [];
  private breaks = 0;
  private space = false;
  private bullet = '';
  private listDepth = 0;
  private verbatim = false;

  constructor(media: MediaLink[], skipHidden: boolean) {
    this.media = media;
    this.skipHidden = skipHidden;
  }

  text(): string {
    return this.parts.join('').trim();
  }

  addContent(element: Element): void {
    for (const node of element.content) {
      if (typeof node === 'string') this.addText(node);
      else this.addElement(node);
    }
  }

  private write(text: string): void {
    if (!text) return;
    const gap = this.breaks > 0 ? '\n'.repeat(Math.min(this.breaks, 2)) : this.space ? ' ' : '';
    this.parts.push(gap + this.bullet + text);
    this.breaks = 0;
    this.space = false;
    this.bullet = '';
  }

  private endLine(): void {
    this.breaks ||= 1;
  }

  private addText(text: string): void {
    if (this.verbatim) return this.write(text);
    // Editors indent with no-break spaces, so those count at the start of a line.
    const indent = this.breaks > 0 && !this.bullet ? /^\u00a0[ \u00a0]*(?=\S)/.exec(text)?.[0] : undefined;
    const words = text.replace(/[ \t\r\n\f\u00a0]+/g, ' ');
    if (words.startsWith(' ')) this.space = true;
    this.write(' '.repeat(indent?.length ?? 0) + words.replace(/^ | $/g, ''));
    if (words.endsWith(' ')) this.space = true;
  }

  private addElement(element: Element): void {
    const style = element.attributes.style ?? '';
    const hidden = 'hidden' in element.attributes || /display:\s*none|visibility:\s*hidden/i.test(style);
    if (UNSEEN.has(element.name) || isDecoration(element) || (hidden && this.skipHidden)) return;
    const outer = this.verbatim;
    if (/white-space:\s*pre/i.test(style)) this.verbatim = true;
    if (BLOCKS.has(element.name)) this.endLine();
    this.addByName(element);
    if (BLOCKS.has(element.name)) this.endLine();
    this.verbatim = outer;
  }

  private addByName(element: Element): void {
    const { name } = element;
    const kind = MEDIA.get(name);
    if (kind) this.addMedia(element, kind);
    else if (name === 'br' && this.verbatim) this.write('\n');
    else if (name === 'br') this.breaks++;
    else if (name === 'ul' || name === 'ol') this.addList(element);
    else if (name === 'tr') this.addRow(element);
    else if (name === 'pre' || name === 'code') this.addCode(element);
    else if (name === 'sub' || name === 'sup') this.write(script(name, this.inline(element)));
    else if (name === 'rt') this.write(`(${this.inline(element)})`);
    else if (name === 'anki-mathjax') this.write(`\\(${this.inline(element)}\\)`);
    else if (name === 'math' && texOf(element)) this.write(`\\(${texOf(element)}\\)`);
    else this.addContent(element);
  }

  private inline(element: Element): string {
    const layout = new TextLayout(this.media, this.skipHidden);
    layout.addContent(element);
    return layout.text();
  }

  private addMedia(element: Element, kind: MediaLink['kind']): void {
    const { src, data } = element.attributes;
    const source = src ?? data ?? children(element, 'source')[0]?.attributes.src;
    if (element.name === 'svg') this.media.push({ kind, source: DRAWING });
    else if (source) this.media.push({ kind, source });
    this.space = true;
  }

  private addList(list: Element): void {
    let number = Number.parseInt(list.attributes.start ?? '') || 1;
    const indent = '  '.repeat(this.listDepth++);
    for (const node of list.content) {
      if (typeof node === 'string') this.addText(node);
      else {
        if (node.name === 'li') this.bullet = indent + (list.name === 'ol' ? `${number++}. ` : '- ');
        this.addElement(node);
        this.bullet = '';
      }
    }
    this.listDepth--;
  }

  private addRow(row: Element): void {
    const cells = children(row).map((cell) => this.inline(cell));
    const filled = cells.filter(Boolean);
    // Cells that hold code or stand alone are layout, not data.
    if (filled.length < 2 || filled.some((cell) => cell.includes('```'))) this.write(filled.join('\n'));
    else this.write(cells.map((cell) => cell.replace(/\n+/g, '; ')).join(' | '));
  }

  private addCode(element: Element): void {
    const lines: string[] = [];
    this.collectCode(element, lines);
    const raw = lines.join('').replaceAll('\u00a0', ' ');
    const code = raw.replace(/^\n+/, '').trimEnd();
    if (!code) return;
    if (element.name === 'code' && !code.includes('\n')) {
      this.space ||= code.startsWith(' ');
      this.write(code.includes('`') ? code.trim() : `\`${code.trim()}\``);
      this.space = raw.endsWith(' ');
      return;
    }
    const classes = [element, ...children(element, 'code')].map((part) => part.attributes.class).join(' ');
    const language = /\blang(?:uage)?-([\w+#]+)/.exec(classes)?.[1] ?? '';
    this.endLine();
    this.write(`\`\`\`${language}\n${code}\n\`\`\``);
    this.endLine();
  }

  private collectCode(element: Element, parts: string[]): void {
    for (const node of element.content) {
      if (typeof node === 'string') parts.push(node);
      else if (node.name === 'br') parts.push('\n');
      else if (node.name === 'img') this.addMedia(node, 'image');
      else if (!UNSEEN.has(node.name)) {
        if (BLOCKS.has(node.name) && !parts.at(-1)?.endsWith('\n')) parts.push('\n');
        this.collectCode(node, parts);
        if (BLOCKS.has(node.name) && !parts.at(-1)?.endsWith('\n')) parts.push('\n');
      }
    }
  }
}

/** Icons, and the second copy of a formula that KaTeX draws. */
function isDecoration({ name, attributes }: Element): boolean {
  return attributes['aria-hidden'] === 'true' && (name === 'svg' || attributes.class === 'katex-html');
}

/** Formulas pasted from the web carry their LaTeX with them. */
function texOf(math: Element): string {
  return (math.attributes.alttext ?? textOf(child(child(math, 'semantics'), 'annotation'))).trim();
}

/** `x²` and `H₂O` where Unicode has the characters, otherwise `R_(t+1)` and `e^x`. */
function script(position: 'sub' | 'sup', text: string): string {
  const characters = [...text];
  if (characters.every((character) => SCRIPTABLE.includes(character))) {
    return characters.map((character) => SCRIPTS[position][SCRIPTABLE.indexOf(character)]).join('');
  }
  const readsAsItIs = position === 'sup' && /^(st|nd|rd|th|er|ère|ème|[®™°ºª*†]|\[.*\])$/.test(text);
  if (readsAsItIs) return text;
  return (position === 'sub' ? '_' : '^') + (characters.length === 1 ? text : `(${text})`);
}
