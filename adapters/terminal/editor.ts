import { on } from 'node:events';
import {
  clearScreenDown,
  createInterface,
  cursorTo,
  emitKeypressEvents,
  type Interface,
  type Key,
  moveCursor,
} from 'node:readline';
import { PassThrough } from 'node:stream';
import type { ReadStream, WriteStream } from 'node:tty';
import { withoutIsolates } from '../../src/protocol/localize.ts';
import type { CommandButton } from '../../src/protocol/reply.ts';
import type { Completion } from './complete.ts';
import { fromOneLine, toOneLine } from './control-characters.ts';
import { continues, withoutContinuation } from './input.ts';

const HISTORY_SIZE = 500;
const BRACKETED_PASTE_ON = '\x1b[?2004h';
const BRACKETED_PASTE_OFF = '\x1b[?2004l';

export interface Keyboard {
  input: ReadStream;
  output: WriteStream;
  stop: AbortSignal;
}

/** The input line. Readline edits it and keeps the history; the keys for buttons, Tab and new lines are added here. */
export class Editor {
  /** While it is set, the next Ctrl+C calls it in place of stopping the program. */
  onInterrupt: (() => void) | undefined;
  readonly #keyboard: Keyboard;
  readonly #complete: (line: string) => Promise<Completion>;
  readonly #readline: Interface;
  /** Keys typed ahead wait here until the next prompt. */
  readonly #keys: AsyncIterator<unknown[]>;
  /** The Ctrl+C that went to `onInterrupt`, which the next prompt must not see. */
  #usedKey?: Key;
  #buttons: CommandButton[] = [];
  /** The button that Enter presses on an empty line. */
  #selected?: CommandButton;
  #pasted?: string;
  #reading = false;
  #closed = false;

  constructor(keyboard: Keyboard, complete: (line: string) => Promise<Completion>) {
    const { input, output, stop } = keyboard;
    this.#keyboard = keyboard;
    this.#complete = complete;
    // Readline gets only the keys that are handed to it, but sets the real terminal's mode.
    const silent = Object.assign(new PassThrough(), { setRawMode: (raw: boolean) => this.#setRaw(raw) });
    this.#readline = createInterface({ input: silent, output, terminal: true, historySize: HISTORY_SIZE });
    this.#readline.on('SIGCONT', () => this.#prompt());
    emitKeypressEvents(input);
    this.#keys = on(input, 'keypress', { close: ['end', 'close'] });
    input.on('keypress', (_text, key: Key) => {
      if (!this.#reading && key.ctrl && key.name === 'c') this.#interrupt(key);
    });
    stop.addEventListener('abort', () => void this.#keys.return?.());
  }

  /** Resolves to a message, or to `#N` for a button picked by key. Nothing when the user leaves. */
  async read(buttons: CommandButton[], prefill = ''): Promise<string | undefined> {
    this.#buttons = buttons;
    this.#selected = buttons.find((button) => button.tone === 'primary' || button.tone === 'good');
    this.#reading = true;
    this.#setLine(toOneLine(prefill));
    try {
      while (!this.#keyboard.stop.aborted && !this.#closed) {
        const next = await this.#keys.next();
        if (next.done) break;
        if (next.value[1] === this.#usedKey) continue;
        const line = await this.#handle(next.value[1] as Key);
        if (line !== undefined) return line === toOneLine(prefill) ? prefill : fromOneLine(line);
      }
      return undefined;
    } finally {
      this.#reading = false;
    }
  }

  /** Prints above the line being typed. */
  print(text: string): void {
    const { output } = this.#keyboard;
    const rows = this.#reading ? this.#readline.getCursorPos().rows : 0;
    moveCursor(output, 0, -rows);
    cursorTo(output, 0);
    clearScreenDown(output);
    // Readline moves up by the rows that it last drew before it draws again.
    output.write(text + '\n'.repeat(rows));
    if (this.#reading) this.#prompt();
  }

  close(): void {
    this.print('');
    this.#readline.close();
    this.#keyboard.input.pause();
  }

  #interrupt(key: Key): void {
    const { onInterrupt } = this;
    if (!onInterrupt) return void process.kill(process.pid, 'SIGINT');
    this.onInterrupt = undefined;
    this.#usedKey = key;
    onInterrupt();
  }

  async #handle(key: Key): Promise<string | undefined> {
    const { line } = this.#readline;
    const { name = '', sequence = '' } = key;
    const enter = name === 'return' || name === 'enter';
    if (name === 'paste-start' || this.#pasted !== undefined) this.#paste(name, sequence);
    else if (key.ctrl && !line && (name === 'c' || name === 'd')) this.#closed = true;
    else if (key.ctrl && name === 'c') this.#setLine('');
    else if (key.meta && /^[1-9]$/.test(name)) return this.#press(this.#buttons[Number(name) - 1]);
    else if (enter && key.meta) this.#readline.write(toOneLine('\n'));
    else if (enter && continues(line)) this.#setLine(withoutContinuation(line) + toOneLine('\n'));
    else if (enter) return line.trim() ? this.#submit(line) : this.#press(this.#selected);
    else if (!line && (name === 'left' || name === 'right')) this.#select(name === 'left' ? -1 : 1);
    else if (name === 'tab') await this.#tab();
    else {
      this.#readline.write(sequence.startsWith('\x1b') ? undefined : sequence, key);
      if (!line !== !this.#readline.line) this.#prompt();
    }
    return undefined;
  }

  #submit(line: string): string {
    this.#readline.write(null, { name: 'return' });
    return line;
  }

  #press(button: CommandButton | undefined): string | undefined {
    if (!button) return undefined;
    this.#selected = button;
    this.#setLine('');
    this.#keyboard.output.write('\n');
    return `#${this.#buttons.indexOf(button) + 1}`;
  }

  #select(step: number): void {
    const from = this.#selected ? this.#buttons.indexOf(this.#selected) : Math.min(-step, 0);
    this.#selected = this.#buttons.at((from + step) % this.#buttons.length);
    this.#prompt();
  }

  /** A paste of several lines is one message, as it is in a chat app. */
  #paste(name: string, sequence: string): void {
    if (name === 'paste-start') this.#pasted = '';
    else if (name !== 'paste-end') this.#pasted += sequence;
    else {
      this.#readline.write(toOneLine((this.#pasted ?? '').replace(/\r\n?/g, '\n').replace(/\n$/, '')));
      this.#pasted = undefined;
      this.#prompt();
    }
  }

  async #tab(): Promise<void> {
    const { line, cursor } = this.#readline;
    // Within a template such as `q/ a/`, Tab goes on to the next field.
    const nextField = / \w\//.exec(line.slice(cursor));
    if (nextField) return this.#setLine(line, cursor + nextField.index + nextField[0].length);
    if (cursor < line.length) return;
    const completion = await this.#complete(line);
    if (completion.choices) this.print(`${completion.choices.map(toOneLine).join('   ')}\n`);
    this.#setLine(toOneLine(completion.line), completion.cursor);
  }

  #setLine(line: string, cursor = line.length): void {
    Object.assign(this.#readline, { line, cursor });
    this.#prompt();
  }

  #prompt(): void {
    const offered = this.#readline.line ? undefined : this.#selected;
    this.#readline.setPrompt(offered ? `[${toOneLine(withoutIsolates(offered.label))}] > ` : '> ');
    this.#readline.prompt(true);
  }

  #setRaw(raw: boolean): void {
    this.#keyboard.input.setRawMode(raw);
    this.#keyboard.output.write(raw ? BRACKETED_PASTE_ON : BRACKETED_PASTE_OFF);
  }
}
