import type { Archive } from '../archive.ts';
import { checkStart, conclusiveCount } from '../card-limit.ts';
import type { FileLimits, ParsedFile } from '../format.ts';

/** The parts that grow with the number of cards. */
const CONTENT = /^(?:xl\/worksheets\/[^/]+|xl\/sharedStrings|word\/document\d*)\.xml$/;
/** No row or paragraph that holds a card takes less XML than this. */
const CARD_BYTES = 30;

/** Reads a Word or Excel file, unless the start of its content alone is past the card limit. */
export async function readWithinLimit(
  archive: Archive,
  limits: FileLimits,
  read: (archive: Archive) => ParsedFile,
): Promise<ParsedFile> {
  const parts = new Map(archive.names.filter((name) => CONTENT.test(name)).map((name) => [name, archive.read(name)]));
  const size = [...parts.values()].reduce((sum, part) => sum + part.length, 0);
  // Each part is cut to the same share of its length. The XML parser closes the elements that are left open.
  const shortened = (share: number): Archive => ({
    ...archive,
    read(name) {
      const part = parts.get(name);
      if (!part || share === 1) return part ?? archive.read(name);
      return part.subarray(0, part.indexOf('>'.charCodeAt(0), Math.max(part.length * share, 4096)) + 1 || undefined);
    },
  });
  if (size > conclusiveCount(limits) * CARD_BYTES) {
    await checkStart(size, limits, (length) => read(shortened(length / size)));
  }
  return read(shortened(1));
}
