import { describe, expect, it } from 'vitest';
import { AttachmentError } from '../../../src/protocol/refusal.ts';
import { attachment, type Said } from '../../support/chat.ts';
import { createWorld } from '../../support/world.ts';
import { BOOK, FACTS, LECTURE, notesIn, notesOn, termsIn, termsInDeck } from './notes.ts';

const PARAGRAPH = `${FACTS.magma} ${FACTS.caldera} ${FACTS.pumice}`;

describe('notes', () => {
  it.each([
    ['after make', `make n/Rocks\n${LECTURE}`, 'Rocks', 7],
    ['after a count', `make 2\n${LECTURE}`, 'Volcanoes', 2],
    ['after a count and a name', `make 3 n/Year 2\n${LECTURE}`, 'Year 2', 3],
    ['as one short line under make', `make\n${FACTS.magma}`, 'Pasted notes', 1],
    ['as a paragraph beside make', `make ${PARAGRAPH}`, 'Pasted notes', 3],
    ['after import', `import\n${LECTURE}`, 'Volcanoes', 7],
    ['with no command', LECTURE, 'Volcanoes', 7],
    ['as a paragraph with no command', PARAGRAPH, 'Pasted notes', 3],
    [
      'under a line that starts with a command’s word',
      `History was made here today.\n\n${PARAGRAPH}`,
      'Pasted notes',
      3,
    ],
  ])('are drafted when pasted %s', async (_, text, deck, count) => {
    const world = await createWorld();
    const chat = world.chat();
    expect(await chat.send(text)).toMatchObject({ ok: true, view: 'import' });
    expect(await notesIn(world, deck)).toEqual([]);
    await chat.send('confirm');
    expect(await notesIn(world, deck)).toHaveLength(count);
  });

  it('are all the files of a message, in their order', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const attachments = [attachment('One.md', notesOn(['lahar'])), attachment('Two.md', notesOn(['magma']))];
    await chat.input({ kind: 'text', text: 'make' }, { attachments });
    await chat.send('confirm');
    expect(await termsInDeck(world, 'One')).toEqual(['lahar', 'magma']);
  });

  it.each(['telegram', 'discord'] as const)('are asked for on %s, with the count and name kept', async (platform) => {
    const world = await createWorld();
    const chat = world.chat('student', { platform });
    await chat.send('/make 2 n/Rocks');
    if (platform === 'telegram') await chat.upload('Notes.md', LECTURE);
    else await chat.submit({}, { attachments: [attachment('Notes.md', LECTURE)] });
    await chat.press('Import');
    expect(await notesIn(world, 'Rocks')).toHaveLength(2);
  });

  it('are read from a path in the terminal, and a missing path is no topic', async () => {
    const chat = (await createWorld()).chat();
    const openPath = async (path: string) => {
      if (path === 'week one') return attachment(path, LECTURE);
      throw new AttachmentError({ key: 'read-empty' });
    };
    const send = (text: string) => chat.input({ kind: 'text', text }, { openPath });
    expect((await send('make gone.pptx')).code).toBe('read-empty');
    expect((await send('make volcanoes')).code).toBe('make-topic-needs-model');
    expect((await send('make 4 week one')).view).toBe('import');
  });

  it.each([
    ['make the French Revolution', 'make-topic-needs-model'],
    [`make 1001\n${LECTURE}`, 'make-bad-count'],
    [`make 0\n${LECTURE}`, 'make-bad-count'],
    ['make notes.docx', 'import-path-unreachable'],
    ['make\nSee you there.\nPlease do bring it along.', 'make-nothing-found'],
    [Array.from({ length: 9 }, (_, n) => `word ${n} - meaning ${n}`).join('\n'), 'unknown-looks-like-notes'],
  ])('%j is refused', async (text, code) => {
    const chat = (await createWorld()).chat('student', { platform: 'telegram' });
    expect(await chat.send(text)).toMatchObject({ ok: false, code, view: 'decks' });
  });
});

it.each(['make', 'make 5', 'drafts', 'drop 1', 'keep'])('takes %j as an answer in a session', async (text) => {
  const chat = (await createWorld()).chat();
  expect(await chat.send('create Verbs', 'add hacer:do', 'test', text)).toMatchObject({
    view: 'study',
    verdict: 'wrong',
  });
});

