import { Lexer, type MarkedToken, type Tokens } from 'marked';
import type { FileLimits } from '../../format.ts';
import { parseMarkup, tooDeep } from '../../markup.ts';
import { fractionOf } from '../../parse-result.ts';
import { OutlineBuilder, unwrapped } from '../builder.ts';
import { HtmlReader } from '../html/html-reader.ts';
import { fromRuns } from '../marked-text.ts';
import type { Outline, Paragraph } from '../outline.ts';
import { readInline } from './inline.ts';
import { prepareMarkdown } from './prepare.ts';

interface Place {
  /** How many lists stand around it. */
  depth: number;
  /** How many blocks of any kind do. */
  nesting: number;
  role?: Paragraph['role'];
}

const NOTION_NAME = / [\da-f]{32}\.\w+$/;
const CALLOUT = /^\[![\w-]{1,30}\][+-]? *(.*)/;
/** Code blocks that a note-taking program replaces with something else. */
const QUERY = /^(?:dataview(?:js)?|query|tasks|toc|table-of-contents|mermaid|button)$/;
const ADMONITION = /^(?:ad-|\{(?:note|tip|hint|important|warning|admonition)\})/;
const CODE_LINE = /[;{}]$|\w\(.*\)$|^\s*(?:[$>] |\/\/|<\w|\w[\w.]* [-+:]?= \S|(?:def|class|import|return) )/;
const HTML_BLOCK = /^\s*<(?:table|[uod]l|h[1-6]|p|pre|blockquote|figure|head|link|meta|style|script|iframe|svg)\b/i;
/** The lexer's time on some blocks grows with the square of their lines, so it gets no more than this many at once. */
const MAX_LINES = 1000;

/** Markdown, with what Obsidian and Notion add to it. */
export function readMarkdown(source: string, fileName: string, limits: FileLimits): Outline {
  const { text, title } = prepareMarkdown(source, NOTION_NAME.test(fileName), limits.nesting);
  const reader = new MarkdownReader(limits);
  for (const piece of piecesOf(text, limits.nesting)) reader.read(piece, { depth: 0, nesting: 0 });
  const blocks = reader.builder.finish(!/^#{1,6} /m.test(text));
  return { format: 'markdown', title, blocks, problems: [] };
}

/** Cuts a long text where a block starts, if it can. A table or code is never cut. */
function piecesOf(text: string, nesting: number): string[] {
  const pieces: string[][] = [[]];
  let fenced = false;
  for (const [at, line] of text.split('\n').entries()) {
    const opening = /^[\s>*+\d.)-]*/.exec(line)?.[0] ?? '';
    if (!fenced && opening !== line && opening.split(/>|[*+.)-]\s|\t| {4}/).length > nesting)
      throw tooDeep(nesting, at + 1);
    const piece = pieces.at(-1) ?? [];
    const startsBlock = piece.at(-1) === '' && /^[^\s<]/.test(line);
    const full = piece.length >= (startsBlock ? MAX_LINES / 4 : MAX_LINES);
    if (full && !fenced && !/^\s*[|<]/.test(line)) pieces.push([line]);
    else piece.push(line);
    if (/^\s*(?:```[^`]*$|~~~)/.test(line)) fenced = !fenced;
  }
  return pieces.map((lines) => lines.join('\n'));
}

class MarkdownReader {
  readonly builder = new OutlineBuilder();
  private readonly limits: FileLimits;

  constructor(limits: FileLimits) {
    this.limits = limits;
  }

  read(markdown: string, place: Place): void {
    this.addAll(new Lexer().blockTokens(markdown, []) as MarkedToken[], place);
  }

  private addAll(tokens: MarkedToken[], place: Place): void {
    if (place.nesting > this.limits.nesting) throw tooDeep(this.limits.nesting);
    for (const token of tokens) this.add(token, { ...place, nesting: place.nesting + 1 });
  }

  private add(token: MarkedToken, place: Place): void {
    if (token.type === 'heading') this.addHeading(token, place);
    else if (token.type === 'paragraph' || token.type === 'text') this.addText(token.text, place);
    else if (token.type === 'list') this.addList(token, place);
    else if (token.type === 'blockquote') this.addQuote(token, place);
    else if (token.type === 'code') this.addCode(token, place);
    else if (token.type === 'table') {
      const rows = [token.header, ...token.rows].map((row) => row.map(({ text }) => fromRuns(readInline(text))));
      this.builder.table(rows, true);
    } else if (token.type === 'html' && HTML_BLOCK.test(token.text)) {
      new HtmlReader(this.builder).read(parseMarkup(token.text, 'html', this.limits.nesting));
    } else if (token.type === 'html') this.addText(token.text, place);
    // `[term]: meaning` has the form of a link's definition.
    else if (token.type === 'def' && !/[/.#]/.test(token.href)) this.addText(token.raw, place);
  }

  private addHeading({ raw, text, depth }: Tokens.Heading, place: Place): void {
    // Dashes under a sentence were meant as a rule, and not as an underline.
    if (!raw.trimStart().startsWith('#') && /\n|[.。]$|.{100}/.test(text)) this.addText(text, place);
    else this.builder.heading(fromRuns(readInline(text)), depth);
  }

  /** A further paragraph in an item, such as the content of a toggle, is an item beneath it. */
  private addText(markdown: string, { depth, role }: Place): void {
    const runs = readInline(markdown.replace(/\n: +/g, ': '));
    if (depth > 0 && !role) this.builder.item(unwrapped(runs), depth, false);
    else this.builder.lines(runs, { role, unwrap: true });
  }

  private addList({ items, ordered }: Tokens.List, place: Place): void {
    for (const item of items) {
      const tokens = (item.tokens as MarkedToken[]).filter(({ type }) => type !== 'checkbox' && type !== 'space');
      const [first] = tokens;
      const text = first?.type === 'text' || first?.type === 'paragraph' ? first.text : undefined;
      if (text !== undefined)
        this.builder.item(unwrapped(readInline(text.replace(/^\[[ xX]\] /, ''))), place.depth, ordered);
      this.addAll(tokens.slice(text === undefined ? 0 : 1), {
        ...place,
        depth: place.depth + (text === undefined ? 0 : 1),
      });
    }
  }

  private addQuote({ text, tokens }: Tokens.Blockquote, place: Place): void {
    const callout = CALLOUT.exec(text.trimStart());
    if (!callout) return this.addAll(tokens as MarkedToken[], { ...place, role: place.role ?? 'quote' });
    const body = text.trimStart().slice(callout[0].length);
    // The title keeps a line of its own. Notion starts a callout with its icon.
    const content = callout[1] ? `${callout[1]}  ${body}` : body.replace(/^\s*\p{Extended_Pictographic}\ufe0f? */u, '');
    this.read(content, { ...place, role: 'callout' });
  }

  private addCode({ text, lang = '', codeBlockStyle }: Tokens.Code, place: Place): void {
    const looksLikeCode = (line: string): boolean => CODE_LINE.test(line.slice(0, 200));
    // Notion and Obsidian indent what belongs to the paragraph above.
    if (codeBlockStyle && fractionOf(text.split('\n').filter(Boolean), looksLikeCode) < 0.3) this.read(text, place);
    else if (ADMONITION.test(lang))
      this.read(text.replace(/^(?:title: *|(?:collapse|icon|color|:\w+):.*)/gm, ''), { ...place, role: 'callout' });
    else if (/^\{?math\}?$/.test(lang)) this.addText(`$$${text.replace(/^:\w+:.*/gm, '')}$$`, place);
    else if (!QUERY.test(lang)) this.builder.code(text);
  }
}
