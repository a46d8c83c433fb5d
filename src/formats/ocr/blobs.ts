import { type Bitmap, type Box, heightOf, INK_THRESHOLD, WHITE, widthOf } from './bitmap.ts';

/** Connected ink: a letter, an accent, a speck or part of a drawing. */
export interface Blob extends Box {
  area: number;
}

/** In pixels. */
const LETTER = { minSize: 7, maxSize: 250, maxElongation: 8 };
/** No letter has a straight stroke this many times the usual letter's height. A long dash is under three. */
const RULE_LENGTH = { across: 5, down: 3.5 };
/** A rule may be much fainter than the text. */
const RULE_THRESHOLD = 205;
/** In pixels: the soft edge on each side of a rule. */
const RULE_EDGE = 2;

export const sizeOf = (box: Box): number => Math.max(widthOf(box), heightOf(box));

export function findBlobs({ data, width, height }: Bitmap): Blob[] {
  const unseen = data.map((shade) => (shade < INK_THRESHOLD ? 1 : 0));
  const blobs: Blob[] = [];
  for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
    const blob = { left: width, top: height, right: 0, bottom: 0, area: 0 };
    const stack = [start];
    unseen[start] = 0;
    for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
      const x = at % width;
      const y = (at - x) / width;
      blob.left = Math.min(blob.left, x);
      blob.right = Math.max(blob.right, x + 1);
      blob.top = Math.min(blob.top, y);
      blob.bottom = Math.max(blob.bottom, y + 1);
      blob.area++;
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let next = row * width + Math.max(0, x - 1); next <= row * width + Math.min(width - 1, x + 1); next++) {
          if (unseen[next]) stack.push(next);
          unseen[next] = 0;
        }
      }
    }
    blobs.push(blob);
  }
  return blobs;
}

/** The blobs that could be letters, and their usual size in pixels. */
export function findLetters(blobs: Blob[]): { letters: Blob[]; size: number } {
  const candidates = blobs
    .filter((blob) => sizeOf(blob) >= LETTER.minSize && sizeOf(blob) <= LETTER.maxSize)
    .filter((blob) => sizeOf(blob) <= Math.min(widthOf(blob), heightOf(blob)) * LETTER.maxElongation)
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  // A median that is weighted by size, since specks may outnumber the letters.
  let weight = candidates.reduce((sum, blob) => sum + sizeOf(blob), 0) / 2;
  const usual = candidates.find((blob) => (weight -= sizeOf(blob)) <= 0);
  const size = usual ? sizeOf(usual) : 0;
  return { letters: candidates.filter((blob) => sizeOf(blob) > size / 2 && sizeOf(blob) < size * 3), size };
}

/** Whitens the lines of a table or of ruled paper, which would be read as letters. Gives the level ones. */
export function eraseRules({ data, width, height }: Bitmap, letterSize: number): Box[] {
  const across = longRuns(
    data,
    { count: height, stride: width },
    { count: width, stride: 1 },
    letterSize * RULE_LENGTH.across,
  );
  const down = longRuns(
    data,
    { count: width, stride: 1 },
    { count: height, stride: width },
    letterSize * RULE_LENGTH.down,
  );
  const rules = new Uint8Array(data.length).fill(WHITE);
  for (const at of across) rules[at] = 0;
  for (const at of down) data.fill(WHITE, Math.max(0, at - RULE_EDGE), at + RULE_EDGE + 1);
  for (const at of across) {
    for (let row = -RULE_EDGE; row <= RULE_EDGE; row++) data[at + row * width] = WHITE;
  }
  return findBlobs({ data: rules, width, height });
}

interface Axis {
  count: number;
  stride: number;
}

/** The pixels of every long run of ink along the rows, or along the columns. */
function longRuns(data: Uint8Array, lines: Axis, along: Axis, minLength: number): number[] {
  const pixels: number[] = [];
  for (let line = 0; line < lines.count; line++) {
    let length = 0;
    for (let step = 0, at = line * lines.stride; step <= along.count; step++, at += along.stride) {
      if (step < along.count && (data[at] ?? WHITE) < RULE_THRESHOLD) length++;
      else {
        if (length >= minLength) for (; length > 0; length--) pixels.push(at - length * along.stride);
        length = 0;
      }
    }
  }
  return pixels;
}
