import { MB } from '../lib/limits.ts';
import { formatNumber, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { finish } from './finish.ts';
import type { FileInput, ParsedFile } from './format.ts';
import { binaryReaders, textReaders } from './readers.ts';
import { chooseReading, gatherReadings } from './readings/choose.ts';
import { openSource } from './source.ts';
import { checkTextPrefix } from './text-prefix.ts';
import { emptyFile, isZippedFolder, unreadableKind } from './unreadable.ts';

/**
 * Reads a file of any known format. Throws a `FileError` when it holds neither cards nor prose. `isMember` says that it
 * comes from a ZIP of files, which unpacks those inside it by itself.
 */
export async function readFile(input: FileInput, isMember = false): Promise<ParsedFile> {
  const { bytes, limits } = input;
  if (bytes.length > limits.uploadBytes) {
    const megabytes = formatNumber(limits.uploadBytes / MB, { maximumSignificantDigits: 3 });
    throw new FileError(t('read-over-upload-limit', { megabytes }));
  }
  if (bytes.length === 0) throw emptyFile();

  const source = openSource(input);
  if (source.text()?.trim() === '') throw emptyFile();
  let readings = await gatherReadings(binaryReaders, source);
  if (readings.length === 0 && isZippedFolder(bytes) && !isMember) {
    return (await import('./zip/read-cards.ts')).readZippedCards(input, (member) => readFile(member, true));
  }
  if (readings.length === 0) {
    await checkTextPrefix(source);
    readings = await gatherReadings(textReaders, source);
  }
  if (readings.length === 0) throw unreadableKind(source);
  const parsed = chooseReading(readings, input.overrides);
  if (parsed.isProse) return parsed;

  const decoded = source.decoded();
  if (decoded?.guess) parsed.guesses.push(decoded.guess);
  if (decoded?.problems) parsed.problems = decoded.problems.concat(parsed.problems);
  return finish(parsed, input);
}
