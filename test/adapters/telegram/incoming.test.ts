import { describe, expect, it } from 'vitest';
import { MB } from '../../../src/lib/limits.ts';
import { AttachmentError } from '../../../src/protocol/refusal.ts';
import { said, type Script, scriptedBot } from '../../stand-ins/telegram/scripted.ts';
import { BOT } from '../../stand-ins/telegram/world.ts';
import { eventually } from '../../support/eventually.ts';

const readsUploads: Script = async ({ attachments = [] }) => {
  try {
    const read = attachments.map(async (file) => `${file.name}=${Buffer.from(await file.download(50 * MB))}`);
    return { text: [(await Promise.all(read)).join(' ') || 'No file'] };
  } catch (error) {
    return { text: [error instanceof AttachmentError ? error.message : 'Unexpected'] };
  }
};

describe('in a private chat', () => {
  it('hands commands and plain text to the core, without @bot', async () => {
    const { ada, heard } = await scriptedBot();
    await ada.send('/study@Deckhand_Bot 1');
    await ada.send('the heart');
    expect(heard.map(said)).toEqual(['/study 1', 'the heart']);
    expect(heard[0]).toMatchObject({ asks: 'prompt', user: { platform: 'telegram', id: ada.id, name: 'Ada' } });
    expect(heard[0]!.chat).toEqual({ id: ada.id });
  });

  it('reads a document with or without a caption', async () => {
    const { ada, heard } = await scriptedBot(readsUploads);
    expect((await ada.upload('notes.txt', 'a\t1')).text).toBe('notes.txt=a\t1');
    expect((await ada.upload('more.txt', 'b\t2', '/import n/Bio')).text).toBe('more.txt=b\t2');
    expect(heard.map(said)).toEqual(['', '/import n/Bio']);
  });

  it('takes the largest size of a photo, and names audio and voice', async () => {
    const { ada } = await scriptedBot(readsUploads);
    const size = (bytes: string, width: number) => ({ ...ada.file(bytes), width, height: width });
    const photo = [size('small', 90), size('large', 800), size('medium', 320)];
    expect((await ada.sendRaw({ photo })).text).toBe('photo.jpg=large');
    expect((await ada.sendRaw({ audio: { ...ada.file('la'), file_name: 'hola.m4a' } })).text).toBe('hola.m4a=la');
    expect((await ada.sendRaw({ voice: ada.file('hm') })).text).toBe('voice.ogg=hm');
  });

  it('takes an album as one message', async () => {
    const { ada, heard } = await scriptedBot(readsUploads);
    const item = (name: string) => ({ media_group_id: '9', document: { ...ada.file(name), file_name: name } });
    expect((await ada.sendRaw(item('a'), { ...item('b'), caption: 'import' })).text).toBe('a=a b=b');
    expect(heard.map(said)).toEqual(['import']);
  });

  it('names the 20 MB limit without asking for the file', async () => {
    const { ada, takeCalls } = await scriptedBot(readsUploads);
    const document = ada.file('x', { size: 21 * MB });
    expect((await ada.sendRaw({ document })).text).toBe('telegram-upload-too-large');
    expect(takeCalls()).toEqual(['sendMessage']);
    expect((await ada.sendRaw({ document: { ...document, file_size: undefined } })).text).toBe(
      'telegram-upload-too-large',
    );
  });

  it('asks for a file again when Telegram does not hand it over', async () => {
    const { ada, telegram } = await scriptedBot(readsUploads);
    telegram.inject({ method: 'getFile', status: 'drop', times: 10 });
    expect((await ada.upload('notes.txt', 'a')).text).toBe('telegram-upload-unavailable');
  });

  it('answers a sticker, but not a service message', async () => {
    const { ada, heard } = await scriptedBot();
    ada.post({ pinned_message: {} });
    await ada.sendRaw({ sticker: ada.file('s') });
    expect(heard.map(said)).toEqual(['']);
  });

  it('gives code its backticks back', async () => {
    const { ada, heard } = await scriptedBot();
    const entities = [
      { type: 'code', offset: 7, length: 4 },
      { type: 'bold', offset: 12, length: 4 },
      { type: 'pre', offset: 18, length: 9, language: 'py' },
    ];
    await ada.sendRaw({ text: 'add 😀 a::b does:\nif x:\n  y', entities });
    expect(said(heard[0]!)).toBe('add 😀 `a::b` **does**:\n```py\nif x:\n  y\n```');
  });

  it('gives back the marks that the app made into formatting, but not in a forwarded message', async () => {
    const { ada, heard } = await scriptedBot();
    const entities = [
      { type: 'italic', offset: 4, length: 4 },
      { type: 'spoiler', offset: 9, length: 3 },
      { type: 'strikethrough', offset: 11, length: 1 },
      { type: 'bold', offset: 13, length: 9 },
    ];
    const text = 'add init:a b two\nlines';
    await ada.sendRaw({ text, entities });
    await ada.sendRaw({ text, entities, forward_origin: { type: 'hidden_user', date: 1, sender_user_name: 'Ben' } });
    expect(heard.map(said)).toEqual(['add __init__:||a ~~b~~|| two\nlines', text]);
  });

  const FORWARDED = { forward_origin: { type: 'hidden_user', date: 1, sender_user_name: 'Ben' } };
  const paragraph = (text: unknown) => ({ type: 'paragraph', text });

  it.each([{}, FORWARDED])('reads a rich message as the notes that it shows: %j', async (origin) => {
    const { ada, heard } = await scriptedBot();
    const row = (...texts: unknown[]) => texts.map((text) => ({ text, align: 'left', valign: 'top' }));
    const area = ['area ', { type: 'mathematical_expression', expression: '\\pi r^2' }];
    const blocks = [
      paragraph({ type: 'bot_command', text: '/import@deckhand_bot', bot_command: 'import' }),
      { type: 'heading', size: 2, text: { type: 'bold', text: 'Shapes' } },
      { type: 'table', cells: [row('circle', area), row('two\nlines', undefined, { type: 'code', text: 'a::b' })] },
      { type: 'list', items: ['a: b', 'c: d'].map((text) => ({ label: '•', blocks: [paragraph(text)] })) },
      { type: 'details', summary: 'Why?', blocks: [{ type: 'blockquote', blocks: [paragraph('Because')] }] },
      { type: 'pre', language: 'py', text: 'if x:\n  y' },
      { type: 'a kind yet to come', text: 'still read' },
    ];
    await ada.post({ ...origin, rich_message: { blocks } })!.confirmed;
    await ada.send('end');
    expect(heard.map(said)[0]!.split('\n')).toEqual([
      ...['/import', '## Shapes', 'circle\tarea $\\pi r^2$', 'two lines\t\t`a::b`', '- a: b', '- c: d'],
      ...['Why?', 'Because', '```py', 'if x:', '  y', '```', 'still read'],
    ]);
  });

  it('reads the files in a rich message', async () => {
    const { ada } = await scriptedBot(readsUploads);
    const photo = { type: 'photo', photo: [{ ...ada.file('pixels'), width: 9, height: 9 }] };
    const document = { type: 'document', document: { ...ada.file('notes'), file_name: 'a.txt' } };
    const { text } = await ada.sendRaw({ rich_message: { blocks: [{ type: 'collage', blocks: [photo] }, document] } });
    expect(text).toBe('photo.jpg=pixels a.txt=notes');
  });

  it('reads a forwarded file, and the caption of a forwarded video', async () => {
    const { ada, heard } = await scriptedBot(readsUploads);
    const document = { ...ada.file('notes'), file_name: 'a.txt' };
    expect((await ada.sendRaw({ ...FORWARDED, document })).text).toBe('a.txt=notes');
    await ada.sendRaw({ ...FORWARDED, video: ada.file('frames'), caption: 'sun: sol' });
    expect(said(heard[1]!)).toBe('sun: sol');
  });

  it('takes a command copied from a code block as that command', async () => {
    const { ada, heard } = await scriptedBot();
    await ada.sendRaw({ text: 'edit 1 q/a', entities: [{ type: 'pre', offset: 0, length: 10 }] });
    expect(said(heard[0]!)).toBe('edit 1 q/a');
  });

  it('reports a user who blocks the bot', async () => {
    const { ada, events } = await scriptedBot();
    ada.block();
    await eventually(() => expect(events).toEqual([{ kind: 'blocked', platform: 'telegram', user: ada.id }]));
  });
});

