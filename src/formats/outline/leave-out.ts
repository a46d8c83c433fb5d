import type { Outline } from './outline.ts';

/** Takes out what is not there to be learnt. */
export function leaveOut(outline: Outline): Outline {
  let skipped = Infinity;
  const blocks = outline.blocks.filter((block) => {
    if (block.type === 'heading' && block.level <= skipped) {
      skipped = /^(?:contents|references|bibliography|exercises)$/i.test(block.text) ? block.level : Infinity;
    }
    return skipped === Infinity;
  });
  return { ...outline, blocks };
}
