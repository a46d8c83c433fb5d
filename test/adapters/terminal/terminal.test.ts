import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { complete } from '../../../adapters/terminal/complete.ts';
import { createConversation, type SavedReply } from '../../../adapters/terminal/conversation.ts';
import { Editor } from '../../../adapters/terminal/editor.ts';
import { openPath, saveFile } from '../../../adapters/terminal/files.ts';
import { runTerminal } from '../../../adapters/terminal/index.ts';
import { renderJson, renderScreen } from '../../../adapters/terminal/render.ts';
import { t } from '../../../src/protocol/phrase.ts';
import type { CommandButton } from '../../../src/protocol/reply.ts';
import { bold } from '../../../src/protocol/text.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { createWorld } from '../../support/world.ts';
import { english } from '../wording.ts';

const KEY = {
  up: '\x1b[A',
  right: '\x1b[C',
  left: '\x1b[D',
  alt: '\x1b',
  backspace: '\x7f',
  ctrlC: '\x03',
  ctrlD: '\x04',
};

const button = (label: string, tone?: CommandButton['tone']) => ({ label, command: label, data: label, tone });

async function transcript(lines: string[], folder = scratchFolder()): Promise<string> {
  const { core } = await createWorld();
  const input = Readable.from([Buffer.from(lines.join('\n'))]);
  const output = new PassThrough();
  const written = text(output);
  await runTerminal({ core, user: 'me', json: false, folder, input, output, stop: new AbortController().signal });
  output.end();
  return written;
}

/** Types keys at the input line, and gives what each read comes back with. */
async function type(keys: string, options: { buttons?: CommandButton[]; prefill?: string; decks?: string[] } = {}) {
  const { core } = await createWorld();
  const conversation = createConversation(core, 'me', scratchFolder());
  for (const deck of options.decks ?? []) await conversation.send({ kind: 'text', text: `create ${deck}` });
  const input: any = Object.assign(new PassThrough(), { setRawMode: () => undefined });
  const output: any = new PassThrough().resume();
  const keyboard = { input, output, stop: new AbortController().signal };
  const editor = new Editor(keyboard, (line) => complete(line, core.commands, conversation.suggest));
  setImmediate(() => input.end(keys));
  const read: string[] = [];
  for (let line; (line = await editor.read(options.buttons ?? [], options.prefill)) !== undefined;) read.push(line);
  editor.close();
  return read;
}

describe('the input line', () => {
  const buttons = [button('No', 'bad'), button('Yes', 'good'), button('Stop')];

  it('presses the likely button with Enter, and another by arrow or Alt', async () => {
    const keys = `\r${KEY.right}\r${KEY.left}\r${KEY.left.repeat(2)}\r${KEY.alt}1${KEY.alt}9`;
    expect(await type(keys, { buttons })).toEqual(['#2', '#3', '#1', '#3', '#1']);
  });

  it('lets Ctrl+C cancel slow work without closing the chat', async () => {
    const input: any = Object.assign(new PassThrough(), { setRawMode: () => undefined });
    const keyboard = { input, output: new PassThrough().resume() as any, stop: new AbortController().signal };
    const editor = new Editor(keyboard, async (line) => ({ line }));
    await new Promise<void>((cancelled) => {
      editor.onInterrupt = cancelled;
      input.end(`${KEY.ctrlC}decks\r`);
    });
    expect(await editor.read([])).toBe('decks');
    editor.close();
  });

  it('leaves typed numbers alone', async () => {
    expect(await type('2\r2 4\r', { buttons })).toEqual(['2', '2 4']);
  });

  it('never presses a destructive button with Enter alone', async () => {
    expect(await type('\r', { buttons: [button('Confirm', 'bad'), button('Cancel')] })).toEqual([]);
  });

  it('recalls earlier lines', async () => {
    expect(await type(`one\rtwo\r${KEY.up}${KEY.up}!\r`)).toEqual(['one', 'two', 'one!']);
  });

  it('takes several lines by Alt+Enter, by backslash and by paste', async () => {
    const keys = `a${KEY.alt}\rb\ra \\\rb\r\x1b[200~a\t1\r\nb\t2\r\n\x1b[201~\r`;
    expect(await type(keys)).toEqual(['a\nb', 'a\nb', 'a\t1\nb\t2']);
  });

  it('gives back a prefill exactly, or as edited', async () => {
    expect(await type('\r', { prefill: 'edit 1 a/x\n\t␊\x7f' })).toEqual(['edit 1 a/x\n\t␊\x7f']);
    expect(await type(`${KEY.backspace}z\r`, { prefill: 'edit 1 a/x\ny' })).toEqual(['edit 1 a/x\nz']);
  });

  it('completes commands, deck names and templates with Tab', async () => {
    const keys = 'stu\tbio\t\r/DEC\t\rmove 3 Biol\t\radd \tsol\tsun\r';
    const lines = await type(keys, { decks: ['Biology 101'] });
    expect(lines).toEqual(['study Biology 101', '/decks ', 'move 3 Biology 101', 'add q/sol a/sun']);
  });

  it('clears the line with Ctrl+C, and leaves with Ctrl+D', async () => {
    expect(await type(`oops${KEY.ctrlC}kept\r${KEY.ctrlD}lost\r`)).toEqual(['kept']);
  });
});

