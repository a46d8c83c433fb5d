import { REGISTRY } from '../../src/app.ts';
import type { Command } from '../../src/engine/command.ts';
import { restoreInvocation } from '../../src/engine/saved-invocation.ts';
import type { Reply } from '../../src/protocol/reply.ts';

/** What a release's `in-flight.json` holds. */
export interface InFlight {
  now: number;
  /** The last message that each user was sent: its buttons, its card and its form's data. */
  messages: Record<string, { buttons: { command: string; data: string }[]; card?: Reply['card']; form?: string }>;
  /** The rows of one user's cards, as they stood before the answer that can be taken back. */
  cardsBeforeAnswer: object[];
  /** For each word, the commands that a stored `variant` of 0, 1, 2… stands for. */
  words: Record<string, CommandIdentity[]>;
}

/** Enough to tell apart the commands that share a word. Without views, it works in all. */
export interface CommandIdentity {
  name: string;
  views: string[] | null;
  chats: string | null;
}

const identify = ({ name, views, chats }: Command): CommandIdentity => ({
  name,
  views: views ? [...views].sort() : null,
  chats: chats ?? null,
});

/** The command that a stored question or a form's data would run. */
export function storedCommand(word: string, variant: number): CommandIdentity | undefined {
  const invocation = restoreInvocation(REGISTRY, { word, variant, values: {} });
  return invocation && identify(invocation.command);
}

export const sharedWords = (): InFlight['words'] =>
  Object.fromEntries([...REGISTRY.byWord].map(([word, commands]) => [word, commands.map(identify)]));
