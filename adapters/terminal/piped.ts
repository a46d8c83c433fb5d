import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { CommandButton } from '../../src/protocol/reply.ts';
import { escapeControls } from './control-characters.ts';
import type { Conversation } from './conversation.ts';
import { continues, inputFor, withoutContinuation } from './input.ts';
import { commandButtons, renderJson, renderScreen } from './render.ts';

export interface Streams {
  input: Readable;
  output: Writable;
  /** Ends the chat once the message in flight has been answered. */
  stop: AbortSignal;
}

/** For programs: each line is typed text, and gets one line back. */
export async function chatInJson(conversation: Conversation, streams: Streams): Promise<void> {
  for await (const text of readLines(streams)) {
    const answer = await conversation.send({ kind: 'text', text });
    await write(streams.output, renderJson(answer));
    if (answer.exit) return;
  }
}

/** For input that is not a keyboard: prints a transcript. */
export async function chatInText(conversation: Conversation, streams: Streams): Promise<void> {
  let buttons: CommandButton[] = [];
  for await (const text of joinContinued(readLines(streams))) {
    if (!text.trim()) continue;
    const answer = await conversation.send(inputFor(text, buttons));
    if (answer.delivery !== 'toast') buttons = commandButtons(answer);
    await write(
      streams.output,
      `> ${escapeControls(text)}\n${renderScreen(answer, { colour: false, columns: Infinity })}`,
    );
    if (answer.exit) return;
  }
}

async function write(output: Writable, text: string): Promise<void> {
  if (!output.write(text)) await once(output, 'drain');
}

/** Only a line feed ends a line: readline would also break at a stray carriage return. */
async function* readLines({ input, stop }: Streams): AsyncGenerator<string> {
  if (stop.aborted) return;
  stop.addEventListener('abort', () => input.destroy());
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for await (const chunk of input) {
      const lines = decoder.decode(chunk as Buffer, { stream: true }).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      for (const line of lines) {
        yield line.replace(/\r$/, '');
        if (stop.aborted) return;
      }
    }
  } catch (error) {
    if (stop.aborted) return;
    throw error;
  }
  if (unfinished) yield unfinished;
}

async function* joinContinued(lines: AsyncIterable<string>): AsyncGenerator<string> {
  let earlier = '';
  for await (const line of lines) {
    if (continues(line)) earlier += `${withoutContinuation(line)}\n`;
    else {
      yield earlier + line;
      earlier = '';
    }
  }
  if (earlier) yield earlier;
}
