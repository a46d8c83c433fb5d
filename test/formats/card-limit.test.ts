import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseMarkup } from '../../src/formats/markup.ts';
import { textReaders } from '../../src/formats/readers.ts';
import { FileError } from '../../src/protocol/refusal.ts';
import { docx, paragraph, xlsx } from './documents.ts';
import { read } from './helpers.ts';

vi.mock('../../src/formats/markup.ts', { spy: true });

const LIMIT = 2000;
const limits = { importCards: LIMIT, sideLength: 200 };

type Pair = [string, string];

const pairs = (count: number): Pair[] =>
  Array.from({ length: count }, (_, at) => [`word ${at.toString(36)}x`, `the meaning of ${at.toString(36)}x`]);

const each =
  (line: (front: string, back: string) => string, head = '', tail = '') =>
  (cards: Pair[]): string =>
    head + cards.map((card) => line(...card)).join('') + tail;

const TEXTS: Record<string, (cards: Pair[]) => string> = {
  'list.csv': each((front, back) => `${front},${back}\n`),
  'quoted.csv': each((front, back) => `"${front}","${back}\nand, more"\n`),
  'list.tsv': each((front, back) => `${front}\t${back}\n`),
  'dashes.txt': each((front, back) => `${front} - ${back}\n`),
  'one-line.txt': each((front, back) => `${front}\t${back};`),
  'labels.md': each((front, back) => `Q: ${front}\nA: ${back}\n\n`),
  'table.md': each((front, back) => `| ${front} | ${back} |\n`, '| Front | Back |\n|---|---|\n'),
  'export.md': each((front, back) => `Q: ${front}\nA: ${back}\n\n`, '---\nformat: deckhand\n---\n'),
  'anki.txt': each((front, back) => `${front}\t"${back}\nand\nmore"\n`, '#separator:tab\n'),
  'list.json': (cards) => JSON.stringify(cards.map(([question, answer]) => ({ question, answer: `"${answer}", ]` }))),
  'nested.json': (cards) => JSON.stringify({ cards: cards.map(([front, back]) => ({ front, back })) }, null, 1),
  'lines.json': each((front, back) => `${JSON.stringify({ front, back })}\n`),
  'list.xml': each((front, back) => `<item><front>${front}</front><back>${back}</back></item>\n`, '<all>', '</all>'),
};

const DOCUMENTS: Record<string, (cards: Pair[]) => Uint8Array> = {
  'list.xlsx': (cards) => xlsx({ Words: cards }),
  'list.docx': (cards) => docx(cards.map(([front, back]) => paragraph(`${front} - ${back}`)).join('')),
};

const tooMany = {
  constructor: FileError,
  message: expect.stringMatching(/^read-too-many-cards/) as unknown,
  text: { args: { limit: LIMIT } },
};
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

afterEach(() => vi.restoreAllMocks());

describe('a file far past the card limit', () => {
  it.each(Object.entries(TEXTS))('%s is refused when readers have seen only its start', async (name, write) => {
    const asked = textReaders.map((reader) => vi.spyOn(reader, 'offer'));
    await expect(read(write(pairs(20 * LIMIT)), { name, limits })).rejects.toMatchObject(tooMany);
    const texts = new Set(asked.flatMap((spy) => spy.mock.calls.map(([source]) => source.text() ?? '')));
    expect(texts.size).toBeGreaterThan(0);
    expect(sum([...texts].map((text) => text.length))).toBeLessThan(write(pairs(4 * LIMIT)).length);
  });

  it.each(Object.entries(DOCUMENTS))('%s is refused when only its start has been parsed', async (name, write) => {
    async function parsedToRefuse(count: number): Promise<number> {
      vi.mocked(parseMarkup).mockClear();
      await expect(read(write(pairs(count)), { name, limits })).rejects.toMatchObject(tooMany);
      return sum(vi.mocked(parseMarkup).mock.calls.map(([text]) => text.length));
    }
    expect(await parsedToRefuse(8 * LIMIT)).toBeLessThan(3 * (await parsedToRefuse(LIMIT + 1)));
  });
});

describe('a file within the card limit', () => {
  it.each(Object.entries({ ...TEXTS, ...DOCUMENTS }))('%s is read whole at exactly the limit', async (name, write) => {
    const cards = pairs(LIMIT);
    const { notes } = await read(write(cards), { name, limits });
    expect(notes.map(({ front }) => front)).toEqual(cards.map(([front]) => front));
    await expect(read(write(pairs(LIMIT + 1)), { name, limits })).rejects.toMatchObject(tooMany);
  });

  it.each([
    ['blank lines', '\n'.repeat(200)],
    ['empty rows', ',\n'.repeat(60)],
    ['rows with no answer', 'a word with no answer,\n'.repeat(8)],
  ])('is not refused for its %s', async (_, filler) => {
    const text = each((front, back) => `${front},${back}\n${filler}`, 'Front,Back\n')(pairs(LIMIT));
    expect((await read(text, { name: 'list.csv', limits, separator: 'comma' })).notes).toHaveLength(LIMIT);
  });

  it('is not refused for a long list of other things ahead of its cards', async () => {
    const history = pairs(10 * LIMIT).map(([seen, place]) => ({ seen, place }));
    const text = JSON.stringify({ history, cards: [{ question: 'uno', answer: 'one' }] });
    expect((await read(text, { limits })).notes).toMatchObject([{ front: 'uno', back: 'one' }]);
  });
});
