import type { Span } from './spans.ts';

/** A span that has to be split starts in a new part if less than this share of the current one is free. */
const MIN_FREE_SHARE = 0.25;

const graphemes = new Intl.Segmenter();

/**
 * Splits spans into parts that each measure at most `limit`, losing nothing. It breaks between spans where it can,
 * then at a line, then at a word, and keeps a character whole. `measure` gives a span's length on the platform.
 */
export function splitSpans(
  spans: readonly Span[],
  limit: number,
  measure = (span: Span): number => span.text.length,
): Span[][] {
  const parts: Span[][] = [];
  let part: Span[] = [];
  let room = limit;
  const close = (): void => {
    if (part.length > 0) parts.push(part);
    part = [];
    room = limit;
  };
  for (let span of spans) {
    if (measure(span) > room && (measure(span) <= limit || room < limit * MIN_FREE_SHARE)) close();
    while (measure(span) > room && span.text.length > 1) {
      const at = breakPoint(span, room, measure);
      part.push(slice(span, 0, at));
      close();
      span = slice(span, at);
    }
    part.push(span);
    room -= measure(span);
  }
  close();
  return parts;
}

function slice(span: Span, from: number, to?: number): Span {
  return { ...span, text: span.text.slice(from, to) };
}

function breakPoint(span: Span, room: number, measure: (span: Span) => number): number {
  const text = span.text;
  let fits = 1;
  for (let tooLong = text.length; tooLong - fits > 1;) {
    const middle = (fits + tooLong) >> 1;
    if (measure(slice(span, 0, middle)) <= room) fits = middle;
    else tooLong = middle;
  }
  for (const gap of ['\n', ' ']) {
    const at = text.lastIndexOf(gap, fits - 1) + 1;
    if (at > fits / 2) return at;
  }
  const whole = graphemes.segment(text).containing(fits)?.index ?? 0;
  if (whole > 0) return whole;
  return fits > 1 && /[\udc00-\udfff]/.test(text.charAt(fits)) ? fits - 1 : fits;
}
