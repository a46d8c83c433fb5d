import { type Bitmap, type Box, boxAround, centreOf, cornersOf, median, type Point } from './bitmap.ts';
import { type Blob, eraseRules, findBlobs, findLetters } from './blobs.ts';
import { decodePicture } from './decode.ts';
import { usableLanguages } from './languages.ts';
import { evenLighting } from './lighting.ts';
import { findTilt, LETTER_SIZE, straighten, type Straightened, type Tilt, turned } from './straighten.ts';
import { type Line, type Recognise, withTesseract, type Word } from './tesseract.ts';
import type { Limits } from '../../lib/limits.ts';

export type OcrLimits = Pick<Limits, 'photoPixels' | 'ocrLanguages'>;

/** What was read, in the measures of the straightened page. */
export interface Recognition extends Straightened {
  lines: Line[];
  /** The level lines that were drawn on the page. */
  rules: Box[];
}

/** Tesseract gives most printed words over 90, and most of what it makes of handwriting or a drawing under 60. */
const SURE_CONFIDENCE = 75;
/** A reading is poor when less of its text than this is in sure words. */
const MIN_SURE_FRACTION = 0.6;
/** A trial of another way up reads only this many letters. */
const TRIAL_LETTERS = 150;
/** Lines of prose have at least this many words, in the main. */
const PROSE_WORDS = 6;
/** Looking for columns misses a short word that stands alone, so it has to read this many times as much to win. */
const ROWS_PREFERRED = 1.15;
/** With fewer sure characters for each letter, any way up, it is hardly print and gets only one more look. */
const HOPELESS_FRACTION = 0.2;
const MIN_LETTERS = 3;

type Scored = Pick<Word, 'text' | 'confidence'>;

export const isSure = ({ text, confidence }: Scored): boolean =>
  confidence >= SURE_CONFIDENCE && /[\p{L}\p{N}]/u.test(text);

const lengthOf = (words: Scored[]): number => words.reduce((sum, { text }) => sum + text.length, 0);
const wordsOf = (lines: Line[]): Word[] => lines.flatMap(({ words }) => words);
const sureLength = (lines: Line[]): number => lengthOf(wordsOf(lines).filter(isSure));

export const isPoor = (words: Scored[]): boolean =>
  lengthOf(words.filter(isSure)) <= lengthOf(words) * MIN_SURE_FRACTION;

/** The words of a picture, with their boxes in its own pixels once it is turned as its EXIF data says. */
export async function recogniseWords({ bytes, limits }: { bytes: Uint8Array; limits: OcrLimits }): Promise<Word[]> {
  const { bitmap, scale } = await decodePicture(bytes, limits.photoPixels);
  const page = await recognisePage(bitmap, usableLanguages(limits.ocrLanguages));
  if (!page) return [];
  const unscaled = ({ x, y }: Point): Point => ({ x: Math.round(x / scale), y: Math.round(y / scale) });
  return wordsOf(page.lines).map((word) => ({
    ...word,
    ...boxAround(cornersOf(word).map(page.toPhoto).map(unscaled)),
  }));
}

/** Gives nothing for a picture with nothing like letters in it. */
export async function recognisePage(photo: Bitmap, languages: string[]): Promise<Recognition | undefined> {
  const even = await evenLighting(photo);
  const { letters, size } = findLetters(findBlobs(even));
  if (letters.length < MIN_LETTERS) return undefined;
  const tilt = findTilt(letters, size);
  const prepare = (part: Blob[], how: Tilt): Omit<Recognition, 'lines'> => {
    const page = straighten(even, part, size, how);
    return { ...page, rules: eraseRules(page.bitmap, LETTER_SIZE) };
  };
  return withTesseract(languages, async (recognise) => {
    const middle = centralLetters(letters);
    let best = { tilt, length: 0 };
    for (const quarters of [0, 2, 1, 3]) {
      const trial = await recognise(prepare(middle, turned(tilt, quarters)).bitmap, 'rows');
      if (sureLength(trial) > best.length) best = { tilt: turned(tilt, quarters), length: sureLength(trial) };
      if (!isPoor(wordsOf(trial)) && sureLength(trial) > middle.length / 2) break;
    }
    const page = prepare(letters, best.tilt);
    const isHopeless = best.length < middle.length * HOPELESS_FRACTION;
    return {
      ...page,
      lines: await (isHopeless ? recognise(page.bitmap, 'columns') : readLines(page.bitmap, recognise)),
    };
  });
}

function centralLetters(letters: Blob[]): Blob[] {
  const centres = letters.map(centreOf);
  const middle = { x: median(centres.map(({ x }) => x)), y: median(centres.map(({ y }) => y)) };
  const distance = (letter: Blob): number => Math.hypot(centreOf(letter).x - middle.x, centreOf(letter).y - middle.y);
  return letters.toSorted((a, b) => distance(a) - distance(b)).slice(0, TRIAL_LETTERS);
}

async function readLines(bitmap: Bitmap, recognise: Recognise): Promise<Line[]> {
  const byColumns = await recognise(bitmap, 'columns');
  if (!isPoor(wordsOf(byColumns)) && median(byColumns.map(({ words }) => words.length)) >= PROSE_WORDS)
    return byColumns;
  const byRows = await recognise(bitmap, 'rows');
  return sureLength(byRows) * ROWS_PREFERRED >= sureLength(byColumns)
    ? mend(byRows, byColumns)
    : mend(byColumns, byRows);
}

/** Takes from a second reading the sure words that the first one missed or was unsure of. */
function mend(first: Line[], second: Line[]): Line[] {
  const [read, sure] = [wordsOf(first), wordsOf(second).filter(isSure)];
  const better = (word: Word): Word => (isSure(word) ? word : (sure.find((other) => isSameBox(word, other)) ?? word));
  const isMissed = (word: Word): boolean =>
    isSure(word) && word.text.length > 1 && !read.some((other) => overlap(word, other));
  return [
    ...first.map((line) => ({ ...line, words: line.words.map(better) })),
    ...second.map((line) => ({ ...line, words: line.words.filter(isMissed) })),
  ].filter(({ words }) => words.length > 0);
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const isSameBox = (a: Box, b: Box): boolean =>
  overlap(a, b) && Math.abs(a.left - b.left) + Math.abs(a.right - b.right) < LETTER_SIZE / 2;
