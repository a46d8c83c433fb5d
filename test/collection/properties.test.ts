import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REGISTRY } from '../../src/app.ts';
import { ensureDeck } from '../../src/collection/decks.ts';
import { addNotes } from '../../src/collection/write-notes.ts';
import { withAccounts } from '../../src/engine/services.ts';
import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { cleanText } from '../../src/lib/notes/normalize.ts';
import { makeNote } from '../../src/lib/notes/note.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Said } from '../support/chat.ts';
import { collectionOf, expectConsistent } from '../support/collection.ts';
import { createWorld } from '../support/world.ts';

const word = fc.constantFrom('a', 'b', 'B', 'é', '猫', 'x::y', 'x');
const number = fc.constantFrom('1', '2', '3', '1-2', '2 1');
const line = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const asksToConfirm = (reply: Said) => reply.buttons.some(({ command }) => command.startsWith('confirm'));

const change = fc.oneof(
  line('create ', word),
  line('cd ', number),
  line('add q/', word, ' a/', word, ' t/', word),
  line('add ', word, ':::', word),
  line('add {{c1::', word, '}} {{c2::', word, '}}'),
  line('edit ', number, ' q/', word, ' +t/', word),
  line('edit ', number, ' n/', word),
  line(fc.constantFrom('delete ', 'suspend ', 'reverse ', 'merge ', 'remove '), number),
  line('move ', number, ' ', number),
  line('schedule ', number, ' tomorrow'),
  line('import n/', word, '\n', word, '\t', word, '\nq\tr'),
  fc.constantFrom('tags', 'decks', 'clear', 'undo', 'redo', 'sort name', 'find a'),
);

test('after any commands, undoing all gives the first collection and redoing all the last', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create Start', 'add a:1 t/a\nb:2', 'study', 'flip', 'yes', 'stop');
  const repeat = async (word: string) => {
    let steps = 0;
    while ((await chat.send(word)).ok && !asksToConfirm(chat.last)) steps++;
    return steps;
  };
  const first = await collectionOf(world);
  let undone = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 8, maxLength: 25 }), async (lines) => {
      await chat.send('cd Start');
      for (const text of lines) {
        const reply = await chat.send(text);
        if (asksToConfirm(reply)) {
          await chat.send(text === 'undo' ? 'cancel' : 'confirm');
        }
      }
      await chat.send('decks');
      await repeat('redo');
      await expectConsistent(world);
      const last = await collectionOf(world);
      undone += await repeat('undo');
      expect(await collectionOf(world)).toEqual(first);
      await repeat('redo');
      expect(await collectionOf(world)).toEqual(last);
      await repeat('undo');
    }),
    { seed: 1, numRuns: 30, endOnFailure: true },
  );
  expect(undone).toBeGreaterThan(60);
});

const TRICKY = [
  ' ',
  '\n',
  '\\',
  ':',
  ':::',
  ',',
  'q/',
  'a/',
  't/',
  '+t/',
  'n/',
  'o/',
  '{{c1::',
  '}}',
  '==',
  '_',
  '"',
  'hint',
  '1',
  'id:3',
  '-',
];
const text = fc
  .array(fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...TRICKY) }, fc.string({ unit: 'binary', maxLength: 2 })), {
    maxLength: 10,
  })
  .map((parts) => parts.join(''));

test('what edit prefills, sent back as a line or a form, changes nothing', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D');
  const [{ id }] = (await world.rows('accounts')) as any;
  const services: any = { store: world.store, limits: DEFAULT_LIMITS, clock: () => world.now, random: Math.random };
  const unchanged = localizePlain(t('card-unchanged'), 'en');
  const side = text.map((raw) => cleanText(raw).trim()).filter(Boolean);
  const note = fc.record({
    kind: fc.constantFrom('plain', 'reversed', 'cloze'),
    front: side,
    back: side,
    hint: fc.oneof(fc.constant(''), side),
    tags: fc.array(side, { maxLength: 2 }),
    options: fc.array(side, { maxLength: 2 }),
    remark: fc.option(side, { nil: undefined }),
  });
  await fc.assert(
    fc.asyncProperty(note, async (fields) => {
      const front = fields.kind === 'cloze' ? `{{c1::x}}${fields.front}` : fields.front;
      await withAccounts(services, [id], async (collection) => {
        await addNotes(collection!, [
          { ...makeNote({ ...fields, front }), deck: (await ensureDeck(collection!, 'D')).id },
        ]);
      });
      const before = await collectionOf(world);
      const { prefill } = await chat.send('list', 'edit 1');
      expect((await chat.send(prefill!)).text).toContain(unchanged);
      await chat.input({ kind: 'text', text: 'edit 1' }, { asks: 'form' });
      expect((await chat.submit({})).text).toContain(unchanged);
      expect(await collectionOf(world)).toEqual(before);
      await chat.send('undo');
    }),
    { seed: 2, numRuns: 200, endOnFailure: true },
  );
});

test('no text throws, and a refusal changes no data', async () => {
  const world = await createWorld();
  const words = [...REGISTRY.byWord.keys(), '', '/', 'constructor', '__proto__'].filter((word) => word !== 'forgetme');
  const argument = fc.oneof(
    text,
    number,
    fc.constantFrom('', '', '0', '-1', '1e9', '9'.repeat(30), 'id:' + '9'.repeat(30), 'constructor'),
  );
  const view = fc.constantFrom('decks', 'cd 1', 'tags', 'play 1', 'import n/General knowledge\na\tb');
  const platform = fc.constantFrom('terminal', 'telegram', 'discord');
  let refusals = 0;
  await fc.assert(
    fc.asyncProperty(
      platform,
      view,
      fc.constantFrom(...words),
      argument,
      argument,
      async (platform, view, ...parts) => {
        const chat = world.chat('student', { platform });
        await chat.send('/decks');
        await chat.send(`/${view}`);
        const before = [await collectionOf(world), await world.rows('reviews')];
        const reply = await chat.send(parts.join(' '));
        expect(world.errors).toEqual([]);
        expect(reply.text).not.toMatch(/^$|\bundefined\b|\bNaN\b|\[object/);
        if (reply.ok) return;
        refusals++;
        expect([await collectionOf(world), await world.rows('reviews')]).toEqual(before);
      },
    ),
    { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 500), endOnFailure: true },
  );
  expect(refusals).toBeGreaterThan(0);
});
