import { describe, expect, it } from 'vitest';
import { startRig } from '../../contract/rig.ts';
import type { TelegramStandIn } from '../../stand-ins/telegram/index.ts';
import { eventually } from '../../support/eventually.ts';

async function classroom() {
  const { world, platform, handled } = await startRig('telegram');
  const telegram = platform as TelegramStandIn;
  const room = telegram.room('class');
  return { world, telegram, room, handled, ana: telegram.user('Ana', room) };
}

const commandsIn = (text: string): string[] => text.match(/(?<![\w/])\/[a-z]+(@\w+)?/g) ?? [];

describe('in a group', () => {
  it('teaches a command that arrives even when another bot spoke last', async () => {
    const { room, ana, handled } = await classroom();
    const { text, entities } = (await ana.send('/quiz')).messages[0]!;
    const { offset, length } = entities.find(({ type }) => type === 'code')!;
    room.otherBotSpeaks();
    expect(ana.post({ text: '/quiz General knowledge' })).toBeUndefined();
    await ana.sendRaw({ text: text.slice(offset, offset + length) });
    expect(handled.map(({ reply }) => reply.ok)).toEqual([false, true]);
  });

  it('names the bot in every command of help, refusals and notices', async () => {
    const { ana } = await classroom();
    for (const line of ['/help', '/help quiz', '/leaderboard', '/stop', '/decks', '/share General knowledge']) {
      const commands = commandsIn((await ana.send(line)).text);
      expect(commands, line).not.toEqual([]);
      expect(
        commands.filter((command) => !command.endsWith('@deckhand_bot')),
        line,
      ).toEqual([]);
    }
  });

  it('leaves commands in cards, deck names and players’ names as they were written', async () => {
    const { world, telegram, room, ana } = await classroom();
    const cards = ['Send /quiz or /help?\t/stop', '/help\tTry /quiz.'];
    await telegram.user('Ana').upload('Bots.txt', cards.join('\n'));
    expect((await ana.send('/quiz no /help here')).text).toContain('no /help here');

    const seen = [(await ana.send('/quiz Bots 1 5s')).text];
    await telegram.user('Ben /help', room).press('A');
    await eventually(async () => {
      world.advance(5000);
      await world.core.tick();
      expect(room.messages().at(-1)!.text).toContain('🏁');
    });
    seen.push(
      ...room
        .messages()
        .slice(1)
        .map(({ text }) => text),
    );
    const commands = commandsIn(seen.join('\n'));
    expect(commands).toEqual(expect.arrayContaining(['/stop', '/quiz', '/help']));
    expect(commands.filter((command) => command.includes('@'))).toEqual(['/leaderboard@deckhand_bot']);
  });
});
