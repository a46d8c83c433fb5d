import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runTerminal } from '../../adapters/terminal/index.ts';
import { MB } from '../../src/lib/limits.ts';
import { PSEUDO_LANGUAGE, PSEUDO_RTL_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { quoted, t } from '../../src/protocol/phrase.ts';
import { PLATFORMS } from '../contract/bots.ts';
import { startRig } from '../contract/rig.ts';
import { running } from '../stand-ins/discord/scripted.ts';
import { gate, said, scriptedBot } from '../stand-ins/telegram/scripted.ts';
import { eventually } from '../support/eventually.ts';
import { scratchFolder } from '../support/scratch.ts';
import { createWorld } from '../support/world.ts';
import { english, pseudo } from './wording.ts';

const NEEDS_GROUP = t('needs-group', { command: 'quiz' });

const READERS = [
  [PSEUDO_LANGUAGE, pseudo],
  ['en-GB', english],
] as const;

describe.each(PLATFORMS)('on %s', (name) => {
  it('each user is answered in the language of their own app', async () => {
    const { platform } = await startRig(name);
    const [ana, ben] = [platform.user('Ana'), platform.user('Ben')];
    ana.setLanguage(PSEUDO_LANGUAGE);
    expect(pseudo(NEEDS_GROUP)).not.toBe(english(NEEDS_GROUP));
    expect((await ana.send('/quiz')).text).toContain(pseudo(NEEDS_GROUP));
    expect((await ben.send('/quiz')).text).toContain(english(NEEDS_GROUP));
    // Discord gives no language with a typed message, so there this is the last one seen.
    expect((await ana.send('quiz')).text).toContain(pseudo(NEEDS_GROUP));
    ana.setLanguage('en-US');
    expect((await ana.send('/quiz')).text).toContain(english(NEEDS_GROUP));
  });

  it('a press and an upload carry the language too', async () => {
    const { platform, handled } = await startRig(name);
    const ana = platform.user('Ana');
    const { messages } = await ana.send('/decks');
    ana.setLanguage(PSEUDO_LANGUAGE);
    await ana.press(messages.at(-1)!.buttons[0]![0]!.label);
    await ana.upload('notes.txt', 'sol\tsun', '/import');
    expect(handled.slice(1).map(({ message }) => message.language)).toEqual([PSEUDO_LANGUAGE, PSEUDO_LANGUAGE]);
  });
});

describe.each(READERS)("the adapter's own sentences, for a user in %s", (language, worded) => {
  it('on Discord', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    ana.setLanguage(language);
    for (const [code, notice] of [
      [50035, t('discord-not-shown')],
      [200000, t('discord-blocked-automod')],
    ] as const) {
      rig.discord.fail({ method: 'callback', status: 400, code });
      expect((await ana.send('/go')).text).toBe(worded(notice));
    }

    const files = [{ name: 'film.png', kind: 'image' as const, bytes: new Uint8Array(11 * MB) }];
    rig.answers({ text: [], files, redirect: 'https://example.com/' });
    expect((await ana.send('/go')).messages).toMatchObject([
      {
        text: worded(t('discord-file-too-large', { name: 'film.png' })),
        buttons: [[{ label: worded(t('button-open')) }]],
      },
    ]);

    rig.answers({
      form: { title: 'Edit', data: 'edit', fields: [{ name: 'a', label: 'A', value: 'a'.repeat(5000) }] },
    });
    expect((await ana.send('/go')).form?.fields).toMatchObject([{ description: worded(t('discord-field-too-long')) }]);

    rig.answers({ text: ['word '.repeat(4000)] });
    const away = rig.discord.user('Ana', rig.discord.room('away', { botInstalled: false }));
    expect((await away.send('/go')).text).toContain(worded(t('discord-text-as-file')));
  });

  it('on Telegram', async () => {
    const work = gate();
    const { ada, telegram, stored } = await scriptedBot(
      async (message) => (said(message) === 'Next' ? work.opened.then(() => ({})) : { prefill: '/edit 1' }),
      { timing: { spinnerMs: 1 } },
    );
    onTestFinished(work.open);
    ada.setLanguage(language);
    telegram.inject({ method: 'sendMessage', status: 400, description: 'Bad Request: refused' });
    expect((await ada.send('hello')).text).toBe(worded(t('telegram-not-delivered')));
    const { messages } = await ada.send('hello');
    expect(messages[0]!.buttons[0]).toMatchObject([{ label: worded(t('telegram-button-copy-command')) }]);

    const pressing = ada.press('Next');
    const answers = () => [...telegram.world.queries.values()].map(({ answer }) => answer?.text);
    await eventually(() => expect(answers()).toEqual([`⏳ ${worded(t('telegram-working'))}`]));
    // What is replayed after a crash is the stored update.
    const updates = (await stored()).map(({ payload }) => JSON.parse(payload!));
    expect(updates.at(-1).callback_query.from.language_code).toBe(language);
    work.open();
    await pressing;
  });

  it('in the terminal', async () => {
    const folder = scratchFolder();
    const shown = await transcript(['quiz', 'import gone.txt', 'export 1 csv'], language, folder);
    expect(shown).toContain(worded(NEEDS_GROUP));
    expect(shown).toContain(worded(t('terminal-no-such-file', { path: 'gone.txt' })));
    expect(shown).toContain(worded(t('terminal-file-saved', { path: folder })));
  });
});

it('the terminal shows right-to-left text without a trace of its isolation marks', async () => {
  const shown = await transcript(['שלום'], PSEUDO_RTL_LANGUAGE, scratchFolder());
  expect(shown).toContain(pseudo(quoted('x')).replace('x', 'שלום'));
  expect(shown).not.toMatch(/[\ufffd\u2066-\u2069]/);
});

async function transcript(lines: string[], language: string, folder: string): Promise<string> {
  const { core } = await createWorld();
  const input = Readable.from([Buffer.from(lines.join('\n'))]);
  const output = new PassThrough();
  const written = text(output);
  const stop = new AbortController().signal;
  await runTerminal({ core, user: 'me', json: false, language, folder, input, output, stop });
  output.end();
  return written;
}
