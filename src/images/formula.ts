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
/** A formula that would have to shrink more than this could not be read, even zoomed in. */
const MAX_SHRINK = 5;

const MAX_FORMULAS = 60;
/** With more words the picture grows so tall that a phone shrinks it. */
const MAX_PROSE = 400;

interface Word extends Box {
  /** Space before it, unless it begins a line. */
  gap: number;
}

interface Paragraph {
  words: Word[];
  centred: boolean;
}

/**
 * Draws the formulas of a card's side, among its words where the type has their letters and alone otherwise.
 * Gives nothing if no formula can be drawn.
 */
export async function drawFormulas({ text, theme }: { text: string; theme: Theme }): Promise<Uint8Array | undefined> {
  const formulas = findFormulas(text);
  if (formulas.length === 0) return undefined;
  const typeset = await createTypesetter();
  const drawn = formulas.slice(0, MAX_FORMULAS).map((formula) => setFormula(formula, typeset));
  if (drawn.every((words) => words.length === 0)) return undefined;
  const isFirstOfItsKind = (at: number): boolean => formulas.findIndex(({ tex }) => tex === formulas[at]?.tex) === at;
  const alone = drawn
    .filter((words, at) => words.length > 0 && isFirstOfItsKind(at))
    .map((words) => ({ words, centred: true }));
  const paragraphs = amongWords(text, formulas, drawn, typeset) ?? alone;
  return paint(paragraphs.flatMap(wrap), theme);
}

/** One box, or several if it is too wide for a line and has places to break. None if it cannot be drawn. */
function setFormula({ tex }: Formula, typeset: Typesetter): Word[] {
  // Numbered equations have no width of their own, and the numbers mean nothing on a card.
  const source = tex.replace(/\\tag\*?\{[^{}]*\}/g, '');
  const hasRows = source.includes('\\\\') && !source.includes('\\begin');
  const whole = typeset(hasRows ? `\\begin{gathered}${source}\\end{gathered}` : source, true);
  if (!whole) return [];
  const pieces = whole.width > LINE_WIDTH * 1.15 ? breakable(source).map((piece) => typeset(piece, true)) : [];
  const boxes = pieces.length > 1 && pieces.every((box) => box !== undefined) ? pieces : [whole];
  const isReadable = (box: Box): boolean =>
    box.width <= LINE_WIDTH * MAX_SHRINK && ((box.ascent + box.descent) * FONT_SIZE) / 1000 < MAX_HEIGHT - 2 * MARGIN;
  return boxes.every(isReadable) ? boxes.map((box) => ({ ...box, gap: 0 })) : [];
}

const OPENS = /^(?:\{|\\left|\\begin)$/;
const CLOSES = /^(?:\}|\\right|\\end)$/;
const BREAKS = /^(?:[=+<>-]|\\(?:leq?|geq?|approx|equiv|implies|iff|Rightarrow|q?quad))$/;

/** Cuts before each relation, plus and minus that is not inside a group. */
function breakable(tex: string): string[] {
  const pieces: string[] = [];
  let piece = '';
  let depth = 0;
  for (const token of tex.match(/\\[a-zA-Z]+|\\?[^]/g) ?? []) {
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token)) depth--;
    else if (depth === 0 && BREAKS.test(token) && /[^\s^_=(,{]\s*$/.test(piece.slice(-8))) {
      pieces.push(piece);
      // The empty group keeps the space around the sign.
      piece = '{}';
    }
    piece += token;
  }
  return [...pieces, piece];
}

const plainPunctuation = (text: string): string =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, '-');

/** Notes that were wrapped for an editor break their lines in mid-sentence. */
const unwrapped = (text: string): string => text.replace(/(?<=^|[a-z,-])\n(?=[a-z(])/g, ' ');

/** The side as it reads, or nothing if it is long, holds code, or has letters or a formula that cannot be set. */
function amongWords(text: string, formulas: Formula[], drawn: Word[][], typeset: Typesetter): Paragraph[] | undefined {
  const starts = [0, ...formulas.map(({ end }) => end)];
  const between = starts.map((start, at) => unwrapped(plainPunctuation(text.slice(start, formulas[at]?.start))));
  const prose = between.join('');
  const allDrawn = drawn.length === formulas.length && drawn.every((words) => words.length > 0);
  if (!allDrawn || prose.length > MAX_PROSE || prose.trim() === '' || /[^ -~\s]|[`|\\]/.test(prose)) return undefined;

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
    const clings = word.gap === 0 && word.width < 600;
    if (line && (clings || widthOf([...line.words, word]) <= LINE_WIDTH)) line.words.push(word);
    else lines.push({ words: [word], centred });
  }
  return lines;
}

function paint(lines: Paragraph[], theme: Theme): Uint8Array {
  const palette = PALETTES[theme];
  const rows: string[] = [];
  let height = 0;
  for (const { words, centred } of lines) {
    const width = widthOf(words);
    // A formula on its own is drawn larger, if there is room.
    const isSmall = words.every(({ ascent, descent }) => ascent + descent < LINE_WIDTH / 2);
    const zoom = Math.min(lines.length === 1 && centred && isSmall ? 1.6 : 1, LINE_WIDTH / width);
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
    [`<g color="${palette.ink}" transform="translate(0 ${(full - height) / 2})">`, ...rows, '</g>'],
    full,
    palette,
  );
}
