/** What the operator allows. Past a limit, the answer is a refusal that names it. */
export interface Limits {
  uploadBytes: number;
  unpackedBytes: number;
  importCards: number;
  accountCards: number;
  /** Characters on one side of a card. */
  sideLength: number;
  /** Levels of nesting in a file. */
  nesting: number;
  pdfPages: number;
  mediaBytes: number;
  /** In one photo, or one picture of a scanned PDF. */
  photoPixels: number;
  /** Photos and scanned pages in one upload. */
  ocrPages: number;
  /** Tesseract's names for the languages that photos may be in, such as `eng`. */
  ocrLanguages: string[];
  /** Commands that one chat user may send at once, before `commandsPerSecond` applies. */
  commandBurst: number;
  commandsPerSecond: number;
  /** Time and memory for one job in a worker: reading a file, writing one, drawing, fitting. */
  workerSeconds: number;
  workerBytes: number;
}

export const MB = 1024 * 1024;
export const MEGAPIXEL = 1_000_000;

export const DEFAULT_LIMITS: Limits = {
  uploadBytes: 50 * MB,
  unpackedBytes: 250 * MB,
  importCards: 100_000,
  accountCards: 500_000,
  sideLength: 20_000,
  nesting: 100,
  pdfPages: 1000,
  mediaBytes: 500 * MB,
  photoPixels: 70 * MEGAPIXEL,
  ocrPages: 30,
  ocrLanguages: ['eng'],
  commandBurst: 60,
  commandsPerSecond: 5,
  workerSeconds: 60,
  workerBytes: 1024 * MB,
};
