import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { type NotesFile, readNotes, type ReadNotesOptions } from '../../src/drafting/read-notes.ts';
import type { PageInput, PageReading } from '../../src/formats/ocr/read-page.ts';
import { type Outline, unmarked } from '../../src/formats/outline/outline.ts';
import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { firstKey, t } from '../../src/protocol/phrase.ts';
import { FileError } from '../../src/protocol/refusal.ts';
import { perform, type Task, type Workers } from '../../src/workers/task.ts';
import { scannedPdf } from '../support/photos.ts';

const blank = sharp({ create: { width: 600, height: 840, channels: 3, background: 'white' } }).toColourspace('b-w');
const JPEG = await blank.jpeg().toBuffer();
const photo: NotesFile = { name: 'photo.jpg', bytes: JPEG };
const pdf = (...texts: string[]): NotesFile => ({ name: 'notes.pdf', bytes: scannedPdf(JPEG, 600, 840, 0, texts) });
const TYPED = 'Rivers carry silt to the sea, where it settles in layers and in time builds a wide delta of new land.';

/** Reads with OCR's result for each page given beforehand: its paragraphs, or an error. The rest is real. */
function read(files: NotesFile[], pages: (string[] | FileError)[], options: Partial<ReadNotesOptions> = {}) {
  const workers: Workers = {
    async run<Input, Output>(task: Task<Input, Output>, input: Input) {
      if (task.pool !== 'ocr') return perform(task, input);
      const page = pages.shift();
      if (!Array.isArray(page)) throw page ?? new Error('OCR was asked for a page too many.');
      const blocks = page.map((text) => ({ type: 'paragraph' as const, ...unmarked(text) }));
      const picture = blocks.length === 0 && (input as PageInput).wantsPicture ? JPEG : undefined;
      return { blocks, unclearLines: 0, languages: ['eng'], picture } satisfies PageReading as Output;
    },
    close: async () => undefined,
  };
  return readNotes(files, { workers, limits: DEFAULT_LIMITS, ...options });
}

const textsOf = ({ blocks }: Outline) => blocks.map((block) => [block.page, 'text' in block && block.text]);
const codesOf = ({ problems }: Outline) => problems.map(({ message }) => firstKey(message));

describe('reading notes', () => {
  it('puts scanned pages among typed ones, and reports progress', async () => {
    const progress: number[][] = [];
    const outline = await read([pdf('', TYPED, '')], [['First.'], ['Last.']], {
      onProgress: (...counts) => progress.push(counts),
    });
    expect(textsOf(outline)).toEqual([
      [1, 'First.'],
      [2, TYPED],
      [3, 'Last.'],
    ]);
    expect(progress).toEqual([
      [0, 2],
      [1, 2],
      [2, 2],
    ]);
  });

  it('joins a sentence across the photos of an album, without their running head', async () => {
    const outline = await read(
      [photo, photo],
      [
        ['Geography 41', 'A delta is made of sedi-'],
        ['42 Geography', 'ment.'],
      ],
    );
    expect(textsOf(outline)).toEqual([[1, 'A delta is made of sediment.']]);
  });

  it('leaves out a book’s running heads, which differ on facing pages', async () => {
    const pages = [
      ['58 RIVERS AND COASTS', 'Silt settles.'],
      ['HOW DELTAS GROW 59', 'Land rises.'],
    ];
    expect(textsOf(await read([photo, photo], pages))).toEqual([
      [1, 'Silt settles.'],
      [2, 'Land rises.'],
    ]);
  });

  it('keeps what it can of an album, and names each photo and file that it cannot read', async () => {
    const slow = new FileError(t('worker-out-of-time', { seconds: 60 }));
    const outline = await read(
      [photo, photo, photo, { name: 'empty.txt', bytes: Buffer.from(' ') }],
      [[], ['Read.'], slow],
    );
    expect(textsOf(outline)).toEqual([[2, 'Read.']]);
    expect(codesOf(outline)).toEqual(['ocr-problem-in-file', 'ocr-unreadable-photos', 'ocr-failed-photo']);
    expect(JSON.stringify(outline.problems)).toMatch(/empty\.txt.*"items":\["1"\].*"number":"3"/);
  });

  it('asks the model only for a page that OCR cannot read', async () => {
    const transcribe = async (_: unknown, page: number) => `Written **by hand** on page ${page}.`;
    const outline = await read([photo, photo], [['Printed.'], []], { transcribe });
    expect(textsOf(outline)).toEqual([
      [1, 'Printed.'],
      [2, 'Written by hand on page 2.'],
    ]);
    expect(outline.problems).toEqual([]);
  });

  it('refuses a picture with no text, also when the model has none to give', async () => {
    const workers = { run: perform, close: async () => undefined };
    await expect(read([photo], [], { workers })).rejects.toThrow('ocr-unreadable');
    await expect(read([photo], [[]], { transcribe: async () => undefined })).rejects.toThrow('ocr-unreadable');
  });

  it('refuses too many pages before any OCR, unless most of the file is typed', async () => {
    const limits = { ...DEFAULT_LIMITS, ocrPages: 1 };
    await expect(read([photo, pdf('')], [], { limits })).rejects.toThrow('ocr-too-many-pages');
    const outline = await read([pdf(TYPED, '', `Again: ${TYPED}`, '')], [], { limits });
    expect(codesOf(outline)).toEqual(['ocr-scans-left-out']);
  });

  it('stops between pages when it is cancelled', async () => {
    const controller = new AbortController();
    const pages = [['One.'], ['Two.']];
    const reading = read([photo, photo], pages, { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    expect(pages).toEqual([['Two.']]);
  });
});
