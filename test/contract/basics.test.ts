import { describe, expect, it } from 'vitest';
import { StartError } from '../../adapters/common/bot.ts';
import { startDiscord } from '../../adapters/discord/index.ts';
import { startTelegram } from '../../adapters/telegram/index.ts';
import { ensureDecks } from '../../src/collection/decks.ts';
import { command } from '../../src/engine/command.ts';
import { withCommands } from '../support/features.ts';
import { hasSamples, sample } from '../support/samples.ts';
import { wording } from '../support/wording.ts';
import { PLATFORMS } from './bots.ts';
import { SPANISH } from './files.ts';
import { startRig } from './rig.ts';
import { Student, studyToTheEnd } from './student.ts';

describe.each(PLATFORMS)('on %s', (name) => {
  it('studies the sample deck as a first message, in one message', async () => {
    const { ana } = await startRig(name);
    expect((await ana.send('/study 1')).text).toContain('capital of Australia');
    expect(ana.screen.text).not.toContain('Canberra');
    expect((await ana.tap('Show answer')).text).toContain('Canberra');
    await ana.tap('No');
    expect(await studyToTheEnd(ana)).toMatch(/9 attempts: 8 right, 1 wrong\s+89% in /);
    expect(ana.person.messages()).toHaveLength(1);
  });

  it('takes an upload, and studies it to the summary', async () => {
    const { ana, world } = await startRig(name);
    expect((await ana.upload('Spanish words.txt', SPANISH)).text).toMatch(/3 cards.*Spanish words/);
    expect((await ana.tap('Study')).text).toContain('dog');
    expect(await studyToTheEnd(ana)).toContain('3 attempts: 3 right, 0 wrong');
    expect(await world.rows('reviews')).toHaveLength(3);
  });

  it('spends one call on a graded press, and one more where the press needs an answer of its own', async () => {
    const { ana, platform } = await startRig(name);
    await ana.send('/study 1');
    await ana.tap('Show answer');
    platform.calls.length = 0;
    await ana.tap('Yes');
    const calls = { discord: ['callback'], telegram: ['editMessageText', 'answerCallbackQuery'] };
    expect(platform.calls.map(({ method }) => method)).toEqual(calls[name]);
  });

  describe.skipIf(!hasSamples)('with other apps’ files', () => {
    it.each(['3via/typicalImportFile.txt', 'knowitall/Blood.csv', 'csv-jlpt-n5.csv'])('studies %s', async (path) => {
      const { ana, world } = await startRig(name);
      await ana.upload(path.replace(/.*\//, ''), sample(path));
      if (ana.labels.includes('Cancel')) await ana.tap('Import');
      await ana.tap('Study');
      const question = ana.screen.text;
      const answer = (await ana.tap('Show answer')).text;
      const imported = (await world.rows('notes')).sort((a, b) => a.id - b.id).slice(8);
      expect(imported.some(({ front, back }) => question.includes(front) && answer.includes(back))).toBe(true);
      await ana.tap('Yes');
      expect((await ana.tap('Stop')).text).toContain('1 attempt: 1 right');
    });

    it('has a message each for an empty, a card-less and a malformed file, and saves none', async () => {
      const { ana, world } = await startRig(name);
      const answerTo = async (file: string) => (await ana.upload('notes.txt', sample(`3via/${file}.txt`))).text;
      expect(await answerTo('invalidImportFileEmpty')).toMatch(/is empty/);
      expect(await answerTo('validImportFileNoCards')).toMatch(/no cards/);
      expect(await answerTo('invalidImportFileInvalidFormat')).toMatch(/line \d/i);
      expect((await world.rows('decks')).map((deck) => deck.name)).not.toContain('notes');
    });
  });

  it('counts a double tap, a press on an old card and a redelivered press once', async () => {
    const { ana, world, platform } = await startRig(name);
    await ana.send('/study 1');
    await ana.tap('Show answer');
    const first = ana.screen;
    await Promise.all([ana.person.press('Yes', first), ana.person.press('Yes', first)]);
    await ana.tap('Show answer', 'No');
    await platform.redeliver();
    expect((await ana.person.press('No', first)).text).toContain(wording('press-stale'));
    expect((await world.rows('reviews')).sort((a, b) => a.at - b.at).map(({ rating }) => rating)).toEqual([3, 1]);
    expect(ana.screen.text).toContain('symbol Fe');
  });

  it('gives a redelivered command or upload no second effect and no second reply', async () => {
    const { ana, world, platform } = await startRig(name);
    await ana.upload('Spanish.txt', SPANISH);
    await platform.redeliver();
    await ana.send('/create A', '/add a:1', '/undo');
    await platform.redeliver();
    expect((await ana.send('/decks')).text).toMatch(/2\. Spanish\n.*3 cards\n3\. A\n/);
    expect(await world.rows('decks')).toHaveLength(3);
    expect(ana.person.messages()).toHaveLength(5);
  });

  it('keeps users apart: their presses, decks and searches', async () => {
    const { ana, world, platform } = await startRig(name);
    const ben = new Student(platform.user('Ben'));
    await ana.upload('Spanish.txt', SPANISH);
    await ana.tap('Study', 'Show answer');
    await ben.send('/start');
    expect((await ben.person.press('Yes', ana.screen)).text).toContain(wording('press-not-yours'));
    expect(await world.rows('reviews')).toEqual([]);
    const { id } = (await world.rows('decks')).find((deck) => deck.name === 'Spanish')!;
    await ben.send('/decks', '/find dog', '/study 2', `/open id:${id}`);
    expect(JSON.stringify(ben.person.messages())).not.toMatch(/Spanish|perro/);
  });

  it('shows markup as it was written, and pings no one', async () => {
    const { ana } = await startRig(name);
    const front = '@everyone <b> ||x|| __init__';
    const back = '# *a* ~~b~~ <@123456789012345678> [c](https://example.com) &amp; \\n';
    await ana.send('/create **A** @here', `/add q/${front} a/${back}`);
    const { text } = await ana.tap('Study', 'Show answer');
    for (const written of ['**A** @here', front, back]) expect(text).toContain(written);
    expect(ana.transcript.flatMap(({ outcome }) => outcome.messages.flatMap(({ pings }) => pings))).toEqual([]);
  });

  it('loses nothing of a 6,000-character answer or a 100-character Cyrillic deck name', async () => {
    const { ana } = await startRig(name);
    const deck = 'Длинное имя колоды '.repeat(6).slice(0, 100);
    const answer = Array.from({ length: 600 }, (_, at) => `_слово${String(at).padStart(3, '0')}`).join(' ') + '.';
    expect([deck.length, answer.length]).toEqual([100, 6000]);
    await ana.upload('long.txt', `Long?\t${answer}\nShort?\tYes\n`, `n/${deck}`);
    if (ana.labels.includes('Cancel')) await ana.tap('Import');
    expect((await ana.send('/decks')).text).toContain(deck);
    await ana.send(`/study ${deck}`);
    const { messages } = await ana.tap('Show answer');
    expect(messages.map(({ text }) => text).join(' ')).toContain(answer);
    expect((await ana.tap('Yes')).text).toContain('Short?');
  });

  it('apologises for a fault in a command, logs it, keeps nothing of it, and stays up', async () => {
    const broken = command({
      name: 'broken',
      help: 'Fails',
      examples: [],
      async run(ctx) {
        await ensureDecks(ctx, ['Half made']);
        throw new Error('secret card text');
      },
    });
    const { ana, world } = await startRig(name, { features: withCommands(broken) });
    expect((await ana.send('/broken')).text).toBe(wording('fault'));
    const logged = world.errors.splice(0);
    expect(logged).toMatchObject([{ command: 'broken', platform: name }]);
    expect(JSON.stringify(logged)).not.toContain('secret');
    expect((await ana.send('/decks')).text).toContain('General knowledge');
    expect(await world.rows('decks')).toHaveLength(1);
  });

  it('names a wrong token at the start, with its fix', async () => {
    const { world, platform } = await startRig(name);
    const start = name === 'discord' ? startDiscord : startTelegram;
    const starting = start({ core: world.core, log: world.log, token: '1:wrong', apiUrl: platform.apiUrl });
    await expect(starting).rejects.toThrow(StartError);
    await expect(starting).rejects.toThrow(
      name === 'discord' ? /DISCORD_TOKEN.*Reset Token/ : /TELEGRAM_TOKEN.*BotFather/,
    );
  });
});
