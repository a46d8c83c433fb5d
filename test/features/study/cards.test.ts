import { describe, expect, it } from 'vitest';
import { attachment } from '../../support/chat.ts';
import { withDeck } from './support.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

describe('a card in a session', () => {
  it('draws a formula on its own side, in the user’s theme, and leaves prices as text', async () => {
    const { chat } = await withDeck(['q/Area of a circle? a/$\\pi r^2$', 'q/$5 and $6? a/$11']);
    expect((await chat.send('study')).files).toEqual([]);
    const [light] = (await chat.send('flip')).files;
    expect(light).toMatchObject({ name: 'formula.png', kind: 'image' });
    const [dark] = (await chat.send('/theme dark', '/resume')).files;
    expect(Buffer.compare(dark!.bytes, light!.bytes)).not.toBe(0);
    expect((await chat.send('yes', 'flip')).files).toEqual([]);
  }, 60_000);

  it('shows a picture on its side, and lets the student grade an answer that is only a picture', async () => {
    const { chat } = await withDeck([]);
    await chat.input({ kind: 'text', text: 'add :::a dot' }, { attachments: [attachment('dot.png', PNG)] });
    expect((await chat.send('test')).files).toMatchObject([{ kind: 'image' }]);
    expect(await chat.send('dot')).toMatchObject({ card: { front: 'a dot' }, files: [] });
    expect((await chat.press('Show answer')).files).toMatchObject([{ kind: 'image' }]);
    expect((await chat.press('Yes')).text).toContain('2 right');
  });

  it('keeps the indentation of code, and all of a long answer', async () => {
    const code = 'if x:\n    y()';
    const long = 'word '.repeat(1200).trim();
    const { chat } = await withDeck([`q/Code? a/\`\`\`py\n${code}\n\`\`\``, `q/Long? a/${long}`]);
    expect((await chat.send('study', 'flip')).reply.text).toContainEqual({ type: 'codeBlock', text: code });
    expect((await chat.send('yes', 'flip')).text).toContain(long);
  });
});
