import { groupWhile } from '../outline/pdf/segments.ts';
import type { Rule } from '../pdf/rules.ts';
import { heightOf, median, quantile } from './bitmap.ts';
import { findBlobs } from './blobs.ts';
import { type InkedWord, measureWord } from './ink.ts';
import { isSure, type Recognition } from './recognise.ts';
import { sharpness } from './sharpness.ts';

/** Words that follow each other with no wide gap: a line of one column, or of one cell. In points, like a PDF. */
export interface Span {
  words: SpanWord[];
  text: string;
  left: number;
  right: number;
  /** Of the baseline. */
  y: number;
  size: number;
  bold: boolean;
}

export interface SpanWord {
  text: string;
  confidence: number;
  left: number;
  right: number;
  bold: boolean;
  lostAccent: boolean;
  /** It was read with more capitals than it has tall letters. */
  falseCapitals: boolean;
}

/** Every page is scaled so that its text has this size. */
export const BODY_SIZE = 10;
/** The height of a tall letter, as a fraction of the font size. */
const ASCENT = 0.72;
/** In font sizes: wider than the spaces of justified text, nearly always. */
const CELL_GAP = 1.15;
/** Sizes closer than this factor are the same size, seen in perspective. */
const SIZE_TOLERANCE = 1.22;
/** As a fraction of the height of a tall letter. */
const MIN_CAPITAL_HEIGHT = 0.85;
/** Strokes this many times the usual width are bold. */
const BOLD_STROKE = 1.22;
/** The usual width is taken from below the median, since half of a word list may be bold. */
const PLAIN_QUANTILE = 0.4;

const tallOf = (words: InkedWord[]): number =>
  quantile(
    words.flatMap(({ heights }) => heights),
    0.85,
  );
const shortOf = (words: InkedWord[]): number =>
  quantile(
    words.flatMap(({ heights }) => heights),
    0.25,
  );

/** Specks, the edge of the page and parts of drawings, which Tesseract gives as a stray character or two. */
const isSpeck = (words: InkedWord[], short: number): boolean =>
  !words.some((word) => isSure(word) || (/[\p{L}\p{N}]{3}/u.test(word.text) && tallOf([word]) > short / 2)) &&
  !/^[•*«»+e¢©®-]$/.test(words[0]?.text ?? '');

/** Tesseract reads the English word as a bar. What is left of a table's border is taller, or further from a word. */
const isCapitalI = (word: InkedWord, next: InkedWord | undefined, tall: number): boolean =>
  word.text === '|' &&
  tallOf([word]) < tall * SIZE_TOLERANCE &&
  tallOf([word]) > tall * MIN_CAPITAL_HEIGHT &&
  !!next &&
  next.left - word.right < tall &&
  /^[a-z]/.test(next.text);

