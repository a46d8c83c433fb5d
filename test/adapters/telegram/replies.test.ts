import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Reply, ReplyFile } from '../../../src/protocol/reply.ts';
import { bold, codeBlock, link, plain, type Text, type TextNode } from '../../../src/protocol/text.ts';
import { button, gate, reply, said, scriptedBot } from '../../stand-ins/telegram/scripted.ts';
import { eventually } from '../../support/eventually.ts';

/** A bot that gives these replies in turn. */
const replying = (...replies: Partial<Reply>[]) => scriptedBot(() => replies.shift() ?? {});

function png(name: string, width = 100, height = 100): ReplyFile {
  const bytes = Buffer.alloc(24, '\x89PNG\r\n\x1a\n', 'latin1');
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return { name, kind: 'image', bytes };
}

const file = (name: string, kind: ReplyFile['kind']): ReplyFile => ({ name, kind, bytes: Buffer.from(name) });

describe('a press', () => {
  it('costs one edit and one answer', async () => {
    const { ada, takeCalls } = await replying({ text: ['Question'] }, { text: ['Answer'] });
    await ada.send('/study');
    takeCalls();
    await ada.press('Next');
    expect(takeCalls()).toEqual(['editMessageText', 'answerCallbackQuery']);
    expect(ada.messages().map((message) => message.text)).toEqual(['Answer']);
  });

  it('takes an unchanged screen for a success', async () => {
    const { ada } = await replying();
    await ada.send('/study');
    expect((await ada.press('Next')).messages).toEqual([]);
    expect(ada.messages()).toHaveLength(1);
  });

  it('leaves the pressed message alone for a fresh reply or a toast', async () => {
    const redirect = 'https://t.me/deckhand_bot?start=missed';
    const { ada } = await replying({}, { delivery: 'toast', text: ['Not yours'], redirect }, { delivery: 'fresh' });
    await ada.send('/study');
    expect(await ada.press('Next')).toEqual({ messages: [], text: 'Not yours', toast: 'Not yours', redirect });
    await ada.press('Next');
    expect(ada.messages()).toHaveLength(2);
  });

  it('shows a long toast whole in private, and never as a message in a group', async () => {
    const long: Partial<Reply> = { delivery: 'toast', text: ['word '.repeat(60).trim()] };
    const { ada, telegram } = await replying({}, long, {}, long);
    await ada.send('/study');
    expect((await ada.press('Next')).messages[0]!.text).toBe(long.text![0]);
    const inClass = telegram.user('Ada', telegram.room('class'));
    await inClass.send('/quiz');
    expect(await inClass.press('Next')).toMatchObject({ messages: [], toast: expect.stringMatching(/^word.*…$/) });
  });

  it('stops the spinner while slow work goes on, and loses no late toast', async () => {
    const work = gate();
    const { ada, telegram } = await scriptedBot(
      async (message) =>
        said(message) === 'Next' ? work.opened.then(() => ({ delivery: 'toast', text: ['Late'] })) : {},
      { timing: { spinnerMs: 10 } },
    );
    await ada.send('/study');
    const pressed = ada.press('Next');
    await eventually(() => expect(telegram.unanswered()).toBe(0));
    work.open();
    expect((await pressed).messages[0]!.text).toBe('Late');
  });

  it('still takes effect when its answer comes too late', async () => {
    const { ada } = await replying({}, { text: ['Answer'] });
    const { messages } = await ada.send('/study');
    expect((await ada.pressData('Next', messages[0]!, { expired: true })).text).toBe('Answer');
  });

  it('sends afresh when the message is gone, and tells the core which one holds the buttons', async () => {
    const sent: string[] = [];
    const { ada, telegram } = await replying({}, { text: ['Answer'], sent: async (id) => void sent.push(id) });
    const { messages } = await ada.send('/study');
    telegram.world.chats.get(Number(ada.id))!.posts[0]!.deleted = true;
    await ada.press('Next', messages[0]);
    expect(ada.messages()).toMatchObject([{ id: sent[0], text: 'Answer' }]);
  });
});