describe('a long paste', () => {
  const cards = (count: number, line: (n: number) => string, gap = '\n') =>
    `import\n${Array.from({ length: count }, (_, n) => line(n)).join(gap)}`;
  const tabbed = (n: number) => `question${n}\tanswer${n}`;

  it.each([
    ['at a line break', cards(260, tabbed), 'gap'],
    ['inside a line', cards(260, tabbed), 'limit'],
    ['between paragraphs', cards(220, (n) => `Q: question ${n}\nA: answer ${n}`, '\n\n'), 'gap'],
    ['between the words of one long line', `add long:${'many words '.repeat(550)}end`, 'gap'],
    ['into four messages', cards(600, tabbed), 'gap'],
  ] as const)('is whole again when it was split %s', async (_, paste, cut) => {
    const { ada, heard } = await scriptedBot();
    expect(paste.length).toBeGreaterThan(5500);
    await ada.send(paste, cut);
    expect(heard.map(said)).toEqual([paste]);
  });

  it('is whole again wherever in a card the limit falls', async () => {
    const { telegram, heard } = await scriptedBot();
    const pastes = ['\t', ':', ','].flatMap((mark) =>
      Array.from({ length: 24 }, (_, shift) =>
        cards(260, (n) => `${'x'.repeat(n === 0 ? shift : 0)}question${n}${mark}answer${n}`),
      ),
    );
    await Promise.all(pastes.map((paste, n) => telegram.user(`user ${n}`).send(paste, 'limit')));
    expect(pastes.filter((paste) => !heard.map(said).includes(paste))).toEqual([]);
  });

  it('does not swallow the message after it', async () => {
    const { ada, heard } = await scriptedBot();
    const long = 'x'.repeat(3000);
    await ada.sendRaw({ text: long }, { text: 'decks' });
    await eventually(() => expect(heard.map(said)).toEqual([long, 'decks']));
  });
});

