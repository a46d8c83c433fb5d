import type { NotesFile } from '../../drafting/read-notes.ts';
import { type Context, type Later, later } from '../../engine/command.ts';
import { startJob } from '../../engine/jobs/start.ts';
import { MB } from '../../lib/limits.ts';
import { localizePlain } from '../../protocol/localize.ts';
import type { Attachment } from '../../protocol/message.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { announceReading } from './progress.ts';
import type { Staged } from './staging.ts';

// How an upload that states no cards is handed to the `make` feature, which imports this one and runs the job.

export const DRAFTING_JOB = 'draft-cards';

/** What the user has said about the drafts that they want. */
export interface DraftOptions {
  count?: number;
  deckName?: string;
}

/** Notes to draft cards from. */
export interface NotesUpload extends DraftOptions {
  files: NotesFile[];
  /** The text was pasted, so its file's name is not the user's. */
  isPasted?: boolean;
  /** It came with no command while a preview was open, which a stray message must not close. */
  isUnasked?: boolean;
  /** The names of other files that came in the same message, and were not read. */
  leftOut?: string[];
  /** The one file as it is staged if it could also be read as cards. */
  asCards?: Staged;
  /** When the file arrived, if the user asked for drafts in place of its preview as cards. */
  uploadedAt?: number;
}

/** The number of the chat's screen when a job began, which tells whether the user has gone on to something else. */
export interface StartedOn {
  screen: number;
}

/** Every drafting job starts here. */
export function startDrafting<Request = NotesUpload>(ctx: Context, request: Request): Promise<Later> {
  return startJob<Request & StartedOn>(ctx, { name: DRAFTING_JOB }, { ...request, screen: ctx.view.screen });
}

/** All the files of one message are one set of notes, and share the limit on an upload's size. */
export function draftAttachments(ctx: Context, attachments: readonly Attachment[], options: DraftOptions): Later {
  const { message, limits } = ctx;
  const checkSize = (bytes: number): void => {
    if (attachments.length === 1 || bytes <= limits.uploadBytes) return;
    throw new Refusal(t('make-files-too-large', { megabytes: limits.uploadBytes / MB }));
  };
  const statedSize = attachments.reduce((sum, { size = 0 }) => sum + size, 0);
  checkSize(statedSize);
  return later(async () => {
    announceReading(message, statedSize);
    const files: NotesFile[] = [];
    for (const { name, download } of attachments) {
      files.push({ name, bytes: await download(limits.uploadBytes) });
      checkSize(files.reduce((sum, { bytes }) => sum + bytes.length, 0));
    }
    return (ctx) => startDrafting(ctx, { ...options, files });
  });
}

/** Pasted text as a file, after which its deck is named. */
export const pastedFile = ({ language }: Context, text: string): NotesFile => ({
  name: localizePlain(t('import-deck-pasted'), language),
  bytes: Buffer.from(text),
});

export const draftPaste = (ctx: Context, text: string, options: DraftOptions): Promise<Later> =>
  startDrafting(ctx, { ...options, files: [pastedFile(ctx, text)], isPasted: true });
