import { tidy } from '../marked-text.ts';
import type { Block } from '../outline.ts';
import { endsSentence, findWrapped, isPairLine, spaceBetween } from './wrapping.ts';

const ITEM = /^(\s*)(?:[-*•–]|(\d{1,3}[.)]))\s+/;

/** Notes as people type or paste them. */
export function readText(text: string): Block[] {
  const blocks: Block[] = [];
  for (const group of text.split(/\n\s*\n/)) {
    let lines: string[] = [];
    const flush = (): void => {
      const wrapped = findWrapped(lines);
      const parts = lines.map((line, at) => (wrapped[at] ? spaceBetween(lines[at - 1] ?? '', line) : '\n') + line);
      const marked = tidy(parts.join(''));
      const short = lines.length === 1 && marked.text.length < 60 && !endsSentence(marked.text);
      if (short && !isPairLine(marked.text)) blocks.push({ type: 'heading', level: 1, ...marked });
      else if (marked.text) blocks.push({ type: 'paragraph', ...marked });
      lines = [];
    };
    for (const line of group.split('\n')) {
      const item = ITEM.exec(line);
      if (item) {
        flush();
        blocks.push({ type: 'item', depth: item[1] ? 1 : 0, ordered: !!item[2], ...tidy(line.slice(item[0].length)) });
      } else if (line.trim()) lines.push(line.trim());
    }
    flush();
  }
  return blocks;
}
