import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toContents } from '../../../adapters/discord/markdown.ts';
import { MB } from '../../../src/lib/limits.ts';
import { t } from '../../../src/protocol/phrase.ts';
import type { ReplyFile } from '../../../src/protocol/reply.ts';
import { bold, code, codeBlock, link, plain, type Text, type TextNode } from '../../../src/protocol/text.ts';
import { rendered } from '../../stand-ins/discord/markdown.ts';
import { button, running } from '../../stand-ins/discord/scripted.ts';
import { MARKUP } from '../random-text.ts';
import { english } from '../wording.ts';

const file = (name: string, kind: ReplyFile['kind'], size = 4): ReplyFile => ({
  name,
  kind,
  bytes: new Uint8Array(size),
});
const seen = (text: Text): string => toContents(text).map(rendered).join('\n');
const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

describe('text on Discord', () => {
  it.each(MARKUP)('shows %j as it is, where Discord would change it', (text) => {
    expect(rendered(text)).not.toBe(text);
    expect(seen([text])).toBe(text);
    expect(seen([bold([text])])).toBe(text);
    expect(seen([code([text])])).toBe(text);
    expect(seen([codeBlock(text)])).toBe(text);
  });

  it('shows any run of spans as it is', () => {
    const pieces = fc.constantFrom(
      ...MARKUP,
      ...'\\*_~|`<>[]():#-@. \n1a'.split(''),
      'https://a.b/_c_',
      'http://',
      'я',
    );
    const words = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
    const style = fc.constantFrom('bold', 'italic', 'strike', 'underline', 'code');
    const span: fc.Arbitrary<TextNode> = fc.oneof(
      words,
      fc.tuple(style, words).map(([type, text]) => (type === 'block' ? codeBlock(text) : { type, content: [text] })),
    );
    fc.assert(
      fc.property(fc.array(span, { maxLength: 5 }), (text) => {
        expect(seen(text).trim()).toBe(plain(text).trim());
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it('keeps indentation, also on the first line', () => {
    expect(seen(['    if x:\n        - y'])).toBe('    if x:\n        - y');
    expect(seen([codeBlock('  a\n\tb')])).toBe('  a\n\tb');
  });

  it('masks a link only where Discord would, and keeps its address whole', () => {
    expect(toContents([link(['Search the web'], 'https://example.com/a_(b)')])).toEqual([
      '[Search the web](<https://example.com/a_%28b%29>)',
    ]);
    expect(seen([link(['my_site.com'], 'https://example.com/')])).toBe('my_site.com: https://example.com/');
  });

  it('pings no one', async () => {
    const rig = await running();
    rig.answers({ text: ['@everyone <b> <@123456789012345678>'], public: true });
    for (const person of [rig.discord.user('Ana'), rig.discord.user('Ana', rig.discord.room('class'))]) {
      const { messages } = await person.send('/go');
      expect(messages).toMatchObject([{ text: '@everyone <b> <@123456789012345678>', pings: [] }]);
    }
    expect((await rig.discord.user('Ana').send('hello')).messages).toMatchObject([{ pings: [] }]);
  });

  it.each(['/go', 'typed'])('splits a long answer to %s, with the buttons on the last part', async (input) => {
    const rig = await running();
    const text = [bold(['Ж'.repeat(100)]), '\n', '*_😀'.repeat(1500), '\n', codeBlock('x = 1\n'.repeat(500))];
    rig.answers({ text, buttons: [[button('Yes')]] });
    const outcome = await rig.discord.user('Ana').send(input);
    expect(withoutSpaces(outcome.text)).toBe(withoutSpaces(plain(text)));
    expect(outcome.messages.findIndex((message) => message.buttons.length > 0)).toBe(outcome.messages.length - 1);
  });

  it('sends the whole text as a file where only five follow-ups are allowed', async () => {
    const rig = await running();
    const text = 'word '.repeat(4000);
    rig.answers({ text: [text], buttons: [[button('Yes')]] });
    const { messages } = await rig.discord.user('Ana', rig.discord.room('away', { botInstalled: false })).send('/go');
    expect(Buffer.from(messages.at(-1)!.files[0]!.bytes).toString()).toBe(text);
    expect(messages.flatMap((message) => message.buttons)).toHaveLength(1);
  });
});

describe('buttons and files on Discord', () => {
  it('lets two buttons carry the same data, and hands it back unchanged', async () => {
    const rig = await running();
    rig.answers({ buttons: [[button('One', '1:x'), button('Two', '1:x')]] });
    await rig.discord.user('Ana').send('/go');
    await rig.discord.user('Ana').press('Two');
    expect(rig.heard[1]).toMatchObject({ input: { kind: 'press', data: '1:x' }, asks: 'form' });
  });

  it('moves a link that is too long for a button into the text', async () => {
    const rig = await running();
    const url = `https://example.com/?q=${'a'.repeat(3000)}`;
    rig.answers({ buttons: [[{ label: 'Search', url }]] });
    expect(withoutSpaces((await rig.discord.user('Ana').send('/go')).text)).toContain(url);
  });

  it("drops the last screen's picture on a press, and keeps a document", async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.answers({ buttons: [[button('Next')]], files: [file('front.png', 'image'), file('Колода.csv', 'document')] });
    await ana.send('/go');
    const names = () => ana.messages().map((message) => message.files.map(({ name }) => name));
    expect(names()).toEqual([['front.png'], ['Колода.csv']]);
    rig.answers({});
    await ana.press('Next');
    expect(names()).toEqual([[], ['Колода.csv']]);
  });

  it('spreads files over messages by count and size, and names one that cannot be sent', async () => {
    const rig = await running();
    const large = [1, 2, 3].map((n) => file(`part${n}.apkg`, 'document', 9 * MB));
    const small = Array.from({ length: 12 }, (_, n) => file(`deck${n}.csv`, 'document'));
    rig.answers({ files: [...large, ...small, file('film.png', 'image', 11 * MB)] });
    const ana = rig.discord.user('Ana');
    await ana.send('/go');
    await rig.bot.stop();
    expect(ana.messages().map((message) => message.files.length)).toEqual([0, 2, 10, 3]);
    expect(ana.messages()[0]!.text).toContain(english(t('discord-file-too-large', { name: 'film.png' })));
    expect(rig.heard[0]!.maxFileBytes).toBe(10 * MB);
  });
});
