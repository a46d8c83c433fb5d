import { Lexer, type MarkedToken } from 'marked';
import type { FileNote } from '../format.ts';
import { htmlToText } from '../html.ts';

const HAS_MARKUP = /[*_~[<&\\]/;
/** Emphasis takes more than linear time to parse, so a longer line stays as it was written. */
const LONGEST_PARSED = 2000;
const FORMULA = /\$\$.{1,1000}?\$\$|\$[^\s$](?:[^$]{0,500}[^\s$])?\$(?!\d)|\\\(.{1,500}?\\\)/g;
/** Noncharacters, which no text holds, stand in for each formula while the rest is parsed. */
const HELD = /\ufdd0(\d+)\ufdd1/g;
const STYLING = /<(b|i|u|em|strong|span|font|mark|small|kbd|a|p|div|li|ul|ol|ins|center)(?: [^<>]*)?>(.*?)<\/\1>/gi;
const LAYOUT_LINE = /^\s*(?:<\/?(?:p|div|br|ul|ol|b|blockquote)(?: [^<>]*)?\/?>\s*)+$/i;
const NO_NESTING = { nesting: LONGEST_PARSED };
const PICTURE = '[picture';

/** One line of Markdown as plain text. Code and formulas stay as they are. */
export function plainLineOf(line: string): string {
  if (!HAS_MARKUP.test(line) || line.length > LONGEST_PARSED) return line;
  const held: string[] = [];
  const hold = (text: string): string => `\ufdd0${held.push(text) - 1}\ufdd1`;
  let text = line
    .replace(/(`+)[^`].*?\1/g, hold)
    .replace(FORMULA, hold)
    .replace(/!\[\[([^[\]|]+)[^[\]]*\]\]/g, (_, name: string) => hold(`${PICTURE}: ${name}]`))
    .replace(/<img [^<>]*>/gi, () => hold(`${PICTURE}]`))
    .replace(/\[\[(?:[^[\]|]+\|)?([^[\]]+)\]\]/g, '$1')
    .replace(/<(su[bp]|code)>[^<>]*<\/\1>/gi, (html) => hold(htmlToText(html, NO_NESTING).text));
  for (let depth = 0; depth < 3; depth++) text = text.replace(STYLING, '$2');
  const plain = render(Lexer.lexInline(text, { gfm: true }) as MarkedToken[]);
  const restore = (part: string): string => part.replace(HELD, (_, at: string) => held[Number(at)] ?? '');
  return restore(restore(plain));
}

function render(tokens: MarkedToken[]): string {
  return tokens.map((token, at) => renderToken(token, tokens[at - 1]?.raw ?? '', tokens[at + 1]?.raw ?? '')).join('');
}

function renderToken(token: MarkedToken, before: string, after: string): string {
  switch (token.type) {
    case 'em':
    case 'strong': {
      // `2*3*4` and `__init__` mean what they say.
      const isProduct = token.type === 'em' && /\w$/.test(before) && /^\w/.test(after);
      return isProduct || /^__[a-z]+__$/.test(token.raw) ? token.raw : render(token.tokens as MarkedToken[]);
    }
    case 'link':
      return token.raw.startsWith('[') ? render(token.tokens as MarkedToken[]) : token.text;
    case 'image':
      return `${PICTURE}: ${token.text || token.href.split('/').at(-1)?.slice(0, 60)}]`;
    case 'escape':
      return token.text;
    case 'html':
      return /^<br ?\/?>$/i.test(token.raw) ? '\n' : token.raw;
    case 'text':
      return token.raw.replace(/&#?\w{2,8};/g, (entity) => htmlToText(entity, NO_NESTING).text || ' ');
    default:
      return token.raw;
  }
}

export function plainText(text: string): string {
  let fenced = false;
  const lines = text.split('\n').flatMap((line) => {
    const isFence = /^\s*(?:```(?!.*`)|~~~|\$\$\s*$)/.test(line);
    if (isFence) fenced = !fenced;
    if (fenced || isFence) return [line];
    if (line.length < LONGEST_PARSED && LAYOUT_LINE.test(line)) return [];
    return [plainLineOf(line.replace(/^#{1,6} +/, '').replace(/^(\s*)\* /, '$1- '))];
  });
  return lines.join('\n').replace(/\n{3,}/g, '\n\n');
}

/** Takes the markup off each card. */
export function stripMarkdown(notes: FileNote[]): void {
  for (const note of notes) for (const side of ['front', 'back', 'hint'] as const) note[side] = plainText(note[side]);
}

export const showsPicture = (note: FileNote): boolean => note.front.includes(PICTURE) || note.back.includes(PICTURE);
