import type { Block, Outline } from '../formats/outline/outline.ts';

export interface Chapter {
  title: string;
  /** From the first block up to, but not including, the second. */
  blocks: [number, number];
  characters: number;
}

/** About 50 pages. Anything shorter is drafted whole. */
const MIN_BOOK_CHARACTERS = 120_000;
/** Less is a title page or a dedication. */
const MIN_CHAPTER_CHARACTERS = 2000;
const MIN_CHAPTERS = 3;
/** When one part is more of the book than this, the chapters are a level further down. */
const MAX_CHAPTER_SHARE = 0.6;

export function charactersOf(block: Block): number {
  if (block.type !== 'table') return block.text.length;
  return block.rows.flat().reduce((sum, cell) => sum + cell.text.length, 0);
}

function splitAt(level: number, blocks: Block[]): Chapter[] {
  const chapters: Chapter[] = [];
  for (const [index, block] of blocks.entries()) {
    if (block.type === 'heading' && block.level <= level) {
      chapters.push({ title: block.text, blocks: [index, index], characters: 0 });
    }
    const chapter = chapters.at(-1);
    if (!chapter) continue;
    chapter.blocks[1] = index + 1;
    chapter.characters += charactersOf(block);
  }
  return chapters.filter(({ characters }) => characters >= MIN_CHAPTER_CHARACTERS);
}

/** The chapters of a long book, by the highest level of heading that divides it. Other notes have none. */
export function chaptersOf({ blocks }: Outline): Chapter[] {
  const total = blocks.reduce((sum, block) => sum + charactersOf(block), 0);
  if (total < MIN_BOOK_CHARACTERS) return [];
  for (const level of [1, 2, 3]) {
    const chapters = splitAt(level, blocks);
    const sizes = chapters.map(({ characters }) => characters);
    const coversBook = sizes.reduce((sum, size) => sum + size, 0) > total / 2;
    if (coversBook && sizes.length >= MIN_CHAPTERS && sizes.every((size) => size <= total * MAX_CHAPTER_SHARE)) {
      return chapters;
    }
  }
  return [];
}
