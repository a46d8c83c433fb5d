import { t } from '../../protocol/phrase.ts';
import type { FileInput } from '../format.ts';
import { finishOutline } from '../outline/finish.ts';
import { checkLength, lengthOf } from '../outline/limits.ts';
import { type Block, type Outline, unmarked } from '../outline/outline.ts';
import { withoutRepeats } from './notion.ts';
import { nothingReadable, problemsIn } from './problems.ts';
import { levelsOf, pathOf, Unpacked } from './unpack.ts';

/** A ZIP of notes as one outline, in which each file is a chapter. */
export async function readZippedNotes(
  { bytes, limits }: FileInput,
  read: (file: Omit<FileInput, 'overrides'>) => Promise<Outline>,
): Promise<Outline> {
  const unpacked = new Unpacked(bytes, limits);
  const members = withoutRepeats(unpacked);
  const { problems } = unpacked;
  const chapters: Block[][] = [];
  let length = 0;
  for await (const [member, outline] of unpacked.each(members, async (file) => finishOutline(await read(file)))) {
    checkLength((length += outline.blocks.reduce((sum, block) => sum + lengthOf(block), 0)));
    for (const problem of problemsIn(member, outline.problems)) problems.push(problem);
    if (outline.scannedPages?.length) problems.push({ message: t('zip-file-scanned', { name: pathOf(member) }) });
    if (outline.blocks.length > 0) chapters.push(asChapter(outline.blocks, levelsOf(member).at(-1) ?? ''));
  }
  if (chapters.length === 0) throw nothingReadable(problems);
  return { format: 'zip', blocks: chapters.flat(), problems };
}

/** A note's name is its title, unless it starts with one. Page numbers would not say which file they are of. */
function asChapter(paged: Block[], name: string): Block[] {
  const blocks = paged.map(({ page, ...block }): Block => block);
  const titles = blocks.filter((block) => block.type === 'heading' && block.level === 1);
  if (titles.length === 1 && titles[0] === blocks[0]) return blocks;
  const lowered = blocks.map((block) => (block.type === 'heading' ? { ...block, level: block.level + 1 } : block));
  return [{ type: 'heading', level: 1, ...unmarked(name) }, ...lowered];
}
