import { describe, expect, test } from 'vitest';
import { type PlatformName, PLATFORMS } from '../../contract/bots.ts';
import { startRig } from '../../contract/rig.ts';
import type { Outcome, Room, Shown } from '../../stand-ins/driver.ts';
import type { TelegramStandIn } from '../../stand-ins/telegram/index.ts';
import type { TelegramOutcome } from '../../stand-ins/telegram/outcome.ts';
import { eventually } from '../../support/eventually.ts';
import { ADD_CAPITALS, answerTo, codeIn, nextPhase, PICTURE } from '../../support/group.ts';
import { createWorld, type World } from '../../support/world.ts';

/** A room on a platform's stand-in, whose member Host has the deck Capitals. */
async function classroom(
  name: PlatformName,
  { thread = false, world: shared }: { thread?: boolean; world?: World } = {},
) {
  const { world, platform, handled } = await startRig(name, { world: shared });
  const room = platform.room('class', { admins: ['Teacher'], thread });
  for (const line of ADD_CAPITALS) await platform.user('Host').send(line);
  const latest = async () => (await world.rows('quizzes')).sort((a, b) => a.startedAt - b.startedAt).at(-1)!;
  return {
    world,
    platform,
    room,
    handled,
    member: (who: string) => platform.user(who, room),
    async start(line: string): Promise<Shown> {
      const { messages } = await platform.user('Host', room).send(line);
      await eventually(async () => expect((await latest()).posted).toBe(1));
      return messages.at(-1)!;
    },
    async next(): Promise<Shown> {
      await nextPhase(world, latest);
      return room.messages().at(-1)!;
    },
    answer(who: string, how: 'right' | 'wrong', question: Shown): Promise<Outcome> {
      const city = answerTo(question.text);
      const option = question.buttons.flat().find(({ label }) => label.includes(city) === (how === 'right'))!;
      return platform.user(who, room).press(option.label, question);
    },
    /** On Telegram a press in a group leads to the private chat. On Discord the reply is right there. */
    async pressForMyself(who: string, label: string, on: Shown) {
      const outcome = await platform.user(who, room).press(label, on);
      if (name === 'discord') return { outcome, chat: platform.user(who, room) };
      const chat = (platform as TelegramStandIn).user(who);
      return { outcome: await chat.follow((outcome as TelegramOutcome).redirect!), chat };
    },
  };
}

const allText = (room: Room): string =>
  room
    .messages()
    .map(({ text }) => text)
    .join('\n');

