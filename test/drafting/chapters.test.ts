import { describe, expect, it } from 'vitest';
import { chaptersOf } from '../../src/drafting/chapters.ts';
import { type Block, unmarked } from '../../src/formats/outline/outline.ts';

const heading = (level: number, text: string): Block => ({ type: 'heading', level, ...unmarked(text) });
const prose = (length: number): Block => ({ type: 'paragraph', ...unmarked('x'.repeat(length)) });
const chaptersIn = (...blocks: Block[]) => chaptersOf({ format: 'text', blocks, problems: [] });
const book = (length: number) => ['Air', 'Sea', 'Ice'].flatMap((title) => [heading(2, title), prose(length)]);

describe('the chapters of a book', () => {
  it('are at the highest level that divides it, without the front matter', () => {
    expect(chaptersIn(heading(1, 'Weather'), heading(2, 'Thanks'), prose(100), ...book(50_000))).toEqual([
      { title: 'Air', blocks: [3, 5], characters: 50_003 },
      { title: 'Sea', blocks: [5, 7], characters: 50_003 },
      { title: 'Ice', blocks: [7, 9], characters: 50_003 },
    ]);
  });

  it('are none in short notes, or in a long text without headings', () => {
    expect(chaptersIn(...book(5000))).toEqual([]);
    expect(chaptersIn(prose(200_000))).toEqual([]);
  });
});
