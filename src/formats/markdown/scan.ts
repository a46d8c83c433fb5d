import { BOLD_LINE, type Document, isBlank, type Line, plainLine } from '../document/document.ts';
import { blankOut, maskProtected } from '../text/mask.ts';
import { findTables } from './tables.ts';

const FENCE = /^\s*(?:> ?)?(?:(?:[AQC]:|[-*]|\d+\.) +)?(`{3,}(?=[^`]*$)|~{3,}(?=[\w ]*$)|\$\$(?=\s*$))/;
const SIGNS = /^(?:#{2,6} \S|```|\s{0,8}<details|\|? ?:?-+:? ?\| ?:?-|(?:[-*] |\d+\. )?\*\*\S)|#flashcards|<!--SR:/m;
const COMMENT_ENDS: Record<string, string> = { '<!--': '-->', '%%': '%%' };

export const showsMarkdown = (text: string): boolean => SIGNS.test(text);

/** Sorts a text into front matter, code, comments, headings and tables. */
export function scanText(text: string, markup: boolean): Document {
  const sources = text.split('\n');
  const preambleEnd = frontMatterEnd(sources);
  const preamble = sources.slice(0, preambleEnd).join('\n');
  const lines = scanLines(sources.fill('', 0, preambleEnd), markup);
  markHeadings(lines, markup);
  return { lines, tables: findTables(lines), markup, preamble };
}

function frontMatterEnd(sources: string[]): number {
  const first = sources.findIndex((line) => line.trim() !== '');
  const mark = sources[first]?.trim();
  if (mark !== '---' && mark !== '+++') return 0;
  const end = sources.findIndex((line, at) => at > first && line.trim() === mark);
  const body = sources.slice(first + 1, Math.max(end, 0)).filter((line) => line.trim() !== '');
  const isSetting = (line: string): boolean => /^(?![QAC]:)[\w -]+ ?[:=](?!:)|^\s|^- |^#/.test(line);
  return body.length > 0 && body.every(isSetting) ? end + 1 : 0;
}

function scanLines(sources: string[], markup: boolean): Line[] {
  const lastWith = (test: (line: string) => boolean): number => sources.findLastIndex(test);
  const lastFence = Object.fromEntries(
    ['`', '~', '$'].map((mark) => [mark, lastWith((line) => line.includes(mark.repeat(2)))]),
  );
  const lastEnd = Object.fromEntries(
    Object.values(COMMENT_ENDS).map((end) => [end, lastWith((line) => line.includes(end))]),
  );
  let fence: string | undefined;
  let commentEnd: string | undefined;

  /** A comment that never ends is text, so that it cannot swallow the cards after it. */
  function withoutComments(source: string, at: number): string {
    const masked = maskProtected(source);
    const marks = /<!--|%%/g;
    let text = '';
    let from = 0;
    for (;;) {
      if (commentEnd) {
        const end = source.indexOf(commentEnd, from);
        if (end < 0) return text;
        from = end + commentEnd.length;
        commentEnd = undefined;
      }
      marks.lastIndex = from;
      const open = marks.exec(masked);
      const end = open && COMMENT_ENDS[open[0]];
      const closes =
        end &&
        (source.includes(end, marks.lastIndex) || ((lastEnd[end] ?? 0) > at && (end !== '%%' || open.index === 0)));
      if (!closes) return text + source.slice(from);
      text += source.slice(from, open.index);
      from = marks.lastIndex;
      commentEnd = end;
    }
  }

  return sources.map((source, at): Line => {
    const opened = fence || commentEnd ? undefined : FENCE.exec(source)?.[1];
    if (fence || (opened && (lastFence[opened.charAt(0)] ?? 0) > at)) {
      const label = opened ? source.indexOf(opened) : 0;
      fence =
        fence &&
        source
          .replace(/^\s*> ?/, '')
          .trim()
          .match(/^[`~$]+|\$\$$/)?.[0]
          .startsWith(fence)
          ? undefined
          : (fence ?? opened);
      return {
        number: at + 1,
        text: source,
        masked: source.slice(0, label) + blankOut(source.slice(label)),
        code: true,
      };
    }
    if (!markup || !(commentEnd ?? /<!--|%%/.test(source))) return plainLine(at + 1, source);
    const schedule = /<!--SR:([^<>]*)-->/.exec(source)?.[1];
    return { ...plainLine(at + 1, withoutComments(source, at)), schedule };
  });
}

function markHeadings(lines: Line[], markup: boolean): void {
  for (const [at, line] of lines.entries()) {
    if (line.code) continue;
    const hashes = /^\s{0,4}(?:\d+\. +|[-*] +)?(#{1,6})[ \u00a0]+\S/.exec(line.masked)?.[1];
    const underline = /^(?:={3,}|-{3,})\s*$/.exec(lines[at + 1]?.masked ?? '')?.[0];
    if (hashes && !line.masked.includes('\t')) line.heading = hashes.length;
    else if (!markup || line.masked.includes('::')) continue;
    else if (/^(?:\d+\.[ \t]+)?\*\*[^*]+\*\*:?\s*$/.test(line.masked)) line.heading = BOLD_LINE;
    else if (underline && /^[\p{L}\d][^:|]*$/u.test(line.masked) && isBlank(lines[at - 1])) {
      line.heading = underline.startsWith('=') ? 1 : 2;
    }
  }
}
