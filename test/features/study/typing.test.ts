import { describe, expect, it } from 'vitest';
import { Rating } from '../../../src/lib/notes/rating.ts';
import { wording } from '../../support/wording.ts';
import { cardWithFront, numbered, withDeck } from './support.ts';

describe('a typed answer', () => {
  it('moves on at once when right or close, with its verdict above the next question', async () => {
    const { world, chat } = await withDeck('a:necessary\nb:rhythm\nc:3');
    expect(await chat.send('study', 'Necessary')).toMatchObject({ verdict: 'right', card: { front: 'b' } });
    const close = await chat.send('rhytm');
    expect(close).toMatchObject({ verdict: 'close', card: { front: 'c' } });
    expect(close.reply.text).toContainEqual({ type: 'underline', content: ['h'] });
    expect(await world.rows('reviews')).toMatchObject([{ rating: Rating.Good }, { rating: Rating.Good }]);
  });

  it('stops on the answer when wrong, and keeps the mistake', async () => {
    const { world, chat } = await withDeck('a:one\nb:two');
    expect(await chat.send('study', 'seven')).toMatchObject({ verdict: 'wrong', card: { front: 'a', back: 'one' } });
    expect((await chat.send('ans one')).code).toBe('study-answer-showing-grade');
    await chat.press('No');
    expect((await cardWithFront(world, 'a')).mistake).toBe('seven');
    expect((await chat.send('eight', 'stop')).text).toContain('0 right, 2 wrong');
  });

  it('is wrong when it is another card’s answer, however far off in the deck', async () => {
    const { chat } = await withDeck(['a:complement', numbered(300), 'z:compliment']);
    expect((await chat.send('study', 'compliment')).verdict).toBe('wrong');
    expect((await chat.send('undo', 'complemment')).verdict).toBe('close');
  });

  it.each(['open', 'no', 'stop', 'help', 'study 1', '/usr/bin'])('is right when the answer is “%s”', async (answer) => {
    const { chat } = await withDeck(`q/a a/${answer}`);
    expect((await chat.send('study', answer)).verdict).toBe('right');
  });

  it.each([
    'get out',
    'test tube',
    'share price',
    'play ground',
    'edit distance',
    'help desk',
    'no',
    'add a:1',
    'stop it',
  ])('is an attempt and not a command when it is “%s”', async (text) => {
    const { chat } = await withDeck('a:something');
    expect(await chat.send('study', text)).toMatchObject({ view: 'study', verdict: 'wrong' });
  });

  it.each(['hint', 'test 1 2', 'play t/science', 'help study', 'edit :b', 'settings buttons 4', 'theme dark', 'stop'])(
    'is a command when all of “%s” works now',
    async (text) => {
      const { chat } = await withDeck('a:something');
      const reply = await chat.send('study', text);
      expect([reply.ok, reply.verdict]).toEqual([true, undefined]);
    },
  );

  it('is never “/stop”, and is always “ans stop”', async () => {
    const { chat } = await withDeck('halt:stop\nb:2');
    expect((await chat.send('study', '/stop')).view).toBe('cards');
    expect(await chat.send('study', 'ans stop', 'ans stop')).toMatchObject({ view: 'study', verdict: 'wrong' });
  });

  it('fills one blank, or several in order', async () => {
    const { chat } = await withDeck([]);
    await chat.send('addc f/The ___ sat b/cat', 'addc f/_ orbits _ b/Io, Jupiter');
    expect((await chat.send('test')).card?.front).toBe('The [...] sat');
    expect((await chat.send('cat')).verdict).toBe('right');
    expect((await chat.send('Jupiter, Io')).verdict).toBe('wrong');
    expect((await chat.send('undo', 'io, jupiter')).verdict).toBe('right');
  });

  it('comes through a form in a server, and only for the card that the form was opened on', async () => {
    const group = { id: 'server', supportsEphemeral: true, isAdmin: async () => false };
    const { world, chat } = await withDeck(numbered(3), { platform: 'discord', chat: { id: 'channel', group } });
    await chat.send('/test');
    const { form } = await chat.press('Type the answer');
    const reply = await chat.submit({ text: 'a1' });
    expect(reply).toMatchObject({ verdict: 'right', card: { front: 'q2' } });
    expect(reply.labels).toContain('Type the answer');
    const late = await chat.input({ kind: 'form', data: form!.data, values: { text: 'a1' } });
    expect(late.text).toContain(wording('study-answer-too-late'));
    expect(await world.rows('reviews')).toHaveLength(1);
  });
});

describe('hint', () => {
  it('gives the card’s own, then more and more letters, and never the whole answer', async () => {
    const { chat } = await withDeck('q/a a/red fox h/an animal');
    expect((await chat.send('study', 'hint')).text).toMatch(/an animal$/);
    expect((await chat.send('hint')).text).toContain('r·· f··');
    expect((await chat.send('hint', 'hint', 'hint')).text).toContain('re· fo·');
  });
});
