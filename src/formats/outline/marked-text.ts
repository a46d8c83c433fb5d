import { htmlToText } from '../html.ts';
import type { Mark, MarkedText } from './outline.ts';

export type Style = Mark['style'];

/** A stretch of text in one set of styles. */
export interface Run {
  text: string;
  styles: readonly Style[];
}

// eslint-disable-next-line no-control-regex -- characters that show nothing
const INVISIBLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\xad\u200b\u2060\ufeff]/g;

/** Joins runs, with single spaces and no blank line. Tabs stay, as they divide a word from its meaning. */
export function fromRuns(runs: readonly Run[]): MarkedText {
  const parts: string[] = [];
  const marks: Mark[] = [];
  const open = new Map<Style, Mark>();
  let length = 0;
  let gap = '';
  for (const run of runs) {
    const text = run.text.replace(INVISIBLE, '').replace(/\s+/g, collapse);
    const words = text.trim();
    gap += text.slice(0, text.length - text.trimStart().length);
    if (gap.length > 1) gap = collapse(gap);
    if (words === '') continue;
    const before = length > 0 ? gap : '';
    const start = length + before.length;
    length = start + words.length;
    parts.push(before, words);
    for (const style of open.keys()) if (!run.styles.includes(style) || /[\n\t]/.test(gap)) open.delete(style);
    for (const style of run.styles) {
      const mark = open.get(style) ?? { start, end: length, style };
      if (!open.has(style)) marks.push(mark);
      mark.end = length;
      // Two links side by side name two notes.
      if (style !== 'link') open.set(style, mark);
    }
    gap = text.slice(text.trimEnd().length);
  }
  return { text: parts.join(''), marks };
}

const collapse = (space: string): string => (space.includes('\n') ? '\n' : space.includes('\t') ? '\t' : ' ');

export const tidy = (text: string): MarkedText => fromRuns([{ text, styles: [] }]);

/** A part of the text, trimmed, with the marks that fall in it. */
export function sliceText({ text, marks }: MarkedText, from: number, to = text.length): MarkedText {
  const part = text.slice(from, to);
  const start = to - part.trimStart().length;
  const kept = part.trim();
  const moved = marks.map((mark) => ({
    ...mark,
    start: Math.max(mark.start - start, 0),
    end: Math.min(mark.end - start, kept.length),
  }));
  return { text: kept, marks: moved.filter((mark) => mark.start < mark.end) };
}

export function joinTexts(texts: readonly MarkedText[], separator: string): MarkedText {
  const filled = texts.filter(({ text }) => text !== '');
  const marks: Mark[] = [];
  let at = 0;
  for (const part of filled) {
    for (const mark of part.marks) marks.push({ ...mark, start: mark.start + at, end: mark.end + at });
    at += part.text.length + separator.length;
  }
  return { text: filled.map(({ text }) => text).join(separator), marks };
}

/** The runs of each line. */
export function splitRuns(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const { text, styles } of runs) {
    for (const [at, part] of text.split('\n').entries()) {
      if (at > 0) lines.push([]);
      lines.at(-1)?.push({ text: part, styles });
    }
  }
  return lines;
}

/** Cuts a text before each further line that passes the test. */
export function splitBefore(whole: MarkedText, test: (line: string) => boolean): MarkedText[] {
  if (!whole.text.includes('\n')) return [whole];
  const starts = [...whole.text.matchAll(/(?<=\n).+/g)].filter(([line]) => test(line)).map(({ index }) => index);
  let next = 0;
  return [0, ...starts].map((start, at) => {
    const end = starts[at] ?? whole.text.length;
    const first = next;
    while ((whole.marks[next]?.start ?? end) < end) next++;
    return sliceText({ text: whole.text, marks: whole.marks.slice(first, next) }, start, end);
  });
}

export const textOfRuns = (runs: readonly Run[]): string => runs.map(({ text }) => text).join('');

/** One mark of the style covers all of the text, but for a number before it and punctuation after it. */
export function isAllIn(style: Style, { text, marks }: MarkedText): boolean {
  const mark = marks.find((candidate) => candidate.style === style);
  return mark !== undefined && !/\p{L}/u.test(text.slice(0, mark.start)) && !/[\p{L}\p{N}]/u.test(text.slice(mark.end));
}

/** Such as `x²` and `H₂O`. */
export function raisedOrLowered(text: string, position: 'sub' | 'sup'): string {
  return /^[^<&]+$/.test(text) ? htmlToText(`<${position}>${text}</${position}>`, { nesting: 1 }).text : text;
}
