import type { Input } from '../../src/protocol/message.ts';
import type { CommandButton } from '../../src/protocol/reply.ts';

/** `#2` presses the second button. A bare `2` is text, since it may be an answer. */
export function inputFor(text: string, buttons: CommandButton[]): Input {
  const number = /^\s*#(\d+)\s*$/.exec(text)?.[1];
  const button = number === undefined ? undefined : buttons[Number(number) - 1];
  return button ? { kind: 'press', data: button.data } : { kind: 'text', text };
}

/** Whether a line ends with a space and a backslash, which carry the message on to the next line. */
export const continues = (line: string): boolean => line.endsWith(' \\');

export const withoutContinuation = (line: string): string => line.slice(0, -2);
