import { DAY_MS } from '../lib/notes/progress.ts';
import { deleteMedia, mediaOfAccount } from '../store/queries/media.ts';
import { deleteOldEvents, mediaOfNotesAfter, oldestKeptCommand } from '../store/queries/pruning.ts';
import { allSteps, changeOfPart, partsOfStep } from '../store/queries/steps.ts';
import type { Collection } from './collection.ts';

/** Event ids are kept to detect redelivery. Platforms stop redelivering an event well within this many days. */
const EVENT_DAYS = 7;
const COMMANDS_KEPT = 200;
const NOTES_PER_READ = 2000;
const HASH = /[0-9a-f]{64}/g;

/** Drops event ids after a week, except those of the newest commands, which `history` lists. */
export async function pruneEvents({ tx, account, now }: Collection): Promise<void> {
  const [oldest] = await oldestKeptCommand(tx, { account: account.id, skip: COMMANDS_KEPT - 1 });
  await deleteOldEvents(tx, {
    account: account.id,
    // Events are timed in microseconds.
    before: (now - EVENT_DAYS * DAY_MS) * 1000,
    history: oldest?.at ?? 0,
  });
}

/** Drops pictures and sounds that are over a day old and that no card and no undo step refers to. */
export async function pruneMedia(collection: Collection): Promise<void> {
  const { tx, now } = collection;
  const account = collection.account.id;
  const stored = await mediaOfAccount(tx, { account });
  const unused = new Set(stored.filter(({ addedAt }) => addedAt < now - DAY_MS).map(({ hash }) => hash));
  if (unused.size === 0) return;
  for await (const text of textsWithMediaHashes(collection)) {
    for (const [hash] of text.matchAll(HASH)) unused.delete(hash);
    if (unused.size === 0) return;
    await tx.yieldAndMaybeCommit();
  }
  for (const hash of unused) {
    await deleteMedia(tx, { account, hash });
    await tx.yieldAndMaybeCommit();
  }
}

/** Every stored text that may refer to a file by its hash: the notes' media lists, then the undo steps' changes. */
async function* textsWithMediaHashes({ tx, account: { id: account } }: Collection): AsyncGenerator<string> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const notes = await mediaOfNotesAfter(tx, { account, after, limit: NOTES_PER_READ });
    yield notes.map(({ media }) => media).join();
    after = notes.at(-1)?.id;
  }
  for (const { id: step } of await allSteps(tx, { account })) {
    for (const { part } of await partsOfStep(tx, { account, step })) {
      yield (await changeOfPart(tx, { account, step, part }))[0]?.reverse ?? '';
    }
  }
}
