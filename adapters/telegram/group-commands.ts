import type { Reply } from '../../src/protocol/reply.ts';
import { type Span, textOf } from '../../src/protocol/text.ts';
import type { Context } from './context.ts';

/** A user's words in quotation marks, which are passed over, or a command that stands as a word of its own. */
const QUOTE_OR_COMMAND = /“.*”|(?<![^\s(])\/([a-z]+)(?![\w@/])/g;

/**
 * Writes each command that a group's reply teaches as `/quiz@bot`. In privacy mode the bare form reaches only the bot
 * that spoke last.
 *
 * Only a public reply shows cards and players' names, and it teaches only in inline code or in a last paragraph of one
 * plain span. A card or a name is never either, so the rest of such a reply is left as it is.
 */
export function addressCommands<Shown extends Pick<Reply, 'text' | 'public'>>(
  { core, me }: Context,
  reply: Shown,
): Shown {
  const { text } = reply;
  const isCommand = (word: string): boolean =>
    core.commands.some(({ name, aliases }) => name === word || aliases.includes(word));
  const address = (words: string): string =>
    words.replace(QUOTE_OR_COMMAND, (found, word?: string) =>
      word && isCommand(word) ? `${found}@${me.username}` : found,
    );
  const teaches = (span: Span, index: number): boolean => {
    if (typeof span !== 'string') return span.style === 'code' || (!reply.public && span.style === 'bold');
    return !reply.public || (index === text.length - 1 && (index === 0 || text[index - 1] === '\n\n'));
  };
  const spans = text.map((span, index) => {
    if (!teaches(span, index)) return span;
    return typeof span === 'string' ? address(span) : { ...span, text: address(textOf(span)) };
  });
  return { ...reply, text: spans };
}
