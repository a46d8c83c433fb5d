import type { Archive } from '../archive.ts';
import { checkPrefix, conclusiveCount } from '../card-limit.ts';
import type { FileLimits, ParsedFile } from '../format.ts';

/** The parts that grow with the number of cards. */
const CONTENT = /^(?:xl\/worksheets\/[^/]+|xl\/sharedStrings|word\/document\d*)\.xml$/;
/** No row or paragraph that holds a card takes less XML than this. */
const CARD_BYTES = 30;
/** A small part is kept whole. */
const MIN_PART_BYTES = 4096;

/** Gives a Word or Excel file back with its content unpacked, unless the start of that alone is past the card limit. */
export async function withinLimit(
  archive: Archive,
  limits: FileLimits,
  read: (archive: Archive) => ParsedFile,
): Promise<Archive> {
  const parts = new Map(archive.names.filter((name) => CONTENT.test(name)).map((name) => [name, archive.read(name)]));
  const size = [...parts.values()].reduce((sum, part) => sum + part.length, 0);
  // Each part is cut to the same fraction of its length. The XML parser closes the elements that are left open.
  const shortened = (fraction: number): Archive => ({
    ...archive,
    read(name) {
      const part = parts.get(name);
      if (!part || fraction === 1) return part ?? archive.read(name);
      return part.subarray(
        0,
        part.indexOf('>'.charCodeAt(0), Math.max(part.length * fraction, MIN_PART_BYTES)) + 1 || undefined,
      );
    },
  });
  if (size > conclusiveCount(limits) * CARD_BYTES) {
    await checkPrefix(size, limits, (length) => read(shortened(length / size)));
  }
  return shortened(1);
}
