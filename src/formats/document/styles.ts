/** A stretch of a text that stands out from the rest. */
export interface StyledRange {
  style: 'bold' | 'underline' | 'highlight' | 'colour';
  from: number;
  to: number;
  /** Of a highlight or coloured letters: `rrggbb`, or a name. */
  colour?: string;
}

export interface StyledText {
  text: string;
  styles?: StyledRange[];
}

/** Channels closer together than this, out of 255, make black, grey or white. */
const MAX_GREY_SPREAD = 40;

function channelsOf(colour: string): number[] | undefined {
  return /^[\da-f]{6}$/i.test(colour) ? [0, 2, 4].map((at) => parseInt(colour.slice(at, at + 2), 16)) : undefined;
}

export function isGrey(colour: string): boolean {
  const channels = channelsOf(colour);
  if (!channels) return /^(?:auto|black|white|gr[ae]y|)$/i.test(colour);
  return Math.max(...channels) - Math.min(...channels) < MAX_GREY_SPREAD;
}

export function isGreen(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour) ?? [];
  return /green|lime/i.test(colour) || (green > red && green > blue);
}

export const shiftStyles = (styles: StyledRange[] = [], by: number): StyledRange[] =>
  styles.map((range) => ({ ...range, from: range.from + by, to: range.to + by }));

/** The styles of a part of a text, counted from that part's start. */
export const sliceStyles = (styles: StyledRange[] = [], from: number, to = Infinity): StyledRange[] =>
  styles
    .filter((range) => range.to > from && range.from < to)
    .map((range) => ({ ...range, from: Math.max(range.from, from) - from, to: Math.min(range.to, to) - from }));
