import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { caseKey } from '../../../src/lib/notes/normalize.ts';
import type { TestChat } from '../../support/chat.ts';
import { createWorld, DAY, type World } from '../../support/world.ts';
import { everythingOf, importFile, notesOf, run } from './support.ts';

const AWKWARD = [...'"\',;:|\t\n\\#=+-@<>&*_`$[]{} ', '::', ' - ', 'Q:', 't/x', '<b>', '&amp;', '---', '==', '1.'];
const piece = fc.constantFrom(...AWKWARD, 'cat', 'Dog', 'кот', '猫', 'שלום', '🙂', '12');
const text = fc
  .array(piece, { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);
const word = fc.constantFrom('verbs', 'Unit 1', 'a/b', 'ёж', 'x,y', 'C#');

const note = fc
  .record({
    kind: fc.constantFrom('plain', 'plain', 'reversed', 'cloze'),
    front: text,
    back: text,
    hint: fc.oneof(fc.constant(''), text),
    options: fc.uniqueArray(text, { maxLength: 2 }),
    remark: fc.option(text, { nil: undefined, freq: 2 }),
    answers: fc.option(fc.uniqueArray(word, { minLength: 2, maxLength: 3 }), { nil: undefined, freq: 2 }),
    tags: fc.uniqueArray(word, { maxLength: 2 }),
    below: fc.option(word, { freq: 2 }),
  })
  .map(({ options, answers, ...fields }) => ({
    ...fields,
    ...(fields.kind === 'plain' && answers && { answers, back: answers.join('; ') }),
    front: fields.kind === 'cloze' ? `{{c1::one}} and {{c2::two}} ${fields.front}` : fields.front,
    options: fields.kind === 'plain' ? options.filter((option) => option !== fields.back) : [],
  }));

const deck = fc
  .record({
    name: word,
    notes: fc.uniqueArray(note, { minLength: 1, maxLength: 6, selector: ({ front }) => caseKey(front) }),
  })
  .map(({ name, notes }) => {
    const cards = notes.map(({ below, ...fields }) => ({ ...fields, deck: below ? `${name}::${below}` : name }));
    return { name, json: JSON.stringify({ format: 'deckhand-deck', version: 1, name, cards }) };
  });

async function cardsOf(world: World, chat: TestChat): Promise<string[]> {
  const notes = await notesOf(world, chat);
  return notes
    .map(({ deck, kind, front, back, hint, options, remark, answers, tags }) =>
      JSON.stringify({ deck, kind, front, back, hint, options, remark, answers, tags: JSON.parse(tags).sort() }),
    )
    .sort();
}

describe('any deck', () => {
  it.each(['csv', 'txt', 'md', 'apkg', 'json'])(
    'exported as %s imports as the same cards',
    async (format) => {
      const world = await createWorld();
      let users = 0;
      const property = fc.asyncProperty(deck, async ({ name, json }) => {
        const [owner, friend] = [world.chat(`u${users++}`), world.chat(`u${users++}`)];
        await importFile(owner, 'deck.json', json);
        const [file] = (await run(owner, `export ${name} ${format}`)).files;
        await importFile(friend, file!.name, file!.bytes);
        expect(await cardsOf(world, friend)).toEqual(await cardsOf(world, owner));
      });
      await fc.assert(property, { seed: 5, numRuns: 25 });
    },
    120_000,
  );
});

describe('any account', () => {
  const answer = (mode: string) =>
    fc
      .array(fc.constantFrom('yes', 'no', 'rate easy'), { minLength: 1, maxLength: 4 })
      .map((answers) => [mode, ...answers.flatMap((given) => ['flip', given]), 'stop']);
  // Some of these will be refused, which is part of any account's life.
  const episode = fc.oneof(
    answer('study 1'),
    answer('study 2'),
    answer('play 2'),
    fc.constantFrom(
      ['test 2', 'ans wrong', 'stop'],
      ['review 1', 'next', 'stop'],
      ['open 2', 'suspend 1'],
      ['open 1', 'delete 2'],
      ['open 2', 'schedule 1 tomorrow'],
      ['delete 1', 'confirm'],
      ['merge 1 2'],
      ['undo'],
      ['exam 2 2027-01-05'],
      ['remind 07:15'],
      ['settings timezone Asia/Kolkata', 'settings buttons 4', 'settings retention 85'],
      ['theme dark', 'sort name'],
    ),
  );

  it('is the same after a backup and a restore', async () => {
    const world = await createWorld();
    let users = 0;
    const property = fc.asyncProperty(
      deck,
      fc.array(episode, { minLength: 3, maxLength: 8 }),
      async ({ json }, life) => {
        const [owner, restorer] = [world.chat(`u${users++}`), world.chat(`u${users++}`)];
        await importFile(owner, 'deck.json', json);
        for (const lines of life) {
          for (const line of ['decks', ...lines]) await owner.send(`/${line}`);
          world.advance(DAY);
        }
        const [file] = (await run(owner, '/backup')).files;
        const expected = await everythingOf(world, owner);
        for (let time = 0; time < 2; time++) {
          await importFile(restorer, file!.name, file!.bytes);
          expect(await everythingOf(world, restorer)).toEqual(expected);
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 15 });
  }, 120_000);
});
