import { headingText, type Line, textOfLines } from '../document/document.ts';
import type { FileNote } from '../format.ts';
import { isCloze, noteAt } from '../parse-result.ts';
import { withoutMarker } from '../text/lines.ts';
import { customSeparator, splitPair } from '../text/separators.ts';

export const isQuestionMark = (line?: Line): boolean => /^\s*\?\??\s*$/.test(line?.masked ?? '');

export function singleLineNote(line: Line, marker: string): FileNote | undefined {
  if (line.code || !line.masked.includes(marker)) return undefined;
  const text = withoutMarker(headingText(line).replace(/^(?:> +)+(?=\S+\s|\w)/, ''));
  const both = marker + marker.slice(-1);
  const reversed = splitPair(text, customSeparator(both));
  const [front, back] =
    reversed ?? (line.masked.includes(both) ? undefined : splitPair(text, customSeparator(marker))) ?? [];
  if (front === undefined || back === undefined) return undefined;
  // Some decorate the marker, as in `a →:::← b`.
  const note =
    front.endsWith('→') && back.startsWith('←')
      ? noteAt(line.number, front.slice(0, -1), back.slice(1))
      : noteAt(line.number, front, back);
  return reversed && note.kind === 'plain' ? { ...note, kind: 'reversed' } : note;
}

export function multilineNote(block: Line[]): FileNote | undefined {
  const at = block.findIndex(isQuestionMark);
  if (at < 0) return undefined;
  const note = noteAt(block[0]?.number ?? 0, textOfLines(block.slice(0, at)), textOfLines(block.slice(at + 1)));
  return block[at]?.masked.includes('??') && note.kind === 'plain' ? { ...note, kind: 'reversed' } : note;
}

export function clozeNote(block: Line[], clozes: RegExp): FileNote | undefined {
  let count = 0;
  const marked = block.map((line) => {
    const text = line.text.replace(clozes, (whole: string, inside: string, hint?: string, number?: string, at = 0) => {
      if (line.masked[at as number] !== whole[0] || /^=/.test(inside)) return whole;
      const parts = inside.split(';;');
      const own = parts.length > 1 && /^\d{1,3}$/.test(parts[0] ?? '') ? parts.shift() : number;
      const clue = parts[1] ?? hint;
      count++;
      return `{{c${own ?? count}::${parts[0] ?? ''}${clue ? `::${clue}` : ''}}}`;
    });
    return { ...line, text };
  });
  const front = marked.length === 1 ? withoutMarker(textOfLines(marked)) : textOfLines(marked);
  return isCloze(front) ? noteAt(block[0]?.number ?? 0, front, '') : undefined;
}
