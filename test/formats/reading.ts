import { checkReport } from '../../src/formats/check.ts';
import type { FileLimits, Overrides, ParsedFile } from '../../src/formats/format.ts';
import { readFile } from '../../src/formats/read.ts';
import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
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
export const cardsOf = (reading: ParsedFile): string[] =>
  checkReport(reading, '').cards.map(({ front, back }) => `${front} → ${back}`);

export const cards = async (content: string | Uint8Array, options?: Options): Promise<string[]> =>
  cardsOf(await read(content, options));

/** What would hold the import for the user to look at. */
export function doubts({ problems, guesses }: ParsedFile): string[] {
  return [...problems.filter(({ minor }) => !minor), ...guesses.filter(({ doubtful }) => doubtful)].map(({ message }) =>
    localizePlain(message, 'en'),
  );
}

export const linesNamed = ({ problems }: ParsedFile): number[] => problems.flatMap(({ line }) => line ?? []);

export const messages = ({ problems }: ParsedFile): string =>
  problems.map(({ message }) => localizePlain(message, 'en')).join('\n');

export async function refusal(content: string | Uint8Array, options?: Options): Promise<string> {
  try {
    return `read as ${(await cards(content, options)).join(' | ')}`;
  } catch (error) {
    if (error instanceof FileError) return localizePlain(error.text, 'en');
    throw error;
  }
}
