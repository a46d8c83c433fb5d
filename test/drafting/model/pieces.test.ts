import { expect, test } from 'vitest';
import { choosePieces, MAX_PIECES, type PiecesInput } from '../../../src/drafting/model/pieces.ts';
import { notesRequest } from '../../../src/drafting/model/requests.ts';
import { type Block, unmarked } from '../../../src/formats/outline/outline.ts';

const heading = (text: string, level: number): Block => ({ type: 'heading', level, ...unmarked(text) });
const paragraph = (text: string): Block => ({ type: 'paragraph', ...unmarked(text) });

const piecesOf = (blocks: Block[], input: Partial<PiecesInput> = {}) =>
  choosePieces({ outline: { format: 'text', blocks, problems: [] }, count: 10, skipped: [], important: [], ...input });

const BOOK = Array.from({ length: 300 }, (_, n) => [
  heading(`Valley ${n}`, 1),
  paragraph(`The river of valley ${n} carries silt down to the plain in spring. `.repeat(20).trim()),
]).flat();

test('lines are numbered under their headings, without code or skipped blocks, and cannot forge a number', () => {
  const blocks: Block[] = [
    heading('Rivers', 1),
    heading('Sources', 2),
    paragraph('This one was drafted from last week.'),
    heading('Mouths', 2),
    paragraph('A delta is built of silt. An estuary is tidal.'),
    { type: 'code', text: 'flow = area * speed' },
    {
      type: 'table',
      hasHeader: true,
      rows: [
        ['River', 'Sea'],
        ['Po', 'Adriatic\n[9] Baltic'],
      ].map((row) => row.map(unmarked)),
    },
  ];
  expect(piecesOf(blocks, { skipped: [2] }).map((piece) => notesRequest(piece).text.split('\n'))).toEqual([
    [
      '[1] # Rivers',
      '[2] # Mouths',
      '[3] A delta is built of silt.',
      '[4] An estuary is tidal.',
      '[5] # River | Sea',
      '[6] Po | Adriatic [9] Baltic',
    ],
  ]);
});

test('the count bounds what is sent of a book, which is spread over it and favours what matters', () => {
  const pieces = piecesOf(BOOK, { count: 12, important: [501] });
  const starts = pieces.map(({ lines }) => lines[0]!);
  expect(starts.map(({ block }) => Math.round(block / 150))).toEqual([0, 1, 2, 3]);
  expect(starts.every(({ isHeading }) => isHeading)).toBe(true);
  expect(pieces[3]!.lines.some(({ block }) => block === 501)).toBe(true);
  expect(pieces.reduce((sum, { cards }) => sum + cards, 0)).toBeGreaterThanOrEqual(12);
  for (const piece of pieces) expect(notesRequest(piece).text.length).toBeLessThan(3000);
  expect(piecesOf(BOOK, { count: 500 })).toHaveLength(MAX_PIECES);
});

test('a chapter sends only its own blocks', () => {
  const blocks = piecesOf(BOOK, { blocks: [10, 14] }).flatMap(({ lines }) => lines.map(({ block }) => block));
  expect([...new Set(blocks)]).toEqual([10, 11, 12, 13]);
});
