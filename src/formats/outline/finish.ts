import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { leaveOut } from './leave-out.ts';
import { checkLength, lengthOf } from './limits.ts';
import { refusePaperwork } from './not-notes.ts';
import type { Outline } from './outline.ts';

/** The last step for an outline of any format. Throws a `FileError` if it is too long, is no notes, or is empty. */
export function finishOutline(whole: Outline): Outline {
  checkLength(whole.blocks.reduce((sum, block) => sum + lengthOf(block), 0));
  refusePaperwork(whole.blocks);
  const outline = leaveOut(whole);
  if (outline.blocks.length > 0 || outline.scannedPages?.length) return outline;
  throw new FileError(t(whole.blocks.length > 0 ? 'outline-nothing-to-learn' : 'outline-no-text'));
}
