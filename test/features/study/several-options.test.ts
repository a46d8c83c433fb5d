import { describe, expect, it } from 'vitest';
import type { Said } from '../../support/chat.ts';
import { codeIn, createGroup } from '../../support/group.ts';
import type { World } from '../../support/world.ts';
import { withDeck } from './support.ts';

const BIRDS = 'q/Which are birds? o/Emu o/Fruit bat o/Tui o/Newt b/1 3';

const shown = ({ text }: Said): string[] => [...text.matchAll(/^(?:[☐☑] )?\w+\. (.*)/gm)].map(([, option]) => option!);
const numbers = (reply: Said, ...options: string[]): number[] => options.map((text) => shown(reply).indexOf(text) + 1);
const stored = async (world: World) => (await world.rows('notes')).filter(({ front }) => front === 'Which are birds?');

describe('a card with several right options', () => {
  it.each(['test', 'choose'])('is ticked and sent with Done in %s', async (mode) => {
    const { chat } = await withDeck([BIRDS]);
    await chat.send(mode);
    expect((await chat.press('Done')).code).toBe('several-none-ticked');
    await chat.send('/resume');
    for (const label of ['Emu', 'Newt', '✓ Newt', 'Tui']) expect((await chat.press(label)).verdict).toBeUndefined();
    expect((await chat.press('Done')).verdict).toBe('right');
  });

  it('takes labels or texts, and only the whole set', async () => {
    const { chat } = await withDeck([BIRDS]);
    const [emu = 0, tui = 0, newt] = numbers(await chat.send('test'), 'Emu', 'Tui', 'Newt');
    const letters = [emu, tui].map((number) => 'abcd'[number - 1]).join(' ');
    const verdicts = {
      right: [`${emu} ${tui}`, `${tui},${emu}`, `${emu} and ${tui}`, letters, 'tui, emu', 'Emu; Tui'],
      wrong: [`${emu}`, `${emu} ${emu}`, `${emu} ${tui} ${newt}`, 'emu fruit bat'],
    };
    for (const [verdict, attempts] of Object.entries(verdicts)) {
      for (const attempt of attempts) {
        expect((await chat.send(attempt)).verdict, attempt).toBe(verdict);
        await chat.send(verdict === 'right' ? '/undoanswer' : '/undo');
      }
    }
    for (const attempt of ['1 5', 'emu, kiwi']) expect((await chat.send(attempt)).code).toBe('several-unknown');
  });

  it('takes numbers as texts where the options are numbers', async () => {
    const { chat } = await withDeck(['q/Primes? o/2 o/4 o/3 o/1 b/1 3']);
    expect((await chat.send('test', '3 2')).verdict).toBe('right');
  });

  it('says what was missed and what was wrong, and counts them in a hint', async () => {
    const { chat } = await withDeck([BIRDS]);
    expect((await chat.send('test', '/hint')).text).toContain('2 options');
    const { text } = await chat.send('emu, newt');
    expect(text).toMatch(/Missed: Tui\n.*wrong: Newt\n/);
  });

  it('has a button for each of twenty options', async () => {
    const { chat } = await withDeck([]);
    const [answers, options] = [['yes a', 'yes b'], Array.from({ length: 18 }, (_, index) => `no ${index}`)];
    const cards = [{ front: 'Q', back: 'yes a; yes b', answers, options }];
    await chat.upload('big.json', JSON.stringify({ format: 'deckhand-deck', name: 'Big', cards }));
    for (const number of numbers(await chat.send('test Big'), ...answers)) await chat.press(String(number));
    expect((await chat.press('Done')).verdict).toBe('right');
  });

  it('is graded by the student in study', async () => {
    const { chat } = await withDeck([BIRDS]);
    expect(shown(await chat.send('study'))).toHaveLength(4);
    expect((await chat.press('Show answer')).text).toContain('• Emu\n• Tui');
  });

  it('lends its right options singly to other cards', async () => {
    const { chat } = await withDeck([BIRDS, 'Largest bird?:Ostrich']);
    await chat.send('choose');
    if (chat.last.card?.front !== 'Largest bird?') await chat.send('Emu, Tui');
    expect(shown(chat.last).sort()).toEqual(['Emu', 'Ostrich', 'Tui']);
  });

  it('follows edits of its answer', async () => {
    const { world, chat } = await withDeck([BIRDS]);
    const answersAfter = async (line: string) => (await chat.send(line), (await stored(world))[0]?.answers);
    expect(await answersAfter((await chat.send('edit 1')).prefill!)).toBe('["Emu","Tui"]');
    expect(await answersAfter('edit 1 a/Emu; Kea; Tui')).toBe('["Emu","Kea","Tui"]');
    expect((await chat.send('edit 1 b/1 2')).code).toBe('card-number-without-options');
    expect((await chat.send('edit 1 a/Emu; Newt')).code).toBe('card-answer-among-wrong');
    expect(await answersAfter('edit 1 a/Emu')).toBeNull();
    expect(await answersAfter('undo')).toBe('["Emu","Kea","Tui"]');
    expect(await answersAfter('edit 1 o/1 2 o/2 1 b/1 2')).toBeNull();
  });

  it('reaches a shared copy and a restored backup, with its remark', async () => {
    const { world, chat } = await withDeck([BIRDS]);
    await chat.send('remark 1 Bats are mammals');
    await world.chat('friend').send(`get ${codeIn(await chat.send('share Deck'))}`);
    const [backup] = (await chat.send('backup')).files;
    const other = world.chat('other');
    await other.upload(backup!.name, backup!.bytes);
    await other.send('confirm');
    const note = { answers: '["Emu","Tui"]', remark: 'Bats are mammals' };
    expect(await stored(world)).toMatchObject([note, note, note]);
  });
});

describe('an option that points at others', () => {
  it('stays in place with those that it names, under their letters', async () => {
    const { chat } = await withDeck(['q/Metals? o/Tin o/Iron o/Both A and B o/Salt o/Sand b/3']);
    for (let round = 0; round < 5; round++) {
      expect((await chat.send('test')).text).toContain('A. Tin\nB. Iron\nC. Both A and B');
      await chat.send('/stop');
    }
  });

  it('stays in place in a quiz', async () => {
    const group = await createGroup();
    await group.private('host').send('create Bank', 'add q/Metal? o/Salt o/Tin o/Both A and B o/None of these b/2');
    expect((await group.start('/quiz Bank')).text).toContain('A. Salt\nB. Tin\nC. Both A and B\nD. None of these');
  });
});
