import { answersAtStake, reverseStep, stepToUndo } from '../../collection/undo/steps.ts';
import type { Context, Outcome } from '../../engine/command.ts';
import { goTo, redraw } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { Overrides, ParsedFile } from '../../formats/format.ts';
import { MB } from '../../lib/limits.ts';
import { button } from '../../protocol/actions.ts';
import { type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { listed, quoted } from '../../protocol/words.ts';
import { weigh } from './plan-import.ts';
import type { Done } from './screens/preview.ts';
import { isBackup, stage, type Staged, type Upload } from './staging.ts';
import { dropUpload, keepUpload } from './uploads.ts';
import { drawImport } from './view.ts';

// What becomes of a file's contents once they have been read.

/** A file that went in at once is kept for second thoughts, unless it is larger than this. */
const KEPT_BYTES = MB;

type Contents = ParsedFile | BackupPart;

/** Stores the contents for `confirm`, and gives the id of their job. */
type KeepContents = () => Promise<number>;

export interface NewFile extends Omit<Upload, 'at' | 'size'> {
  bytes: Uint8Array;
  /** The names of other files that came in the same message. */
  leftOut: string[];
}

/** What followed `confirm`. */
export type Choices = Pick<Done, 'removeGone' | 'overwrite'>;

/** A clean file for a new deck goes in at once. Anything else waits in the import view. */
export async function takeIn(ctx: Context, file: NewFile, contents: Contents, keep: KeepContents): Promise<Screen> {
  const { bytes, leftOut, ...details } = file;
  const upload = { ...details, size: bytes.length, at: ctx.now };
  // A session ends first, so that its answers are all in place when the file is weighed.
  if (ctx.view.name === 'study') await goTo(ctx, 'decks');
  const intake = await weigh(ctx, upload, contents);
  const waiting = { ...upload, preview: intake.preview, page: 1 };
  let screen: Screen;
  if (intake.clean) {
    screen = await intake.apply({ atOnce: true });
    if (isBackup(contents) || bytes.length > KEPT_BYTES) {
      await dropUpload(ctx, ctx.view.chat);
      await stage(ctx, undefined);
    } else {
      await keepUpload(ctx, ctx.view.chat, upload.at, bytes);
      await stage(ctx, { ...waiting, importedAs: ctx.account.revision + 1 });
      screen = withAdjustButton(screen);
    }
  } else {
    await goTo(ctx, 'import');
    await keepUpload(ctx, ctx.view.chat, upload.at, bytes);
    await stage(ctx, { ...waiting, job: await keep() });
    screen = await drawImport(ctx);
  }
  return { ...screen, text: paragraphs(screen.text, sendAgain(leftOut)) };
}

function withAdjustButton(screen: Screen): Screen {
  const [first, second = []] = screen.buttons ?? [];
  return { ...screen, buttons: [first, [...(second || []), button('Adjust', 'adjust')]] };
}

function sendAgain(names: string[]): Localizable {
  const list = listed(names.map((name) => quoted(name, 30)));
  return names.length > 0 && `I take one file at a time. Send ${list} again after this one.`;
}

/** Previews a staged file as it reads after `change`. If it had gone in at once, that import is undone first. */
export async function showAdjusted(
  ctx: Context,
  earlier: Staged,
  change: Overrides,
  contents: Contents,
  keep: KeepContents,
): Promise<Outcome> {
  const { importedAs, preview: before, ...rest } = earlier;
  const upload = { ...rest, overrides: { ...earlier.overrides, ...change } };
  if (importedAs !== undefined) await takeBack(ctx, importedAs);
  const { preview } = await weigh(ctx, upload, contents);
  await goTo(ctx, 'import');
  await stage(ctx, { ...upload, preview, page: change.fixes ? upload.page : 1, job: await keep() });
  if (importedAs !== undefined) return redraw(ctx, 'I took that import back, and read the file again.');
  const same = JSON.stringify(preview) === JSON.stringify(before);
  return redraw(ctx, change.fixes ? 'Mended.' : same && 'That makes no difference that I can see.');
}

async function takeBack(ctx: Context, revision: number): Promise<void> {
  const step = ctx.account.revision === revision ? await stepToUndo(ctx) : undefined;
  if (!step || (await answersAtStake(ctx, step)) > 0) {
    throw new Refusal(
      'You have used those cards since. To read the file another way, /undo the import and send it again.',
    );
  }
  await reverseStep(ctx, step);
}

/** Imports a staged file, unless the collection has changed so that its preview is no longer true. */
export async function saveStaged(ctx: Context, upload: Staged, contents: Contents, choices: Choices): Promise<Outcome> {
  const intake = await weigh(ctx, upload, contents);
  if (effectOf(intake.preview) === effectOf(upload.preview)) return intake.apply(choices);
  await stage(ctx, { ...upload, preview: intake.preview });
  return redraw(ctx, 'Your decks have changed since I showed you this, so please look again.');
}

/** What it would do to cards that are there already. The user must have seen that. */
function effectOf(preview: Staged['preview']): string {
  const { changed, held } = 'plan' in preview ? preview.plan : preview.merge;
  return JSON.stringify([changed, held, 'plan' in preview && preview.plan.gone]);
}
