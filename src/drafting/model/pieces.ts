import type { Block, Outline } from '../../formats/outline/outline.ts';
import { sentenceSpans } from '../sentences.ts';
import { lengthInWords } from '../words.ts';

/** What a model can point at: a sentence, a heading or a table's row. */
export interface Line {
  text: string;
  block: number;
  page?: number;
  /** A heading or a table's header, which states nothing by itself. */
  isHeading?: boolean;
  /** The space between it and the sentence before, in the same block. */
  gap?: string;
}

/** One request's share of the notes. It starts with the headings that it stands under. */
export interface Piece {
  lines: Line[];
  /** How many cards to ask for. */
  cards: number;
}

export interface PiecesInput {
  outline: Outline;
  /** How many cards are wanted in all. */
  count: number;
  /** From the first block up to, but not including, the second. */
  blocks?: [from: number, to: number];
  /** Blocks that need no cards. Headings stay all the same. */
  skipped: number[];
  /** The blocks of the rules' best drafts, which show where the notes matter most. */
  important: number[];
}

/** About 600 tokens of English. A small model loses its way in more, and a failed call loses little. */
const PIECE_CHARACTERS = 2400;
const PIECE_LINES = 40;
/** Longer is no sentence, and no passage for a card. */
const MAX_LINE_CHARACTERS = 800;
const MAX_HEADING_CHARACTERS = 150;
const MIN_PIECE_WORDS = 5;
/** With more pieces than this allows, some are left out. */
const USUAL_CARDS_PER_PIECE = 3;
const MAX_CARDS_PER_PIECE = 8;
export const MAX_PIECES = 16;
/** Some cards will not pass the checks. */
const SPARE_SHARE = 0.25;

function linesOf(block: Block, index: number): Line[] {
  const place = { block: index, page: block.page };
  if (block.type === 'code' || block.type === 'heading') return [];
  if (block.type === 'table') {
    return block.rows.map((cells, row) => ({
      ...place,
      text: cells.map(({ text }) => text).join(' | '),
      isHeading: row === 0 && block.hasHeader,
    }));
  }
  return sentenceSpans(block.text).map(({ start, end }, at, spans) => ({
    ...place,
    text: block.text.slice(start, end),
    gap: at === 0 ? undefined : block.text.slice(spans[at - 1]?.end, start),
  }));
}

/** All of the notes, in pieces. */
function divide({ outline, blocks: [from, to] = [0, Infinity], skipped }: PiecesInput): Line[][] {
  const isSkipped = new Set(skipped);
  const pieces: Line[][] = [];
  let headings: (Line & { level: number })[] = [];
  let piece: Line[] = [];
  let room = 0;
  for (const [index, block] of outline.blocks.entries()) {
    if (block.type === 'heading') {
      const { text, level, page } = block;
      headings = headings.filter((above) => above.level < level);
      if (text.length <= MAX_HEADING_CHARACTERS) headings.push({ text, level, page, block: index, isHeading: true });
    }
    if (index < from || index >= to || isSkipped.has(index)) continue;
    const context: Line[] = [...headings];
    let followsPrevious = true;
    for (const line of linesOf(block, index)) {
      if (line.text.length > MAX_LINE_CHARACTERS) followsPrevious = false;
      else if (line.isHeading) context.push(line);
      else {
        if (line.text.length > room || piece.length >= PIECE_LINES) {
          pieces.push((piece = []));
          room = PIECE_CHARACTERS;
        }
        piece.push(...context.filter((heading) => !piece.includes(heading)));
        piece.push(followsPrevious ? line : { ...line, gap: undefined });
        room -= line.text.length;
        followsPrevious = true;
      }
    }
  }
  return pieces;
}

const statementsOf = (lines: Line[]): Line[] => lines.filter(({ isHeading }) => !isHeading);

const wordsIn = (lines: Line[]): number => statementsOf(lines).reduce((sum, { text }) => sum + lengthInWords(text), 0);

/** From each of `count` equal stretches of the notes, the piece with the most important blocks. */
function spread(pieces: Line[][], count: number, important: ReadonlySet<number>): Line[][] {
  const weightOf = (lines: Line[]): number =>
    new Set(lines.map(({ block }) => block).filter((block) => important.has(block))).size;
  const edge = (stretch: number): number => Math.floor((stretch * pieces.length) / count);
  return Array.from({ length: count }, (_, stretch) =>
    pieces
      .slice(edge(stretch), edge(stretch + 1))
      .reduce((best, lines) => (weightOf(lines) > weightOf(best) ? lines : best)),
  );
}

/** What to show a model, bounded by the count and not by the length of the notes. It is a worker's task. */
export function choosePieces(input: PiecesInput): Piece[] {
  const all = divide(input).filter((lines) => wordsIn(lines) >= MIN_PIECE_WORDS);
  const count = Math.min(all.length, Math.ceil(input.count / USUAL_CARDS_PER_PIECE), MAX_PIECES);
  const chosen = spread(all, count, new Set(input.important));
  const cardsPerWord = (input.count * (1 + SPARE_SHARE)) / wordsIn(chosen.flat());
  return chosen.map((lines) => ({
    lines,
    cards: Math.min(Math.ceil(cardsPerWord * wordsIn(lines)), 2 * statementsOf(lines).length, MAX_CARDS_PER_PIECE),
  }));
}
