import { lines, type Localizable } from '../../../protocol/phrase.ts';
import { bold, codeBlock, type TextNode } from '../../../protocol/text.ts';

const FENCE = /^```[\w+#-]* *\n([^]*?)\n``` *$/m;

/** One side of a card, exactly as written, except that fenced code becomes a block that keeps its indentation. */
export function cardText(text: string): TextNode[] {
  if (!text.includes('```')) return [text];
  return text.split(FENCE).map((part, index) => (index % 2 === 1 ? codeBlock(part) : part));
}

/** A card's remark, set apart from its answer. */
export const remarkText = (remark: string): Localizable => remark !== '' && ['💬 ', ...cardText(remark)];

/** Several right options, one to a line. */
export const answerList = (answers: readonly string[]): Localizable =>
  lines(...answers.map((answer) => ['• ', answer.includes('\n') ? cardText(answer) : bold(answer)]));