describe('the terminal chat', () => {
  it('studies a deck that was typed over several lines, by button', async () => {
    const shown = await transcript(['create Birds', 'add wren:small \\', 'rook:black', 'study', '#1', 'yes', '#1']);
    expect(shown).toMatch(/\[#1 [^\]]*Show answer[^]*small[^]*> yes[^]*rook[^]*black/);
  });

  it('reads nothing after exit', async () => {
    expect(await transcript(['exit', 'decks'])).not.toContain('> decks');
  });

  it('says so when a file cannot be saved', async () => {
    const folder = `${scratchFolder()}/gone`;
    const notice = t('terminal-file-not-saved', { name: 'General knowledge.csv', folder });
    expect(await transcript(['export 1 csv'], folder)).toContain(english(notice));
  });

  it('wraps text and buttons between words', () => {
    const parts = { text: ['one two three\n  four five'], buttons: [[button('Yes'), button('No')]], files: [] };
    const shown = renderScreen(
      { ok: true, view: 'study', language: 'en', delivery: 'screen', ...parts },
      { colour: false, columns: 11 },
    );
    expect(shown).toBe('one two\nthree\n  four five\n\n[#1 Yes]\n[#2 No]\n\n');
  });

  it('lets no control character in a card reach the terminal', () => {
    const card = '\x1b]0;title\x07\x1b[2J\r\x9b1m\u202e\u2028';
    const parts = { text: [card, bold([card])], buttons: [[button(card)]], files: [{ name: card, path: card }] };
    const answer: SavedReply = {
      ok: true,
      view: 'study',
      language: 'en',
      delivery: 'screen',
      card: { front: card },
      ...parts,
    };
    expect(renderScreen(answer, { colour: false, columns: 80 })).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    expect(renderJson(answer).trimEnd()).not.toMatch(/[\p{Cc}\u2028]/u);
    expect(JSON.parse(renderJson(answer)).card.front).toBe(card);
  });
});

describe('files', () => {
  it('open from a path that is quoted or escaped, and not past the cap', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/my notes.txt`, 'four');
    for (const typed of ['my notes.txt', '"my notes.txt"', `'${folder}/my notes.txt' `, 'my\\ notes.txt']) {
      const file = await openPath(typed, folder);
      expect([file.name, String(await file.download(4))]).toEqual(['my notes.txt', 'four']);
    }
    await expect((await openPath('my notes.txt', folder)).download(3)).rejects.toThrow('upload-too-large');
    await expect(openPath('.', folder)).rejects.toThrow('terminal-path-is-folder');
    await expect(openPath('other.txt', folder)).rejects.toMatchObject({
      text: t('terminal-no-such-file', { path: 'other.txt' }),
    });
  });

  it('are saved in the folder, and never over anything', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/deck.csv`, 'mine');
    mkdirSync(`${folder}/deck (2).csv`);
    await saveFile({ name: '../deck.csv', kind: 'document', bytes: Buffer.from('new') }, folder);
    expect(readdirSync(folder).sort()).toEqual(['deck (2).csv', 'deck (3).csv', 'deck.csv']);
    expect(readFileSync(`${folder}/deck.csv`, 'utf8')).toBe('mine');
  });
});