describe('in a group', () => {
  it('hears only its own commands, even as an admin', async () => {
    const { telegram, heard } = await scriptedBot();
    const room = telegram.room('class');
    room.chat.admins.add(BOT.id);
    const ada = telegram.user('Ada', room);
    for (const text of ['hello all', '/quiz@other_bot', '/weather', '/quiz 2']) ada.post({ text });
    ada.post({ document: ada.file('a') });
    await ada.send('/quiz 1');
    await eventually(() => expect(heard.map(said)).toEqual(['/quiz 2', '/quiz 1']));
    expect(heard[0]!.chat.group).toMatchObject({ id: room.id, supportsEphemeral: false, anonymous: false });
  });

  it('answers in the topic it was asked in, and takes no reply chain for a topic', async () => {
    const { telegram, heard } = await scriptedBot();
    const topic = telegram.room('forum', { thread: true });
    await telegram.user('Ada', topic).send('/quiz');
    await telegram.user('Ada', topic).press('Next');
    expect(topic.messages()).toHaveLength(1);
    await telegram.user('Ada', telegram.room('class')).sendRaw({ text: '/quiz@deckhand_bot', message_thread_id: 5 });
    expect(heard.map(({ chat }) => chat.thread)).toEqual(['77', '77', undefined]);
  });

  it('knows admins, anonymous ones included, from members and channels', async () => {
    const { telegram } = await scriptedBot(async ({ chat: { group } }) => ({
      text: [`admin ${await group!.isAdmin()}, anonymous ${group!.anonymous}`],
    }));
    const room = telegram.room('class', { admins: ['Ada'] });
    const [ada, ben] = [telegram.user('Ada', room), telegram.user('Ben', room)];
    expect((await ada.send('/quiz')).text).toBe('admin true, anonymous false');
    expect((await ben.send('/quiz')).text).toBe('admin false, anonymous false');
    expect((await ada.sendAnonymously('/quiz')).text).toBe('admin true, anonymous true');
    const asChannel = await ben.sendRaw({ text: '/quiz', sender_chat: { id: -1009, type: 'channel' } });
    expect(asChannel.text).toBe('admin false, anonymous true');
  });

  it('reports the move to a supergroup', async () => {
    const { telegram, events, heard } = await scriptedBot();
    const room = telegram.room('class');
    const from = room.id;
    await room.migrate();
    expect(events).toContainEqual({ kind: 'moved', platform: 'telegram', from, to: room.id });
    expect(heard).toEqual([]);
  });
});
