import { allDecks, totalCards } from '../../collection/decks.ts';
import { copyAccount } from '../../collection/snapshot/index.ts';
import { type Context, type Later, later } from '../../engine/command.ts';
import { Scratch } from '../../formats/backup/scratch.ts';
import { writeBackup, type WrittenBackup } from '../../formats/backup/write.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import type { ReplyFile } from '../../protocol/reply.ts';
import { saveFeatureFields } from './feature-fields.ts';
import { announceWriting } from './progress.ts';
import { backupScreen } from './screens/export.ts';

/** Copies the account to disk in this transaction, and packs the copy once the transaction has ended. */
export async function sendBackup(ctx: Context, maxBytes: number): Promise<Later> {
  const cards = totalCards(await allDecks(ctx));
  announceWriting(ctx.message, cards);
  const name = `deckhand-backup-${new Date(ctx.today * DAY_MS).toISOString().slice(0, 10)}`;
  const featureFields = await saveFeatureFields(ctx);
  const scratch = new Scratch();
  const { head, reviews } = await scratch.closingOnError(() => copyAccount(ctx, scratch, ctx.language));
  return later(({ limits }) =>
    scratch.closingOnError(async () => {
      const written = await writeBackup({ ...head, featureFields }, scratch, { name, maxBytes, limits });
      const files = replyFiles(written, scratch);
      return () => backupScreen({ decks: head.decks.length, cards, reviews, files, tooLarge: written.tooLarge });
    }),
  );
}

/** Parts stay on disk until each is sent. A single file is read at once, which frees the disk. */
function replyFiles({ files }: WrittenBackup, scratch: Scratch): ReplyFile[] {
  if (files.length > 1) return files.map((file) => ({ ...file, kind: 'document' }));
  const inMemory = files.map(({ name, read }): ReplyFile => ({ name, kind: 'document', bytes: read() }));
  scratch.close();
  return inMemory;
}