describe('the preview', () => {
  async function preview(count = 5, platform: 'terminal' | 'discord' = 'terminal') {
    const world = await createWorld();
    const chat = world.chat('student', { platform });
    await chat.upload('Volcanoes.md', LECTURE, `make ${count}`);
    return { world, chat };
  }

  it('keeps its numbers after a drop, and takes a drop back', async () => {
    const { world, chat } = await preview(7);
    await chat.send('drop 1-2', 'drop 4', 'drop 7', 'undo', 'keep 2');
    expect(termsIn((await chat.send('show 5')).text)).toEqual(['fumarole']);
    await chat.send('confirm');
    expect(await termsInDeck(world, 'Volcanoes')).toEqual(['caldera', 'pumice', 'fumarole', 'obsidian', 'tephra']);
    expect([await world.rows('drafts'), await world.rows('jobParts')]).toEqual([[], []]);
  });

  it('keeps the order of the sentences within a paragraph, whichever draft is the surest', async () => {
    const chat = (await createWorld()).chat();
    const reply = await chat.send(
      `/make\nErosion is the process by which wind and water carry soil away. ${FACTS.magma}`,
    );
    expect(reply.text).toMatch(/Erosion[^]*magma/);
  });

  it('adds More after the last number, and imports in the order of the notes', async () => {
    const { world, chat } = await preview(3);
    const before = (await chat.send('show 3')).text.split('\n').slice(1);
    expect((await chat.send('more', 'show 3')).text.split('\n').slice(1)).toEqual(before);
    expect((await chat.send('more')).code).toBe('make-no-more');
    await chat.send('confirm');
    expect(await termsInDeck(world, 'Volcanoes')).toEqual(termsIn(LECTURE));
  });

  it.each([
    ['drop 6', 'make-no-such-draft'],
    ['drop 0-2', 'make-no-such-draft'],
    ['drop 1-99999999999999999999', 'make-no-such-draft'],
    ['drop it', 'make-no-such-draft'],
    ['show 1-2', 'make-one-at-a-time'],
    ['keep 1', 'make-not-dropped'],
    ['undo', 'make-no-drop-to-undo'],
    ['edit 1 q/Why? a/', 'card-no-answer'],
    ['edit 1 q/Why? a/So i/So', 'card-answer-among-wrong'],
  ])('refuses %j, and stays open', async (line, code) => {
    const { chat } = await preview();
    expect(await chat.send(line)).toMatchObject({ ok: false, code, view: 'import' });
  });

  it('edits as on a card, refuses a twin, and prefills a line that changes nothing', async () => {
    const { world, chat } = await preview(7);
    const before = await world.rows('drafts');
    await chat.send((await chat.send('edit 3')).prefill!);
    expect(await world.rows('drafts')).toEqual(before);
    await chat.send('edit 1 q/Lava below ground? a/magma h/Five letters +t/rock');
    expect((await chat.send('edit 2 Lava below ground?:magma')).code).toBe('make-edit-duplicate');
    await chat.send('confirm');
    expect((await notesIn(world, 'Volcanoes'))[0]).toMatchObject({
      kind: 'plain',
      front: 'Lava below ground?',
      back: 'magma',
      hint: 'Five letters',
      tags: '["rock"]',
    });
  });

  it('refuses a form from an earlier preview', async () => {
    const { chat } = await preview(5, 'discord');
    const { form } = await chat.send('/edit 1');
    await chat.upload('Other.md', notesOn(['geyser']));
    const values = { question: 'Why?', answer: 'So' };
    expect((await chat.input({ kind: 'form', data: form!.data, values })).code).toBe('make-form-outdated');
  });

  it('adds to a deck that exists, in one undo step, and a card shows its passage', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('create Geology', 'add Hardest mineral?:Diamond');
    await chat.upload('Volcanoes.md', notesOn(['magma', 'lahar']));
    const imported = await chat.send('rename geology', 'confirm');
    expect(imported.buttons[0]?.command).toMatch(/^study id:/);
    expect(await notesIn(world, 'Geology')).toHaveLength(3);
    expect((await chat.send('show 3')).text).toContain(FACTS.lahar.replaceAll('**', ''));
    await chat.send('undo');
    expect((await notesIn(world, 'Geology')).map(({ back }) => back)).toEqual(['Diamond']);
  });

  it('is offered by button for a doubtful file of cards, and leads back to the cards', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const sections = (['magma', 'lahar', 'pumice'] as const).map((term) => `# ${term}\n\n${FACTS[term]}\n`);
    const tapReading = ({ buttons }: Said) =>
      chat.press(buttons.find(({ command }) => /^reading \w/.test(command))!.label);
    const drafts = await tapReading(await chat.upload('Rocks.md', sections.join('\n')));
    expect(await world.rows('drafts')).toHaveLength(3);
    await tapReading(drafts);
    await chat.send('confirm');
    expect((await notesIn(world, 'Rocks')).map(({ front }) => front)).toEqual(['magma', 'lahar', 'pumice']);
    expect(await world.rows('drafts')).toEqual([]);
  });

  it('gives way to a file of cards', async () => {
    const { world, chat } = await preview();
    await chat.upload('Spanish.txt', 'hola\thello\ngato\t\nperro\tdog\n');
    expect((await chat.send('drop 1')).ok).toBe(false);
    await chat.send('confirm');
    expect([(await notesIn(world, 'Spanish')).length, await world.rows('drafts')]).toEqual([2, []]);
  });

  it('stays open when notes are refused, or pasted with no command', async () => {
    const { world, chat } = await preview();
    expect((await chat.send('drop 1', 'make\nSee you there.\nBring it along.')).ok).toBe(false);
    const waiting = await chat.send(notesOn(['geyser', 'basalt']));
    await chat.send('confirm');
    expect(await notesIn(world, 'Volcanoes')).toHaveLength(4);
    expect(termsIn((await chat.press('Open', waiting)).text)).toEqual(['geyser', 'basalt']);
  });
});

it('offers a long book by chapter, each into its own sub-deck', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.upload('Earth.md', BOOK);
  expect((await chat.send('confirm')).code).toBe('make-choose-chapter-first');
  expect((await chat.send('chapter 4')).code).toBe('make-no-such-chapter');
  for (const label of ['2', 'Import', 'Another chapter', '3', 'Import']) await chat.press(label);
  expect(await termsInDeck(world, 'Earth::Flows')).toEqual(['lahar', 'fumarole', 'obsidian']);
  expect(await termsInDeck(world, 'Earth::Springs')).toEqual(['tephra', 'geyser', 'basalt']);
});