describe('text', () => {
  it('shows markup as it was written, and pings no one', async () => {
    const text: Text = [
      '@everyone <b> ||x|| __init__ ',
      bold(['ask @someone now']),
      ' ',
      link(['x'], 'tg://user?id=1'),
    ];
    const { telegram } = await replying({ text });
    const [shown] = (await telegram.user('Ada', telegram.room('class')).send('/quiz')).messages;
    expect(shown).toMatchObject({ text: `${plain(text)}: tg://user?id=1`, pings: [] });
  });

  it('pings none of 150 players named after others', async () => {
    const names = Array.from({ length: 150 }, (_, n) => `@player_${n}`);
    const { telegram } = await replying({ text: [names.join('\n')] });
    const room = telegram.room('class');
    await telegram.user('Ada', room).send('/quiz');
    await eventually(() => expect(room.messages().flatMap(({ text }) => text.split('\n'))).toEqual(names));
    expect(room.messages().flatMap(({ pings }) => pings)).toEqual([]);
  });

  it('places formatting by UTF-16 units', async () => {
    const { ada } = await replying({ text: ['😀 ', bold(['кот']), '\n', codeBlock('  x')] });
    expect((await ada.send('/study')).messages[0]!.entities).toEqual([
      { type: 'bold', offset: 3, length: 3 },
      { type: 'pre', offset: 7, length: 3 },
    ]);
  });

  it('is split when long, with the buttons last, and the next screen replaces all of it', async () => {
    const answer = 'я'.repeat(6000);
    const { ada } = await replying({}, { text: [bold([answer])] }, { text: ['Next card'] });
    await ada.send('/study');
    await ada.press('Next');
    expect(
      ada
        .messages()
        .map(({ text }) => text)
        .join(''),
    ).toBe(answer);
    expect(ada.messages().map(({ buttons }) => buttons.length)).toEqual([0, 1]);
    await ada.press('Next');
    expect(ada.messages().map(({ text }) => text)).toEqual(['Next card']);
  });

  it('is never refused and never loses a character', async () => {
    const { telegram, sender } = await scriptedBot(undefined, { timing: { groupWindowMs: 1 } });
    const room = telegram.room('class');
    const unit = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 4 }), fc.constantFrom(' @name ', '\n', '\ud83d '));
    const words = fc.tuple(unit, fc.constantFrom(1, 1, 3, 900)).map(([piece, times]) => piece.repeat(times));
    const style = fc.constantFrom('bold', 'code', 'block', 'strike');
    const span: fc.Arbitrary<TextNode> = fc.oneof(
      words,
      fc.tuple(style, words).map(([type, text]) => (type === 'block' ? codeBlock(text) : { type, content: [text] })),
    );
    const squeezed = (text: string) => text.replace(/\s/g, '');
    await fc.assert(
      fc.asyncProperty(fc.array(span, { maxLength: 8 }), async (text) => {
        room.chat.posts.length = 0;
        await sender.send({ chat: room.id }, reply({ text: [...text, '.'] }));
        expect(
          squeezed(
            room
              .messages()
              .map((shown) => shown.text)
              .join(''),
          ),
        ).toBe(squeezed(`${plain(text)}.`.toWellFormed()));
        expect(room.messages().flatMap(({ pings }) => pings)).toEqual([]);
      }),
      { seed: 7, numRuns: 60 },
    );
  });

  it('opens a reply box for a question without buttons, and offers a short prefill to copy', async () => {
    const prompt = { hint: 'A name' };
    const { ada } = await replying(
      { prompt, buttons: [] },
      { prompt },
      { prefill: 'edit 1' },
      { prefill: 'x'.repeat(300) },
    );
    for (let turn = 0; turn < 4; turn++) await ada.send('/go');
    const [bare, withButtons, short, long] = ada.messages();
    expect(bare!.markup).toEqual({ force_reply: true, input_field_placeholder: 'A name' });
    expect(withButtons!.buttons).toHaveLength(1);
    expect(short!.markup!.inline_keyboard[0][0].copy_text).toEqual({ text: 'edit 1' });
    expect(long!.buttons).toHaveLength(1);
  });
});