export function spansOf({ lines, bitmap, rules }: Recognition): { spans: Span[]; rules: Rule[] } {
  const blobs = findBlobs(bitmap);
  const inked = lines.map((line) => ({ ...line, words: line.words.map((word) => measureWord(word, bitmap, blobs)) }));
  const sure = inked.flatMap(({ words }) => words).filter(isSure);
  const body = { tall: tallOf(sure), short: shortOf(sure) };
  if (!(body.short > 0)) return { spans: [], rules: [] };
  const stroke = quantile(
    sure.map(({ strokeWidth }) => strokeWidth),
    PLAIN_QUANTILE,
  );
  const pointsPerPixel = (BODY_SIZE * ASCENT) / body.tall;

  const spans = inked.flatMap(({ words: all, baselineAt }) => {
    const words = all
      .map((word, at) => (isCapitalI(word, all[at + 1], body.tall) ? { ...word, text: 'I' } : word))
      .filter(({ text }) => !/^[|_]+$/.test(text));
    const gap = (Math.max(body.tall, tallOf(words)) / ASCENT) * CELL_GAP;
    const groups = groupWhile(words, (word, last) => word.left - last.right < gap).filter(
      (group) => !isSpeck(group, body.short),
    );
    return groups.map((group) => {
      // Capitals make the short letters tall, and a word such as `rose` has no tall ones.
      const [least = 1, most = 1] = [tallOf(group) / body.tall, shortOf(group) / body.short].sort((a, b) => a - b);
      const scale = least > SIZE_TOLERANCE ? least : most * SIZE_TOLERANCE < 1 && most > 0 ? most : 1;
      const isBold = (width: number): boolean => width > stroke * Math.max(1, scale) * BOLD_STROKE;
      const bold = isBold(
        quantile(
          group.map(({ strokeWidth }) => strokeWidth),
          0.25,
        ),
      );
      const placed = group.map(({ text, confidence, lostAccent, left, right, strokeWidth, heights }) => ({
        text,
        confidence,
        lostAccent,
        falseCapitals:
          (text.match(/[A-Z\d]/g)?.length ?? 0) >
          heights.filter((height) => height > body.tall * MIN_CAPITAL_HEIGHT).length,
        left: left * pointsPerPixel,
        right: right * pointsPerPixel,
        bold: bold || (text.length > 2 && isBold(strokeWidth)),
      }));
      const middle = ((group[0]?.left ?? 0) + (group.at(-1)?.right ?? 0)) / 2;
      return withWords({ y: baselineAt(middle) * pointsPerPixel, size: BODY_SIZE * scale, bold }, placed);
    });
  });
  const drawn = rules.map((rule) => ({
    y: (rule.top + heightOf(rule) / 2) * pointsPerPixel,
    left: rule.left * pointsPerPixel,
    right: rule.right * pointsPerPixel,
  }));
  return { spans: withUprightColumns(spans), rules: drawn };
}

/** Tesseract divides Chinese and Japanese into words, which print does not. */
export const isUnspaced = (before: string, after: string): boolean =>
  /^[\u3000-\u30ff\u3400-\u9fff\uff00-\uff60]{2}$/.test(before.slice(-1) + after.charAt(0));

export const withWords = (span: Pick<Span, 'y' | 'size' | 'bold'>, words: SpanWord[]): Span => ({
  ...span,
  words,
  text: words
    .map(({ text }, at) => (at === 0 || isUnspaced(words[at - 1]?.text ?? '', text) ? text : ` ${text}`))
    .join(''),
  left: words[0]?.left ?? 0,
  right: words.at(-1)?.right ?? 0,
});

/** How far the columns may lean, and how much narrower the top of the page may be than its middle. */
const KEYSTONE = { maxLean: 0.15, maxTaper: 0.2, steps: 30, tolerance: 1.5 };

/** On a page that was seen from below or askew, the edges of columns lean. This finds where most lines start alike. */
function withUprightColumns(spans: Span[]): Span[] {
  const ys = spans.map(({ y }) => y);
  const middle = { x: median(spans.map(({ left, right }) => (left + right) / 2)), y: median(ys) };
  const reach = ys.reduce((most, y) => Math.max(most, Math.abs(y - middle.y)), BODY_SIZE);
  const { maxLean, maxTaper, steps, tolerance } = KEYSTONE;
  let best = { move: (x: number, _y: number) => x, score: 0 };
  for (let lean = -steps; lean <= steps; lean++) {
    for (let taper = -steps; taper <= steps; taper++) {
      const move = (x: number, y: number): number =>
        middle.x +
        (x - middle.x - ((y - middle.y) * maxLean * lean) / steps) /
          (1 + (((y - middle.y) / reach) * maxTaper * taper) / steps);
      // The smallest correction wins among those that fit alike.
      const cost = 1 + (Math.abs(lean) + Math.abs(taper)) / steps / 5;
      const score =
        sharpness(
          spans.map(({ left, y }) => move(left, y)),
          tolerance,
        ) / cost;
      if (score > best.score) best = { move, score };
    }
  }
  const margin = spans.reduce((least, { left, y }) => Math.min(least, best.move(left, y)), 0);
  return spans.map((span) => {
    const move = (x: number): number => best.move(x, span.y) - margin;
    return withWords(
      span,
      span.words.map((word) => ({ ...word, left: move(word.left), right: move(word.right) })),
    );
  });
}
