import { tooDeep } from '../../markup.ts';
import { maskProtected } from '../../text/mask.ts';

export interface Prepared {
  /** Markdown without the additions of note-taking programs that span lines. */
  text: string;
  title?: string;
}

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?:.*\n){0,200}?)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
const SETTING = /^[\p{L}\d_"-][^:=]{0,40}[:=]|^\s|^[-#[]|^$/u;
const FENCE = /^[\s>]*(?:[-*] |\d{1,3}\. )?(`{3,}(?!.*`)|~{3,})/;
/** What Notion, Dataview and Logseq record about a note. */
const PROPERTY =
  /^(?:tags?|alias(?:es)?|created(?: time| by| at)?|(?:last )?(?:edited|modified|updated)(?: time| by)?|date|due(?: date)?|status|type|owner|author|class|course|subject|materials|reviewed|source|links?|url|up|related|parent|id|collapsed|title|week|priority|verification|card-[\w-]+|fecha|etiquetas|estado|creado|criado|datum|erstellt|créé|statut|дата|теги|статус|创建时间|标签|状态)::? /i;
/** A page's title and properties are within this many characters of its start. */
const HEAD_LENGTH = 4000;
const FOOTNOTE = /^ {0,3}\[\^[^\]\s]{1,40}\]:/;
/** A toggle's label that says nothing of what it hides. */
const BARE_LABEL =
  /^(?:(?:show |see |click to (?:see|show) )?(?:the )?(?:answer|solution|details)|click to expand|respuesta|resposta|antwort|lösung|réponse|ответ|答案)?[:：]?$/i;
const WRAPPER = /<\/?(?:div|center|section|article)\b[^<>]*>/gi;

export const hasFrontMatter = (text: string): boolean => frontMatterOf(text) !== undefined;

function frontMatterOf(text: string): RegExpExecArray | undefined {
  const found = FRONT_MATTER.exec(text.trimStart());
  return found?.[2]?.split('\n').every((line) => SETTING.test(line)) ? found : undefined;
}

export function prepareMarkdown(source: string, fromNotion: boolean, nesting: number): Prepared {
  const front = frontMatterOf(source);
  const title = /^title ?[:=] *["']?([^"\n]{1,200}?)["']? ?$/m.exec(front?.[2] ?? '')?.[1]?.trim();
  const body = withoutProperties(source.trimStart().slice(front?.[0].length ?? 0), fromNotion);
  const text = splitAtFences(body)
    .map((part, at) => (at % 2 === 1 ? part : rewrite(part)))
    .join('\n');
  return { text: withContainers(text, nesting), title };
}

/** Notion lists a page's properties under its title. */
function withoutProperties(text: string, fromNotion: boolean): string {
  const [whole, title = '', block = ''] =
    /^(# .*\n\n)((?:[^\n:#*>|-]{1,40}: .{1,200}\n){1,30})(?=\n|(?![^]))/m.exec(text.slice(0, HEAD_LENGTH)) ?? [];
  const lines = block.trimEnd().split('\n');
  const known = lines.filter((line) => PROPERTY.test(line)).length;
  const isBlock = known * 2 > lines.length || (fromNotion && known > 0);
  return whole && isBlock ? text.replace(whole, () => title) : text;
}

/** Text and fenced code by turns. */
function splitAtFences(text: string): string[] {
  const parts: string[][] = [[]];
  let fence: string | undefined;
  for (const line of text.split('\n')) {
    const mark = FENCE.exec(line.slice(0, 200))?.[1];
    if (mark && !fence) parts.push([]);
    parts.at(-1)?.push(line);
    if (!fence) fence = mark;
    else if (mark?.startsWith(fence)) {
      fence = undefined;
      parts.push([]);
    }
  }
  return parts.map((lines) => lines.join('\n'));
}

/** Replaces what stands between two marks, outside inline code. A mark that is never closed is text. */
function replaceBetween(text: string, open: string, close: string, replace: (inside: string) => string): string {
  if (!text.includes(open)) return text;
  const masked = open === '$$' ? text.replace(/`[^`\n]*`/g, (code) => ' '.repeat(code.length)) : maskProtected(text);
  const parts: string[] = [];
  let from = 0;
  for (;;) {
    const start = masked.indexOf(open, from);
    const end = start < 0 ? -1 : text.indexOf(close, start + open.length);
    if (end < 0) return parts.join('') + text.slice(from);
    parts.push(text.slice(from, start), replace(text.slice(start + open.length, end)));
    from = end + close.length;
  }
}

function rewrite(part: string): string {
  let text = replaceBetween(part, '<!--', '-->', () => '');
  text = replaceBetween(text, '%%', '%%', () => '');
  // On one line, a formula's own lines cannot be taken for items or for a heading's underline.
  text = replaceBetween(
    text,
    '$$',
    '$$',
    (tex) => `$$${/\n\n./.test(tex.trim()) ? tex : tex.replace(/\n[> \t]*/g, ' ')}$$`,
  );
  text = text.replace(/<summary\b[^<>]*>\s*/gi, '<summary>').replace(/(?<!\s)\s+<\/summary>/gi, '</summary>');
  return text
    .split('\n')
    .filter(
      (line) =>
        !FOOTNOTE.test(line) &&
        !(/^[^:]*:: /.test(line) && PROPERTY.test(line.replace(/^[\s*-]+/, '').replace('**::', '::'))),
    )
    .map((line) =>
      line
        .replace(WRAPPER, '')
        .replace(/^(#{2,6})(?=[^\s#])/, '$1 ')
        .replace(/^(#{1,6})\u3000/, '$1 ')
        .replace(/(?:^| )\^[a-z\d-]{4,40}$|\{[#:][^{}]{1,200}\}$|^\[\[?_?TOC_?\]\]?$|^:::.*|^\([\w:-]{1,80}\)= ?$/i, '')
        .replace(/^(?:!!!|\?\?\?\+?) \w+(?: "(.*)")?$/, '$1'),
    )
    .join('\n');
}

/** Writes Notion's `<aside>` as a callout, and a toggle as an item with its content beneath. */
function withContainers(text: string, nesting: number): string {
  if (!/<(?:aside|details)\b/i.test(text)) return text;
  const prefixes: string[] = [];
  const lines: string[] = [];
  const write = (line: string): number => lines.push(prefixes.join('') + line);
  for (const [at, part] of splitAtFences(text).entries()) {
    const pieces =
      at % 2 === 1 ? [part] : part.split(/(?<!`)(<\/?(?:aside|details)\b[^<>]*>|<summary>.{0,500}?<\/summary>)/i);
    for (const [index, piece] of pieces.entries()) {
      if (index % 2 === 0) piece.split('\n').forEach(write);
      else if (piece.startsWith('</')) {
        prefixes.pop();
        write('');
      } else if (/^<summary/i.test(piece)) {
        const label = piece.slice('<summary>'.length, -'</summary>'.length);
        if (BARE_LABEL.test(label.replace(/<[^<>]*>|\*/g, '').trim()) || prefixes.at(-1) !== '') continue;
        write(`- ${label}`);
        prefixes[prefixes.length - 1] = '  ';
      } else {
        write('');
        if (prefixes.push(/^<aside/i.test(piece) ? '> ' : '') > nesting) throw tooDeep(nesting);
        if (prefixes.at(-1)) write('[!note]');
      }
    }
  }
  return lines.join('\n');
}
