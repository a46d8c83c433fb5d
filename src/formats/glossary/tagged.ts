import type { Line } from '../document/document.ts';
import type { PatternMatch } from '../document/pattern-match.ts';
import type { FileLimits } from '../format.ts';
import { htmlToText } from '../html.ts';
import { noteAt } from '../parse-result.ts';

const TAG = /<(\/?)(d[tdl])\b[^<>]{0,200}>/gi;

/** HTML's `<dt>` and `<dd>` inside Markdown, which on most sites has no definition list of its own. */
export function matchTagged(lines: Line[], limits: FileLimits): PatternMatch {
  const entries: { line: number; term: string; definition: string }[] = [];
  const usedLines = new Set<Line>();
  let side: 'term' | 'definition' | undefined;
  const add = (text: string): void => {
    const entry = entries.at(-1);
    if (entry && side) entry[side] += text;
  };
  for (const line of lines) {
    if (side) usedLines.add(line);
    let from = 0;
    for (const { 0: tag, 1: closing, 2: name = '', index } of line.masked.matchAll(TAG)) {
      usedLines.add(line);
      add(line.text.slice(from, index));
      from = index + tag.length;
      side = closing || /dl/i.test(name) ? undefined : /dt/i.test(name) ? 'term' : 'definition';
      if (side === 'term') entries.push({ line: line.number, term: '', definition: '' });
      else add('<p>');
    }
    add(`${line.text.slice(from)}\n`);
  }
  const plain = (html: string): string => htmlToText(html, limits).text;
  const notes = entries.map(({ line, term, definition }) => noteAt(line, plain(term), plain(definition)));
  return { notes, usedLines, proseExpected: false };
}