describe('files', () => {
  it('keeps a session in one message from text to picture to sound and back', async () => {
    const { ada } = await replying({}, { files: [png('a.png')] }, { files: [file('a.mp3', 'audio')] }, {});
    await ada.send('/study');
    for (const kind of ['photo', 'audio', 'text']) {
      await ada.press('Next');
      expect(ada.messages()).toMatchObject([{ kind, text: 'Done', buttons: [[{ label: 'Next' }]] }]);
    }
  });

  const ogg = (codec: string): ReplyFile => ({
    name: 'word.ogg',
    kind: 'audio',
    bytes: Buffer.from(`${'OggS'.padEnd(26, '\0')}\x01\x13${codec}`, 'latin1'),
  });

  it('sends Opus as a voice message, which no edit can make or replace, and other Ogg as a document', async () => {
    const [opus, vorbis] = [{ files: [ogg('OpusHead')] }, { files: [ogg('\x01vorbis')] }];
    const { ada } = await replying({}, opus, opus, { files: [png('a.png')] }, opus, {}, vorbis);
    await ada.send('/study');
    for (const kind of ['voice', 'voice', 'photo', 'voice', 'text', 'document']) {
      await ada.press('Next');
      expect(ada.messages()).toMatchObject([{ kind, text: 'Done', buttons: [[{ label: 'Next' }]] }]);
    }
  });

  it('sends Opus as a document to a user who takes no voice messages', async () => {
    const { ada, telegram, takeCalls } = await replying({ files: [ogg('OpusHead')] });
    telegram.inject({ method: 'sendVoice', status: 400, description: 'Bad Request: VOICE_MESSAGES_FORBIDDEN' });
    await ada.send('/study');
    expect(takeCalls()).toEqual(['sendVoice', 'sendDocument']);
  });

  it('sends afresh when the media of a message cannot be edited', async () => {
    const { ada, telegram } = await replying({ files: [png('a.png')] }, { files: [png('b.png')] });
    await ada.send('/study');
    const description = "Bad Request: message media can't be edited";
    telegram.inject({ method: 'editMessageMedia', status: 400, description, times: 2 });
    await ada.press('Next');
    expect(ada.messages()).toMatchObject([{ kind: 'photo', files: [{ name: 'b.png' }] }]);
  });

  it('puts several files, and text too long for a caption, in messages of their own', async () => {
    const files = [png('a.png'), file('b.wav', 'audio')];
    const { ada } = await replying({ files }, { files, text: ['x'.repeat(1025)] }, {});
    const kinds = () => ada.messages().map(({ kind, text }) => `${kind} ${text.length}`);
    await ada.send('/study');
    expect(kinds()).toEqual(['photo 0', 'document 4']);
    await ada.press('Next');
    expect(kinds()).toEqual(['photo 0', 'document 0', 'text 1025']);
    await ada.press('Next');
    expect(kinds()).toEqual(['text 4']);
  });

  it('sends a picture that Telegram refuses as a document', async () => {
    const files = [png('wide.png', 4000, 50)];
    const { ada } = await replying({ files }, { files, text: ['Edited'] });
    await ada.send('/study');
    expect(ada.messages()).toMatchObject([{ kind: 'document', files: [{ name: 'wide.png' }] }]);
    await ada.press('Next');
    expect(ada.messages()).toMatchObject([{ kind: 'document', text: 'Edited' }]);
  });

  it('never edits an export away', async () => {
    const { ada } = await replying({ files: [file('Слова; 1.csv', 'document')] }, { files: [png('a.png')] }, {});
    await ada.send('/export');
    await ada.press('Next');
    await ada.press('Next');
    expect(ada.messages().flatMap(({ files }) => files.map(({ name }) => name))).toEqual(['Слова_ 1.csv']);
  });

  it('takes the buttons off a picture too old to delete', async () => {
    const { ada, telegram } = await replying({ files: [png('a.png')] }, { buttons: [[button('Stop')]] });
    await ada.send('/study');
    telegram.world.chats.get(Number(ada.id))!.posts[0]!.aged = true;
    await ada.press('Next');
    expect(ada.messages().map(({ buttons }) => buttons.flat().map(({ label }) => label))).toEqual([[], ['Stop']]);
  });
});

describe('progress', () => {
  it.each(['a message', 'a press'])('after %s shows in one message, which the reply replaces', async (cause) => {
    const work = gate();
    const { ada, heard, takeCalls } = await scriptedBot(
      async (message) => (said(message) === '/decks' ? {} : work.opened.then(() => ({ text: ['Imported'] }))),
      { timing: { progressMs: 20 } },
    );
    if (cause === 'a press') await ada.send('/decks');
    const done = cause === 'a press' ? ada.press('Next') : ada.send('/import');
    await eventually(() => expect(said(heard.at(-1)!)).not.toBe('/decks'));
    takeCalls();
    for (const step of ['Reading', 'Saving']) {
      for (let count = 1; count <= 500; count++) heard.at(-1)!.progress!([`${step} ${count}`]);
      await eventually(() => expect(ada.messages().at(-1)?.text).toBe(`⏳ ${step} 500`));
    }
    expect(takeCalls().filter((method) => method !== 'sendChatAction')).toEqual(['sendMessage', 'editMessageText']);
    work.open();
    await done;
    expect(ada.messages().map(({ text }) => text)).toEqual(['Imported']);
  });
});
