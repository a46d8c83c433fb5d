import type { Block } from '../outline/outline.ts';
import { readText } from '../outline/text/read-text.ts';
import { median } from './bitmap.ts';
import { type Recognition, SURE_CONFIDENCE } from './recognise.ts';

/** Leaves out the lines that are unclear, and all of them if most are. */
export function layOut({ lines }: Recognition): { blocks: Block[]; unclearLines: number } {
  const clear = lines.filter(({ words }) => median(words.map(({ confidence }) => confidence)) >= SURE_CONFIDENCE);
  const texts = clear.map(({ words, size }) =>
    words.map(({ text, left }, at) => (left - (words[at - 1]?.right ?? left) > size ? '\t' : ' ') + text).join(''),
  );
  const blocks = clear.length * 2 > lines.length ? readText(texts.join('\n')) : [];
  return { blocks, unclearLines: lines.length - clear.length };
}
