import { randomUUID } from 'node:crypto';
import type { Core, MessageSender } from '../../src/protocol/api.ts';
import { localizePlain, withoutIsolates } from '../../src/protocol/localize.ts';
import type { Input } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { CommandButton, Reply } from '../../src/protocol/reply.ts';
import { plain, type Text } from '../../src/protocol/text.ts';
import { complete } from './complete.ts';
import { toOneLine } from './control-characters.ts';
import type { Conversation, SavedReply } from './conversation.ts';
import { Editor, type Keyboard } from './editor.ts';
import { inputFor } from './input.ts';
import { commandButtons, renderScreen } from './render.ts';

const KEY_HELP = [t('terminal-keys-buttons'), '\n', t('terminal-keys-lines', { exit: 'exit' }), '\n'];

/** For a terminal that does not report its width. */
const DEFAULT_COLUMNS = 80;

/** The chat at a keyboard. */
export async function chatAtKeyboard(core: Core, conversation: Conversation, keyboard: Keyboard): Promise<void> {
  const { output } = keyboard;
  const editor = new Editor(keyboard, (line) => complete(line, core.commands, conversation.suggest));
  const show = (answer: SavedReply): void =>
    editor.print(
      `\n${renderScreen(answer, { colour: output.hasColors(), columns: output.columns || DEFAULT_COLUMNS })}`,
    );
  const showProgress = (text: Text, [cancel]: CommandButton[] = []): void => {
    editor.onInterrupt = cancel && (() => void conversation.send({ kind: 'press', data: cancel.data }));
    const line = cancel ? localizePlain([text, ' ', t('terminal-keys-cancel')], conversation.language) : plain(text);
    editor.print(toOneLine(withoutIsolates(line)).slice(0, output.columns - 1));
  };
  // A reminder comes without its buttons, so that the numbers on screen keep their meaning.
  core.connect(messageSenderFor((reply) => show({ ...reply, buttons: [], files: [] })));

  editor.print(localizePlain(KEY_HELP, conversation.language));
  let buttons: CommandButton[] = [];
  let input: Input = { kind: 'text', text: '/start' };
  try {
    for (;;) {
      const answer = await conversation.send(input, showProgress);
      editor.onInterrupt = undefined;
      show(answer);
      if (answer.exit) return;
      if (answer.delivery !== 'toast') buttons = commandButtons(answer);
      const text = await editor.read(buttons, answer.prefill);
      if (text === undefined) return;
      input = inputFor(text, buttons);
    }
  } finally {
    editor.close();
  }
}

function messageSenderFor(show: (reply: Reply) => void): MessageSender {
  const send = (reply: Reply): Promise<string> => {
    show(reply);
    return Promise.resolve(randomUUID());
  };
  return { platform: 'terminal', send: (_to, reply) => send(reply), edit: (_to, _id, reply) => send(reply) };
}
