import type { Line } from '../document/document.ts';
import { isGrey, type StyledRange } from '../document/styles.ts';
import type { Look } from './look.ts';

/** A stretch of text in one look. */
export interface Piece extends Look {
  text: string;
}

export interface StyledLine extends Pick<Line, 'text' | 'boldLength' | 'styles'> {
  isBold: boolean;
}

export const textOfPieces = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

const isBold = ({ styles }: Piece): boolean => styles.includes('bold');
const isPlainWord = (piece: Piece): boolean => !isBold(piece) && /\p{L}/u.test(piece.text);

export const isAllBold = (pieces: Piece[]): boolean => pieces.some(isBold) && !pieces.some(isPlainWord);

function rangesOf(pieces: Piece[]): StyledRange[] {
  let from = 0;
  return pieces.flatMap(({ text, styles, colour = '', shade }) => {
    const range = { from, to: (from += text.length) };
    const ranges: StyledRange[] = [];
    for (const style of ['bold', 'underline'] as const) if (styles.includes(style)) ranges.push({ ...range, style });
    if (styles.includes('highlight')) ranges.push({ ...range, style: 'highlight', colour: shade });
    if (!isGrey(colour)) ranges.push({ ...range, style: 'colour', colour });
    return ranges;
  });
}

/** The lines of a paragraph. A line break at its end starts no further line. */
export function styledLines(pieces: Piece[]): StyledLine[] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    for (const [at, text] of piece.text.replaceAll('\u00a0', ' ').split('\n').entries()) {
      if (at > 0) lines.push([]);
      if (text !== '') lines.at(-1)?.push({ ...piece, text });
    }
  }
  if (lines.at(-1)?.length === 0) lines.pop();
  return lines.map((line) => {
    const opening = line.slice(0, Math.max(line.findIndex(isPlainWord), 0));
    const text = textOfPieces(line).trimEnd();
    return {
      text,
      styles: rangesOf(line),
      isBold: text !== '' && isAllBold(line),
      boldLength: textOfPieces(opening.slice(0, opening.findLastIndex(isBold) + 1)).length,
    };
  });
}
