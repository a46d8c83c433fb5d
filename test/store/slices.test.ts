import { expect, test } from 'vitest';
import { ensureDeck } from '../../src/collection/decks.ts';
import { notesOfDeck } from '../../src/collection/read-notes.ts';
import { reverseStep, stepToUndo } from '../../src/collection/undo/steps.ts';
import { addNotes, removeNotes } from '../../src/collection/write-notes.ts';
import { command, type Context } from '../../src/engine/command.ts';
import { makeNote } from '../../src/lib/notes/note.ts';
import { upsertRows } from '../../src/store/rows.ts';
import { collectionOf, expectConsistent } from '../support/collection.ts';
import { withCommands } from '../support/features.ts';
import { createWorld } from '../support/world.ts';

/** A command that gets as far as committing a slice, and then fails. */
const failing = (name: string, work: (ctx: Context) => Promise<unknown>) =>
  command({
    name,
    help: name,
    examples: [],
    async run(ctx) {
      await work(ctx);
      await ctx.tx.yieldAndMaybeCommit();
      throw new Error('cut short');
    },
  });

const commands = [
  failing('halfchange', async (ctx) => {
    await addNotes(ctx, [
      { ...makeNote({ front: 'half', back: 'there', tags: ['t'] }), deck: (await ensureDeck(ctx, 'Half')).id },
    ]);
    await removeNotes(ctx, await notesOfDeck(ctx, 1));
  }),
  failing('halfundo', async (ctx) => {
    const step = (await stepToUndo(ctx))!;
    await reverseStep(ctx, step);
    // As if the parts had been reversed and the step's own state not yet written.
    await upsertRows(ctx.tx, 'steps', [step]);
  }),
];

test.each(commands.map(({ name }) => name))(
  'what %s left behind is taken back before the account is next used',
  async (name) => {
    const world = await createWorld({
      features: withCommands(...commands),
      store: { onPause: async () => undefined },
    });
    const chat = world.chat();
    await chat.send('create D', 'add a:1\nb:2', 'add c:3', 'undo');
    const before = await collectionOf(world);
    expect((await chat.send(name)).ok).toBe(false);
    expect(world.errors.splice(0)).toHaveLength(1);
    if (world.store.kind === 'sqlite') expect(await collectionOf(world)).not.toEqual(before);
    await world.restart();
    await chat.send('decks');
    expect(await collectionOf(world)).toEqual(before);
    expect((await chat.send('redo')).text).toContain('Redid adding “c”');
    await chat.send('undo', 'undo', 'undo');
    await expectConsistent(world);
    expect(await world.rows('accounts')).toMatchObject([{ writer: null }]);
  },
);
