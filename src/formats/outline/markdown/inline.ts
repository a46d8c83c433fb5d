import { Lexer, Marked, type MarkedToken, type Token, type TokenizerExtension } from 'marked';
import { htmlToText } from '../../html.ts';
import { stylesOfElement } from '../html/styles.ts';
import type { Run, Style } from '../marked-text.ts';

/** What one of the additions to Markdown stands for: text as it is, or Markdown in a style. */
interface Replacement {
  literal?: string;
  markdown?: string;
  style?: Style;
}

const formula = (tex = ''): Replacement => ({ literal: tex.trim() ? `$${tex.trim().replace(/\s+/g, ' ')}$` : '' });
const fromHtml = (html: string): Replacement => ({ literal: htmlToText(html, { nesting: 2 }).text || ' ' });

const ADDITIONS: [RegExp, (match: string[]) => Replacement][] = [
  [/^\$\$([^$]+)\$\$/, ([, tex]) => formula(tex)],
  [/^\$(?!\s)([^$\n]{1,1000})(?<![\s\\])\$(?!\d)/, ([, tex]) => formula(tex)],
  [/^\$ ((?=[^$\n]{0,300}[\\^_])[^$\n]{1,1000}) \$(?!\d)/, ([, tex]) => formula(tex)],
  [
    /^\\\((.{1,1000}?)\\\)/,
    ([raw = '', tex = '']) => (/[\\^_=]|^.$/.test(tex) ? formula(tex) : { literal: raw.replaceAll('\\', '') }),
  ],
  [/^\\\[((?=[^\]]{0,300}[\\^=][^\]])[^]{1,1000}?)\\\]/, ([, tex]) => formula(tex)],
  // Embeds, footnotes, and text that is struck out.
  [/^(?:!\[\[[^[\]\n]*\]\]|\[\^[^[\]\s]+\]|\^\[[^[\]\n]*\]|~~[^~\n]+~~)/, () => ({ literal: '' })],
  // MyST's references to figures and sections.
  [/^\{(?:numref|ref|eq|cite|doc)\}`[^`\n]*`/, () => ({ literal: '' })],
  [/^\[\[([^[\]\n]+)\]\](?!\()/, ([, link = '']) => ({ literal: shownName(link), style: 'link' })],
  [/^\[([\p{L}\d _-]{1,40}):: ([^[\]\n]*)\]/u, ([, key, value]) => ({ markdown: `${key}: ${value}` })],
  [/^\([\p{L}\d _-]{1,40}:: ([^()\n]*)\)/u, ([, value]) => ({ markdown: value })],
  [/^(!?)\[([^[\]\n]{3,200})\]\[[^[\]\n^]{0,80}\]/, ([, picture, text]) => ({ markdown: picture ? '' : text })],
  [/^==(?![\s=])([^\n]{1,1000}?)(?<!\s)==/, ([, text]) => ({ markdown: text, style: 'highlight' })],
  // Strict Markdown shows the stars of `**Term: **text` and of `**术语（term）**是`, which nobody intends.
  [/^\*\*(?=[^\s*]| \p{L})([^*\n]{1,500})\*\*(?!\*)/u, ([, text]) => ({ markdown: text, style: 'bold' })],
  [/^<(su[bp])>[^<>]{1,100}<\/\1>/i, ([html = '']) => fromHtml(html)],
  [/^&#?\w{1,10};/, ([entity = '']) => fromHtml(entity)],
  // One tilde means "about".
  [/^~(?!~)/, () => ({ literal: '~' })],
];

/** The alias of `[[note#heading|alias]]`, or else its last name. */
function shownName(link: string): string {
  const [target = '', alias] = link.split(/\\?\|/);
  const [note = '', ...places] = target.split('#');
  return alias ?? places.findLast((place) => !place.startsWith('^')) ?? note.slice(note.lastIndexOf('/') + 1);
}

const addition: TokenizerExtension = {
  name: 'addition',
  level: 'inline',
  start: (text) => /[$&~{]|==|\^\[|\([\p{L}\d _-]{1,40}:: /u.exec(text)?.index,
  tokenizer(text) {
    for (const [pattern, replace] of ADDITIONS) {
      const match = pattern.exec(text);
      if (!match) continue;
      const { markdown, ...rest } = replace(match);
      return { type: 'addition', raw: match[0], ...rest, tokens: this.lexer.inlineTokens(markdown ?? '') };
    }
    return undefined;
  },
};
const OPTIONS = new Marked({ extensions: [addition] }).defaults;

/** Other names in angle brackets are text, as in `List<String>`. */
const KNOWN_TAG =
  /^<(\/?)(a|b|i|u|s|p|em|strong|mark|ins|dfn|span|font|small|big|img|br|hr|kbd|code|tt|abbr|cite|su[bp]|[uo]l|li|h[1-6]|summary|iframe|video|audio|source|figure|figcaption)(?=[\s/>])/i;
const TRAILING_TAGS = /(?:(?:^|[ \t])#(?=[\d_/-]{0,20}\p{L})[\p{L}\d_/-]{1,60}){1,20}[ \t]{0,4}$/gmu;
const TAG_IN_SENTENCE = /(?<=^|\s)#(?=\p{L}{2}[\p{L}_/-]{0,60}(?:[\s,.]|$))/gu;
/** The lexer's time grows with the square of the marks in a paragraph, so it gets no more than this many at once. */
const MAX_MARKS = 200;

/** The text of a paragraph, heading or cell. A forced line break comes as a blank line. */
export function readInline(markdown: string): Run[] {
  const text = markdown.includes('#') ? markdown.replace(TRAILING_TAGS, '') : markdown;
  const runs: Run[] = [];
  for (const piece of piecesOf(text)) collect(new Lexer(OPTIONS).inlineTokens(piece), [], runs);
  return runs;
}

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let [start, marks] = [0, 0];
  for (const { 0: found, index } of text.matchAll(/[*_[`<$&~\\=@\n]|[.。] /g)) {
    const isPause = /^[\n.。]/.test(found);
    if (++marks < (isPause ? MAX_MARKS / 2 : MAX_MARKS)) continue;
    pieces.push(text.slice(start, index + found.length));
    [start, marks] = [index + found.length, 0];
  }
  return [...pieces, text.slice(start)];
}

function collect(tokens: Token[], outer: readonly Style[], runs: Run[]): void {
  const open: { name: string; styles: readonly Style[] }[] = [];
  for (const each of tokens) {
    const styles = open.at(-1)?.styles ?? outer;
    const within = (style?: Style): readonly Style[] =>
      style && !styles.includes(style) ? [...styles, style] : styles;
    const token = each as MarkedToken | (Replacement & { type: 'addition'; raw: string; tokens: Token[] });
    if (token.type === 'addition') {
      runs.push({ text: token.literal ?? '', styles: within(token.style) });
      collect(token.tokens, within(token.style), runs);
    } else if (token.type === 'strong' || token.type === 'em') {
      collect(token.tokens, within(token.type === 'em' ? 'italic' : 'bold'), runs);
    } else if (token.type === 'link') {
      collect(token.tokens, within(/^[^:]*\.md(?:#|$)/.test(token.href) ? 'link' : undefined), runs);
    } else if (token.type === 'html') {
      const [, closing, name = ''] = KNOWN_TAG.exec(token.raw.toLowerCase()) ?? [];
      if (name === '') runs.push({ text: token.raw, styles });
      else if (/^(?:br|li|p)$/.test(name)) runs.push({ text: '\n\n', styles });
      else if (closing) open.length = open.at(-1)?.name === name ? open.length - 1 : open.length;
      else if (name !== 'img') open.push({ name, styles: stylesOfElement(name, token.raw, styles) });
    } else if (token.type === 'br') runs.push({ text: '\n\n', styles });
    else if (token.type === 'escape') runs.push({ text: token.text, styles });
    else if (token.type === 'codespan') runs.push({ text: token.raw.replaceAll('\n', ' '), styles });
    else if (token.type === 'text')
      runs.push({ text: token.raw.replace(TAG_IN_SENTENCE, '').replace(/(?<=\S):: /, ': '), styles });
    else if (token.type === 'del') collect(token.tokens, styles, runs);
  }
}
