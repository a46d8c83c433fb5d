import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import Tesseract from 'tesseract.js';
import type { Bitmap, Box } from './bitmap.ts';
import { findLanguageFile } from './languages.ts';

export interface Word extends Box {
  text: string;
  /** From 0 to 100. */
  confidence: number;
}

export interface Line {
  words: Word[];
  baselineAt: (x: number) => number;
}

/** `columns` looks for blocks of text first. `rows` reads straight across, and misses no short word of a list. */
export type Segmentation = 'columns' | 'rows';

export type Recognise = (bitmap: Bitmap, segmentation: Segmentation) => Promise<Line[]>;

const MODES = { columns: Tesseract.PSM.AUTO, rows: Tesseract.PSM.SINGLE_BLOCK };

/** Starts Tesseract for one page. It never gives memory back while it runs. */
export async function withTesseract<Result>(
  languages: string[],
  use: (recognise: Recognise) => Promise<Result>,
): Promise<Result> {
  const engine = await start(languages);
  try {
    return await use(async ({ data, width, height }, segmentation) => {
      await engine.setParameters({
        tessedit_pageseg_mode: MODES[segmentation],
        user_defined_dpi: '300',
        debug_file: '/dev/null',
      });
      const portableGreyMap = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), data]);
      const { blocks } = (await engine.recognize(portableGreyMap, {}, { text: false, blocks: true })).data;
      return (blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines.map(toLine)));
    });
  } finally {
    await engine.terminate();
  }
}

/** The library takes one folder for all languages, and without one it would download them. */
async function start(languages: string[]): Promise<Tesseract.Worker> {
  const langPath = await mkdtemp(path.join(tmpdir(), 'deckhand-ocr-'));
  try {
    for (const code of languages) {
      const file = findLanguageFile(code);
      if (!file) throw new Error(`The OCR language ${code} is not installed.`);
      await copyFile(file, path.join(langPath, `${code}.traineddata`));
    }
    return await new Promise((resolve, reject) => {
      // It tells a compressed model by its content, and reports one that it cannot load only to the handler.
      const options = { langPath, gzip: false, cacheMethod: 'none', errorHandler: reject };
      Tesseract.createWorker(withEnglishLast(languages), Tesseract.OEM.LSTM_ONLY, options).then(resolve, reject);
    });
  } finally {
    await rm(langPath, { recursive: true, force: true });
  }
}

/** Tesseract keeps the first language's reading if that is sure, and English is sure of a word without its accents. */
const withEnglishLast = (codes: string[]): string[] =>
  codes.toSorted((a, b) => Number(a === 'eng') - Number(b === 'eng'));

function toLine({ words, baseline: { x0, y0, x1, y1 } }: Tesseract.Line): Line {
  return {
    words: words
      .filter(({ text }) => text.trim() !== '')
      .map(({ text, confidence, bbox }) => ({
        text: text.trim(),
        confidence,
        left: bbox.x0,
        top: bbox.y0,
        right: bbox.x1,
        bottom: bbox.y1,
      })),
    baselineAt: (x) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0 || 1),
  };
}
