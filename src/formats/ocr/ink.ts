import { type Bitmap, type Box, centreOf, heightOf, WHITE } from './bitmap.ts';
import type { Blob } from './blobs.ts';
import type { Word } from './tesseract.ts';

/** What a word's pixels show and Tesseract does not report. */
export interface InkedWord extends Word {
  /** Of its letters, in pixels. */
  heights: number[];
  /** The average, in pixels. */
  strokeWidth: number;
  /** It has more marks over its letters than its text accounts for. */
  lostAccent: boolean;
}

/** As fractions of the tallest letter of the word. */
const MIN_LETTER_HEIGHT = 0.5;
const MARK = { minHeight: 0.1, maxHeight: 0.38, maxGap: 0.3 };

const contains = (box: Box, { x, y }: { x: number; y: number }): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

export function measureWord(word: Word, bitmap: Bitmap, blobs: Blob[]): InkedWord {
  const own = blobs.filter(
    (blob) => blob.top < word.bottom && blob.bottom > word.top && contains(word, centreOf(blob)),
  );
  const tallest = own.reduce((most, blob) => Math.max(most, heightOf(blob)), 0);
  const letters = own.filter((blob) => heightOf(blob) >= tallest * MIN_LETTER_HEIGHT);
  const isAccent = (mark: Blob): boolean =>
    heightOf(mark) >= tallest * MARK.minHeight &&
    heightOf(mark) <= tallest * MARK.maxHeight &&
    letters.some(
      ({ left, right, top }) =>
        mark.bottom <= top && top - mark.bottom < tallest * MARK.maxGap && mark.right > left && mark.left < right,
    );
  // Each of two dots counts, and so do the dots of `i` and `j` and a quotation mark that overhangs.
  const marksRead =
    word.text
      .normalize('NFD')
      .replaceAll('\u0308', '::')
      .match(/[ij\p{M}'"‘’“”:;¿¡]/gu)?.length ?? 0;
  return {
    ...word,
    heights: letters.map(heightOf),
    strokeWidth: strokeWidthOf(word, bitmap),
    lostAccent: /\p{sc=Latin}{2}/u.test(word.text) && own.filter(isAccent).length > marksRead,
  };
}

/** A long stroke's area is its width times half of its outline. */
function strokeWidthOf({ left, top, right, bottom }: Box, { data, width }: Bitmap): number {
  let [area, outline] = [0, 0];
  for (let y = top - 1; y <= bottom; y++) {
    for (let at = y * width + left - 1; at <= y * width + right; at++) {
      const shade = data[at] ?? WHITE;
      area += WHITE - shade;
      outline += Math.hypot(shade - (data[at + 1] ?? WHITE), shade - (data[at + width] ?? WHITE));
    }
  }
  return outline > 0 ? (2 * area) / outline : 0;
}
