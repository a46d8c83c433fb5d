import { MB } from '../lib/limits.ts';
import { formatNumber, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { finish } from './finish.ts';
import type { FileInput, ParsedFile } from './format.ts';
import { binaryReaders, textReaders } from './readers.ts';
import { openSource } from './source.ts';
import { checkTextPrefix } from './text-prefix.ts';
import { emptyFile, unreadableKind } from './unreadable.ts';

/** Reads a file of any known format. Throws a `FileError` when it cannot be read at all, or holds no cards. */
export async function readFile(input: FileInput): Promise<ParsedFile> {
  const { bytes, limits } = input;
  if (bytes.length > limits.uploadBytes) {
    const megabytes = formatNumber(limits.uploadBytes / MB, { maximumSignificantDigits: 3 });
    throw new FileError(t('read-over-upload-limit', { megabytes }));
  }
  if (bytes.length === 0) throw emptyFile();

  const source = openSource(input);
  if (source.text()?.trim() === '') throw emptyFile();
  const binary = binaryReaders.find((candidate) => candidate.accepts(source));
  if (!binary) await checkTextPrefix(source);
  const reader = binary ?? textReaders.find((candidate) => candidate.accepts(source));
  if (!reader) throw unreadableKind(source);
  const parsed = await reader.read(source);
  if (parsed.isProse) return parsed;

  const decoded = source.decoded();
  if (decoded?.guess) parsed.guesses.push(decoded.guess);
  if (decoded?.problems) parsed.problems = decoded.problems.concat(parsed.problems);
  return finish(parsed, input);
}
