import type { Reply } from '../../src/protocol/reply.ts';
import { mapContent, plain, type Text, type TextNode } from '../../src/protocol/text.ts';
import { unformatted } from '../common/spans.ts';
import type { Context } from './context.ts';

const LEADING_COMMAND = /^\/([a-z]+)(?![\w@/])/;

/**
 * Writes each command that a group's reply teaches as `/quiz@bot`. In privacy mode the bare form reaches only the bot
 * that spoke last. A reply teaches by command nodes, and by whole lines in inline code. Other text may be a user's, and
 * is left as it is.
 */
export function addressCommands<Shown extends Pick<Reply, 'text'>>({ core, me }: Context, reply: Shown): Shown {
  const isCommand = (word: string): boolean =>
    core.commands.some(({ name, aliases }) => name === word || aliases.includes(word));
  const addressLine = (line: string): string =>
    line.replace(LEADING_COMMAND, (found, word: string) => (isCommand(word) ? `${found}@${me.username}` : found));
  const addressNode = (node: TextNode): TextNode => {
    if (typeof node === 'string') return node;
    if (node.type === 'command') return addressLine(plain([node]));
    if (node.type !== 'code') return mapContent(node, address);
    const line = unformatted(node.content);
    return addressLine(line) === line ? node : { ...node, content: [addressLine(line)] };
  };
  const address = (text: Text): Text => text.map(addressNode);
  return { ...reply, text: address(reply.text) };
}