describe.each(PLATFORMS)('on %s', (name) => {
  test.each([false, true])(
    'three players finish a quiz, and one studies what they missed (thread: %s)',
    async (thread) => {
      const { room, start, next, answer, pressForMyself } = await classroom(name, { thread });
      const missed: string[] = [];
      let shown = await start('/quiz Capitals 3');
      for (let round = 1; round <= 3; round++) {
        expect(shown.text).toContain(`Question ${round} of 3`);
        await answer('Ann', 'right', shown);
        await answer('Bob', round < 3 ? 'right' : 'wrong', shown);
        await answer('Cy', round === 2 ? 'right' : 'wrong', shown);
        if (round !== 2) missed.push(answerTo(shown.text));
        expect((await next()).text).toContain(`${answerTo(shown.text)} ✓`);
        shown = await next();
      }
      expect(shown.text).toMatch(/🥇 Ann.*\n🥈 Bob.*\n🥉 Cy/);

      const { outcome, chat } = await pressForMyself('Cy', 'Study what I missed', shown);
      expect(outcome.text).toContain('Added 2 cards');
      for (const city of missed) {
        expect((await chat.press('Show answer')).text).toContain(city);
        await chat.press('Yes');
      }
      expect(room.messages()).toHaveLength(4);
      expect(room.messages().at(-1)).toEqual(shown);
    },
  );

  test('200 players in one round are each counted once, for three posts to the group', async () => {
    const { world, platform, room, start, next, answer } = await classroom(name);
    if (name === 'telegram') (platform as TelegramStandIn).limitFloods();
    const question = await start('/quiz Capitals 1');
    platform.calls.length = 0;
    const players = Array.from({ length: 200 }, (_, n) => `Player ${n}`.padEnd(32, '_'));
    for (const how of ['right', 'wrong'] as const)
      await Promise.all(players.map((player) => answer(player, how, question)));
    await eventually(() => expect(platform.unanswered()).toBe(0));
    expect(room.messages()).toEqual([question]);
    expect((await next()).text).toMatch(/ 200 · [A-D]\. \w+ ✓/);
    await next();
    expect(room.messages()).toHaveLength(2);
    // Answers to presses go to one player, and count against no group's rate.
    expect(platform.calls.filter(({ method }) => !/callback|interaction|webhook|follow/i.test(method))).toHaveLength(2);
    const scores = await world.rows('scores');
    expect(scores.filter(({ points }) => points >= 500 && points <= 1000)).toHaveLength(200);
  });

  test('losing the right to post ends the quiz, and a later one starts', async () => {
    const { platform, room, start, next, answer } = await classroom(name);
    await answer('Ann', 'right', await start('/quiz Capitals'));
    await next();
    room.forbid(true);
    await next();
    await eventually(() => expect(platform.user('Host').messages().at(-1)!.text).toContain('could not post'));
    room.forbid(false);
    expect((await start('/quiz Capitals')).text).toContain('Question 1 of 5');
  });

  test('an admin can skip and /stop, and a player cannot', async () => {
    const { handled, member, start, next } = await classroom(name);
    await start('/quiz Capitals');
    await member('Ann').send('/stop');
    expect(handled.at(-1)!.reply.code).toBe('quiz-stop-not-allowed');
    await member('Teacher').press('Skip');
    await next();
    expect((await next()).text).toContain('Question 2');
    await member('Teacher').send('/stop');
    await next();
    expect((await next()).text).toContain('Quiz stopped');
  });

  test('names stay text and ping no one', async () => {
    const { room, member, start, next, answer } = await classroom(name);
    const names = ['@everyone', '<@123456789012345678>', '**bold** @durov', '[x](https://example.com)'];
    const question = await start('/quiz Capitals 1');
    for (const who of names) await answer(who, 'right', question);
    await next();
    await next();
    await member('Ann').send('/leaderboard');
    for (const { text, pings } of room.messages()) {
      for (const who of names) expect(text.replace(/[\u200b\u2060]/g, '')).toContain(who);
      expect(pings).toEqual([]);
    }
    expect(room.messages()).toHaveLength(3);
  });

  test('a picture shows with its question and with its result', async () => {
    const { platform, room, start, next } = await classroom(name);
    await platform.user('Host').send('create Flags');
    await platform.user('Host').upload('flag.png', PICTURE, 'add q/Whose? a/Peru i/Chile');
    expect((await start('/quiz Flags')).files).toHaveLength(1);
    expect(await next()).toMatchObject({ text: expect.stringContaining('✅'), files: [{}], buttons: [] });
    expect(room.messages()).toHaveLength(1);
  });

  test('Get this deck gives a copy without a word to the group', async () => {
    const { room, member, pressForMyself } = await classroom(name);
    const [offer] = (await member('Host').send('/share Capitals')).messages;
    const { outcome, chat } = await pressForMyself('Ann', 'Get this deck', offer!);
    expect(outcome.text).toContain('is yours: 5 cards');
    expect((await chat.press('Study')).text).toContain('Capital of');
    expect(room.messages()).toEqual([offer]);
  });
});

test.each([true, false])(
  'a Telegram group becomes a supergroup, and its quiz and scores follow (told: %s)',
  async (announce) => {
    const { world, platform, member, start, next, answer } = await classroom('telegram');
    const room = (platform as TelegramStandIn).room('class');
    await answer('Ann', 'right', await start('/quiz Capitals 3'));
    await next();
    await answer('Ann', 'right', await next());
    await room.migrate({ announce });
    if (announce) {
      await eventually(async () => expect(await world.rows('quizzes')).toMatchObject([{ chat: room.id }]));
      expect((await answer('Bob', 'right', await next())).toast).toContain('You chose');
    }
    await next();
    await answer('Ann', 'right', await next());
    await next();
    await next();
    expect(allText(room)).toMatch(/Quiz over[^]*🥇 Ann.*3 of 3 right/);
    expect((await member('Ann').send('/leaderboard')).text).toMatch(/Ann: number 1 of \d, with (2,9\d\d|3,000) points/);
  },
);

test('Discord and Telegram are linked through both stand-ins', async () => {
  const world = await createWorld();
  const discord = (await classroom('discord', { world })).platform.user('Host');
  const telegram = (await startRig('telegram', { world })).platform.user('Hosta');
  expect((await telegram.send(`/link ${codeIn(await discord.send('/link'))}`)).text).toContain('“Host” on Discord');
  await telegram.press('Confirm');
  expect((await telegram.press('Decks')).text).toContain('Capitals');
  expect(discord.messages().at(-1)!.text).toContain('Linked with “Hosta” on Telegram');
});
