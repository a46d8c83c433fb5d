import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { codeIn, createGroup } from '../../support/group.ts';
import type { World } from '../../support/world.ts';
import { pairFirst, withDeck } from './support.ts';

const REMARK = 'Sydney is only the largest';

async function withRemark(card = 'Australia:Canberra', options: Parameters<typeof withDeck>[1] = {}) {
  const { world, chat } = await withDeck([card], options);
  await chat.send(`remark 1 ${REMARK}`);
  return { world, chat };
}

const stored = async (world: World) => (await world.rows('notes')).sort((a, b) => a.id - b.id).at(-1)!;

describe('a remark', () => {
  it.each(['study', 'review', 'test', 'testo', 'play', 'choose'])('shows with the answer alone in %s', async (mode) => {
    const { chat } = await withRemark();
    expect((await chat.send(mode)).text).not.toContain(REMARK);
    expect(await chat.send('/flip')).toMatchObject({
      text: expect.stringContaining(REMARK) as string,
      card: { back: 'Canberra' },
    });
  });

  it('follows a right answer, on the reverse card too, and is not marked', async () => {
    const { chat } = await withRemark('Australia:::Canberra');
    await chat.send('test');
    expect((await chat.send(REMARK)).verdict).toBe('wrong');
    await chat.send('/undo');
    for (let card = 0; card < 2; card++) {
      const reply = await chat.send(chat.last.card?.front === 'Australia' ? 'Canberra' : 'Australia');
      expect([reply.verdict, reply.text.includes(REMARK)]).toEqual(['right', true]);
    }
  });

  it('follows a right pair', async () => {
    const { chat } = await withDeck(['q1:a1', 'q2:a2']);
    await chat.send(`remark 1 ${REMARK}`, `remark 2 ${REMARK}`, 'match');
    expect(chat.last.text).not.toContain(REMARK);
    expect((await pairFirst(chat)).text).toContain(REMARK);
  });

  it('is found, outlives an edit, and is removed and brought back', async () => {
    const { world, chat } = await withRemark();
    expect((await chat.send('find largest')).text).toContain('Australia');
    await chat.send('edit 1 a/Canberra, ACT');
    expect((await chat.send('show 1')).text).toContain(REMARK);
    await chat.press('Remark');
    await chat.press('Remove the remark');
    expect((await stored(world)).remark).toBeNull();
    await chat.send('undo');
    expect((await stored(world)).remark).toBe(REMARK);
  });

  it('may be paragraphs of prose, up to the limit of a side', async () => {
    const { world, chat } = await withDeck(['Australia:Canberra'], { limits: { sideLength: 600 } });
    const prose = 'The city was planned as a compromise, because neither of its rivals would give way. '
      .repeat(3)
      .trim();
    await chat.send(`remark 1 ${prose}\n\n${prose}`);
    expect((await stored(world)).remark).toBe(`${prose}\n\n${prose}`);
    expect((await chat.send(`/remark 1 ${'x'.repeat(601)}`)).code).toBe('remark-too-long');
  });

  it('is the back of a cloze note, and shows once', async () => {
    const { world, chat } = await withRemark();
    await chat.send('edit 1 q/The capital is {{c1::Canberra}}');
    expect(await stored(world)).toMatchObject({ kind: 'cloze', back: REMARK, remark: null });
    await chat.send('remark 1 Since 1913');
    expect(await stored(world)).toMatchObject({ back: 'Since 1913', remark: null });
    const { text, card } = await chat.send('study', 'flip');
    expect(text.split('Since 1913')).toHaveLength(2);
    expect(card?.back).toBe('The capital is Canberra\nSince 1913');
  });

  it('needs a slash while a question waits', async () => {
    const { world, chat } = await withDeck(['Australia:Canberra']);
    expect((await chat.send('test', 'remark')).verdict).toBe('wrong');
    expect((await chat.send('/undo', 'done')).verdict).toBe('wrong');
    await chat.send('/undo', `/remark ${REMARK}`);
    expect((await stored(world)).remark).toBe(REMARK);
    await chat.send('/undo');
    expect((await stored(world)).remark).toBeNull();
  });

  it('is kept by a file without remarks, and replaced by one with them', async () => {
    const { world, chat } = await withRemark();
    await chat.upload('Deck.csv', 'Question,Answer,Hints,Option\nAustralia,Canberra,Not Sydney,');
    await chat.send('confirm');
    expect(await stored(world)).toMatchObject({ hint: 'Not Sydney', remark: REMARK });
    await chat.upload('Deck.csv', 'Question,Answer,Hints,Option,Remark\nAustralia,Canberra,,,Inland');
    await chat.send('confirm');
    expect(await stored(world)).toMatchObject({ back: 'Canberra', remark: 'Inland' });
  });

  it('raises the version of a backup, and only then', async () => {
    const { chat } = await withRemark();
    async function version(): Promise<unknown> {
      const manifest = unzipSync((await chat.send('backup')).files[0]!.bytes)['deckhand-backup.json']!;
      return (JSON.parse(strFromU8(manifest)) as { version: unknown }).version;
    }
    expect(await version()).toBe(2);
    await chat.send('open Deck', 'remark 1 -');
    expect(await version()).toBe(1);
  });

  it('outlives linking accounts and merging with a deck that has the card without it', async () => {
    const { world, chat } = await withRemark();
    const other = world.chat('other');
    await other.send('create Other', 'add Australia:Canberra');
    await chat.send(`link ${codeIn(await other.send('link'))}`, 'confirm');
    await chat.send('decks', 'merge 2 3');
    if (chat.last.labels.includes('Confirm')) await chat.press('Confirm');
    expect((await world.rows('notes')).filter(({ front }) => front === 'Australia')).toMatchObject([
      { remark: REMARK },
    ]);
  });

  it('shows in a quiz’s result, which leaves out a card with several right options', async () => {
    const group = await createGroup();
    const host = group.private('host');
    await host.send('create Bank', 'add q/Capital? o/Canberra o/Perth b/1', 'add q/Birds? o/Emu o/Bat o/Tui b/1 3');
    await host.send('list', `remark 1 ${REMARK}`);
    const question = await group.start('/quiz Bank');
    expect(question.text).toContain('Capital?');
    expect(question.text).not.toContain(REMARK);
    expect((await group.quiz()).rounds).toBe(1);
    await group.next();
    expect(group.posts.some(({ text }) => text.includes(REMARK))).toBe(true);
  });
});
