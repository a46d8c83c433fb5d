import { findFormulas, type Formula } from './formula-syntax.ts';
import { toPng, WIDTH } from './png.ts';
import { PALETTES, type Theme } from './theme.ts';
import { type Box, createTypesetter, type Typesetter } from './typeset.ts';

/** Pixels. */
const FONT_SIZE = 38;
const MARGIN = 32;
/** Chat apps crop or shrink a picture that is much wider or taller than this allows. */
const MIN_HEIGHT = 200;
const MAX_HEIGHT = 2400;

/** Thousandths of an em, as boxes are measured. */
const LINE_WIDTH = ((WIDTH - 2 * MARGIN) / FONT_SIZE) * 1000;
const SPACE = 280;
const LINE_GAP = 350;
const MIN_ASCENT = 750;
const MIN_DESCENT = 250;
const MAX_PUNCTUATION_WIDTH = 600;

const SINGLE_FORMULA_ZOOM = 1.6;
/** A formula that is too wide by up to this factor is shrunk to fit. A wider one is split, where it can be. */
const MAX_SHRINK_UNSPLIT = 1.15;
/** A formula that would have to shrink more than this could not be read, even zoomed in. */
const MAX_SHRINK = 5;

const MAX_FORMULAS = 60;
/** With more characters the picture grows so tall that a phone shrinks it. */
const MAX_PROSE_LENGTH = 400;

interface Word extends Box {
  /** Space before it, unless it begins a line. */
  gap: number;
}

interface Paragraph {
  words: Word[];
  centred: boolean;
}

/**
 * Draws the formulas of a card's side, together with its prose if the maths font can draw that.
 * Gives nothing if no formula can be drawn.
 */
export async function drawFormulas({ text, theme }: { text: string; theme: Theme }): Promise<Uint8Array | undefined> {
  const formulas = findFormulas(text);
  if (formulas.length === 0) return undefined;
  const typeset = await createTypesetter();
  const drawn = formulas.slice(0, MAX_FORMULAS).map((formula) => typesetFormula(formula, typeset));
  if (drawn.every((words) => words.length === 0)) return undefined;
  const isFirstOccurrence = (at: number): boolean => formulas.findIndex(({ tex }) => tex === formulas[at]?.tex) === at;
  const formulasOnly = drawn
    .filter((words, at) => words.length > 0 && isFirstOccurrence(at))
    .map((words) => ({ words, centred: true }));
  const paragraphs = layOutWithProse(text, formulas, drawn, typeset) ?? formulasOnly;
  return renderLines(paragraphs.flatMap(wrap), theme);
}

/** One box, or several if it is too wide for a line and has places to break. None if it cannot be drawn. */
function typesetFormula({ tex }: Formula, typeset: Typesetter): Word[] {
  // Numbered equations have no width of their own, and the numbers mean nothing on a card.
  const source = tex.replace(/\\tag\*?\{[^{}]*\}/g, '');
  const hasRows = source.includes('\\\\') && !source.includes('\\begin');
  const whole = typeset(hasRows ? `\\begin{gathered}${source}\\end{gathered}` : source, true);
  if (!whole) return [];
  const segments =
    whole.width > LINE_WIDTH * MAX_SHRINK_UNSPLIT
      ? splitAtOperators(source).map((segment) => typeset(segment, true))
      : [];
  const boxes = segments.length > 1 && segments.every((box) => box !== undefined) ? segments : [whole];
  const isReadable = (box: Box): boolean =>
    box.width <= LINE_WIDTH * MAX_SHRINK && ((box.ascent + box.descent) * FONT_SIZE) / 1000 < MAX_HEIGHT - 2 * MARGIN;
  return boxes.every(isReadable) ? boxes.map((box) => ({ ...box, gap: 0 })) : [];
}

const OPENS = /^(?:\{|\\left|\\begin)$/;
const CLOSES = /^(?:\}|\\right|\\end)$/;
const BREAKS = /^(?:[=+<>-]|\\(?:leq?|geq?|approx|equiv|implies|iff|Rightarrow|q?quad))$/;

/** Cuts before each relation, plus and minus that is not inside a group. */
function splitAtOperators(tex: string): string[] {
  const segments: string[] = [];
  let segment = '';
  let depth = 0;
  for (const token of tex.match(/\\[a-zA-Z]+|\\?[^]/g) ?? []) {
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token)) depth--;
    else if (depth === 0 && BREAKS.test(token) && /[^\s^_=(,{]\s*$/.test(segment.slice(-8))) {
      segments.push(segment);
      // The empty group keeps the space around the sign.
      segment = '{}';
    }
    segment += token;
  }
  return [...segments, segment];
}

