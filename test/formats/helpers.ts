import { checkReport } from '../../src/formats/check.ts';
import type { FileLimits, Overrides, ParsedFile } from '../../src/formats/format.ts';
import { readFile } from '../../src/formats/read.ts';
import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import { firstKey, type Localizable } from '../../src/protocol/phrase.ts';
import { FileError } from '../../src/protocol/refusal.ts';

interface Options extends Overrides {
  name?: string;
  limits?: Partial<FileLimits>;
}

export function read(
  content: string | Uint8Array,
  { name = '', limits, ...overrides }: Options = {},
): Promise<ParsedFile> {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readFile({ name, bytes, overrides, limits: { ...DEFAULT_LIMITS, ...limits } });
}

/** Each card as `front → back`. */
export const cardsOf = (parsed: ParsedFile): string[] =>
  checkReport(parsed, '').cards.map(({ front, back }) => `${front} → ${back}`);

export const cards = async (content: string | Uint8Array, options?: Options): Promise<string[]> =>
  cardsOf(await read(content, options));

/** The keys of the problems and guesses that would make the import wait for the user. */
export function doubts({ problems, guesses }: ParsedFile): (string | undefined)[] {
  const serious = [...problems.filter(({ minor }) => !minor), ...guesses.filter(({ doubtful }) => doubtful)];
  return serious.map(({ message }) => firstKey(message));
}

export const problemKeys = ({ problems }: ParsedFile) => problems.map(({ message }) => firstKey(message));

export const inEnglish = (text: Localizable): string => localizePlain(text, 'en');

export const linesNamed = ({ problems }: ParsedFile): number[] => problems.flatMap(({ line }) => line ?? []);

/** The problems in English, to check that they show the file's own text or a figure. */
export const problemText = ({ problems }: ParsedFile): string =>
  problems.map(({ message }) => inEnglish(message)).join('\n');

/** The error with which a read is refused. Fails if the file is read. */
export async function refusalOf(pending: Promise<ParsedFile>): Promise<FileError> {
  try {
    await pending;
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
  throw new Error('The file was read');
}

export const refusalCode = async (content: string | Uint8Array, options?: Options): Promise<string> =>
  (await refusalOf(read(content, options))).message;

export const refusalText = async (content: string | Uint8Array, options?: Options): Promise<string> =>
  inEnglish((await refusalOf(read(content, options))).text);
