import { finishOutline } from '../outline/finish.ts';
import { joinTexts, sliceText } from '../outline/marked-text.ts';
import type { Block, Outline } from '../outline/outline.ts';
import { endsInStop, startsInLowercase } from '../outline/pdf/markers.ts';

const MAX_RUNNING_HEAD_LENGTH = 100;
const MIN_RUNNING_HEADS = 2;

/** A worker's task. OCR reads each page alone, so it cannot see what repeats or goes on from one to the next. */
export function joinPages(outline: Outline): Outline {
  const blocks: Block[] = [];
  for (const block of withoutRunningHeads(outline.blocks)) {
    const last = blocks.at(-1);
    const onNextPage = last?.page !== undefined && block.page === last.page + 1;
    if (
      onNextPage &&
      last.type === 'paragraph' &&
      block.type === 'paragraph' &&
      !endsInStop(last.text) &&
      startsInLowercase(block.text)
    ) {
      const isBroken = /\p{L}-$/u.test(last.text.slice(-2));
      const joined = isBroken
        ? joinTexts([sliceText(last, 0, last.text.length - 1), block], '')
        : joinTexts([last, block], ' ');
      blocks[blocks.length - 1] = { ...last, ...joined };
    } else blocks.push(block);
  }
  return finishOutline({ ...outline, blocks });
}

/** A short text that opens or closes several pages. Its first stays if it is a heading. */
function withoutRunningHeads(blocks: Block[]): Block[] {
  const byText = new Map<string | number, Block[]>();
  for (const [at, block] of blocks.entries()) {
    const isOuter = blocks[at - 1]?.page !== block.page || blocks[at + 1]?.page !== block.page;
    if (!isOuter || block.page === undefined || block.type === 'table' || block.text.length > MAX_RUNNING_HEAD_LENGTH)
      continue;
    const key =
      pageOffsetOf(block.text, block.page) ??
      (block.type === 'heading' ? block.text : block.text.replace(/\P{L}/gu, ''));
    byText.set(key, [...(byText.get(key) ?? []), block]);
  }
  const repeated = [...byText].filter(([, same]) => new Set(same.map(({ page }) => page)).size >= MIN_RUNNING_HEADS);
  const dropped = new Set(
    repeated.flatMap(([key, same]) => (typeof key === 'string' && same[0]?.type === 'heading' ? same.slice(1) : same)),
  );
  return blocks.filter((block) => !dropped.has(block));
}

/** For words in capitals with a number at one end: how far that is from the page's place, which a book keeps constant. */
function pageOffsetOf(text: string, page: number): number | undefined {
  const number = /^\d{1,4}(?= )|(?<= )\d{1,4}$/.exec(text)?.[0];
  const isInCapitals = !/\p{Ll}/u.test(text) && (text.match(/\p{Lu}{2,}/gu)?.length ?? 0) > 1;
  return number && isInCapitals ? Number(number) - page : undefined;
}