const toAsciiPunctuation = (text: string): string =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, '-');

/** Notes that were wrapped for an editor break their lines in mid-sentence. */
const joinWrappedLines = (text: string): string => text.replace(/(?<=^|[a-z,-])\n(?=[a-z(])/g, ' ');

/** The side's prose with its formulas in place. Undefined if it is long, holds code or cannot all be typeset. */
function layOutWithProse(
  text: string,
  formulas: Formula[],
  drawn: Word[][],
  typeset: Typesetter,
): Paragraph[] | undefined {
  const starts = [0, ...formulas.map(({ end }) => end)];
  const between = starts.map((start, at) =>
    joinWrappedLines(toAsciiPunctuation(text.slice(start, formulas[at]?.start))),
  );
  const prose = between.join('');
  const allDrawn = drawn.length === formulas.length && drawn.every((words) => words.length > 0);
  if (!allDrawn || prose.length > MAX_PROSE_LENGTH || prose.trim() === '' || /[^ -~\s]|[`|\\]/.test(prose))
    return undefined;

  const paragraphs: Paragraph[] = [];
  let words: Word[] = [];
  let gap = 0;
  const endParagraph = (centred: boolean): void => {
    paragraphs.push({ words, centred });
    words = [];
  };
  const add = (box: Box | undefined): void => {
    if (box) words.push({ ...box, gap });
    gap = 0;
  };
  between.forEach((part, at) => {
    for (const token of part.match(/\s+|\S+/g) ?? []) {
      if (token.includes('\n')) endParagraph(false);
      else if (token.trim() === '') gap = SPACE;
      else add(typeset(`\\text{${token.replace(/[{}$]/g, '\\$&').replace(/^"(?=\w)/, '“')}}`, false));
    }
    const display = formulas[at]?.display;
    if (display) endParagraph(false);
    drawn[at]?.forEach(add);
    if (display) endParagraph(true);
  });
  endParagraph(false);
  return paragraphs;
}

const widthOf = (words: Word[]): number =>
  words.reduce((sum, word, at) => sum + word.width + (at > 0 ? word.gap : 0), 0);

/** A paragraph as lines. A full stop stays with the formula that it follows. */
function wrap({ words, centred }: Paragraph): Paragraph[] {
  const lines: Paragraph[] = [];
  for (const word of words) {
    const line = lines.at(-1);
    const isTrailingPunctuation = word.gap === 0 && word.width < MAX_PUNCTUATION_WIDTH;
    if (line && (isTrailingPunctuation || widthOf([...line.words, word]) <= LINE_WIDTH)) line.words.push(word);
    else lines.push({ words: [word], centred });
  }
  return lines;
}

function renderLines(lines: Paragraph[], theme: Theme): Uint8Array {
  const palette = PALETTES[theme];
  const rows: string[] = [];
  let height = 0;
  for (const { words, centred } of lines) {
    const width = widthOf(words);
    // A formula on its own is drawn larger, if there is room.
    const isSmall = words.every(({ ascent, descent }) => ascent + descent < LINE_WIDTH / 2);
    const zoom = Math.min(lines.length === 1 && centred && isSmall ? SINGLE_FORMULA_ZOOM : 1, LINE_WIDTH / width);
    const scale = (FONT_SIZE / 1000) * zoom;
    const top = rows.length === 0 ? 0 : height + (LINE_GAP * FONT_SIZE) / 1000;
    const baseline = top + Math.max(MIN_ASCENT, ...words.map(({ ascent }) => ascent)) * scale;
    const bottom = baseline + Math.max(MIN_DESCENT, ...words.map(({ descent }) => descent)) * scale;
    if (bottom > MAX_HEIGHT) break;
    const left = centred || lines.length === 1 ? (WIDTH - width * scale) / 2 : MARGIN;
    const placed = words.map(
      (word, at) => `<g transform="translate(${widthOf(words.slice(0, at + 1)) - word.width})">${word.svg}</g>`,
    );
    rows.push(`<g transform="translate(${left} ${baseline}) scale(${scale})">${placed.join('')}</g>`);
    height = bottom;
  }
  const full = Math.max(MIN_HEIGHT, height + 2 * MARGIN);
  return toPng(
    [`<g color="${palette.foreground}" transform="translate(0 ${(full - height) / 2})">`, ...rows, '</g>'],
    full,
    palette,
  );
}
