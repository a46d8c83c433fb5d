import type { NoteKind } from '../../../lib/notes/note.ts';
import type { HtmlText } from '../../html.ts';
import { isCloze } from '../../parse-result.ts';
import { blank, FENCE, fromMarkdown, joinSides, replaceOutsideCode } from '../card-text.ts';

/** `{{answer}}`, or `{{2::answer}}` for a blank that is asked apart. */
const CLOZE = /\{\{(?:c?(\d{1,3})::)?((?:[^{}]|\{[^{}]*\})+)\}\}/g;

export interface MochiCard {
  kind: NoteKind;
  front: HtmlText;
  back: HtmlText;
}

/** The parts of a text between the lines that pass the test, outside code. Lines are counted from 1. */
export function splitAtLines(text: string, isDivider: (line: string) => boolean): { line: number; text: string }[] {
  const parts = [{ line: 1, lines: [] as string[] }];
  let isFenced = false;
  for (const [at, line] of text.split('\n').entries()) {
    if (!isFenced && isDivider(line.trim())) parts.push({ line: at + 2, lines: [] });
    else {
      if (FENCE.test(line)) isFenced = !isFenced;
      parts.at(-1)?.lines.push(line);
    }
  }
  return parts.map(({ line, lines }) => ({ line, text: lines.join('\n').trim() })).filter((part) => part.text !== '');
}

export const sidesOf = (content: string): string[] =>
  splitAtLines(content, (line) => line === '---').map(({ text }) => text);

/** A card's Markdown. Lines of three dashes part its sides, and all but the first are the answer. */
export function readCard(content: string): MochiCard {
  const [first = '', ...others] = sidesOf(content);
  const front = fromMarkdown(
    replaceOutsideCode(first, CLOZE, ([, number, answer = '']) => blank(Number(number) || 1, answer)),
  );
  const back = joinSides(
    others.map((side) => fromMarkdown(replaceOutsideCode(side, CLOZE, ([, , answer = '']) => answer))),
  );
  return { kind: isCloze(front.text) ? 'cloze' : 'plain', front, back };
}
