/* eslint-disable deckhand/no-sentences -- The strings here are command lines. */
import type { Context } from '../../engine/command.ts';
import { pendingConfirmation } from '../../engine/forms.ts';
import { splitLine } from '../../engine/parse.ts';
import { lookUpDeck } from './deck-argument.ts';

/** Discord has no Start button, so a greeting is taken to mean `start`. */
const GREETING = /^(?:(?:hi|hello|hey|hiya|yo|hola|hallo|bonjour|ciao|привет)(?: there| bot| deckhand)?[!.?]*|\?)$/i;

/** Turns text typed under a list into a command: a number opens that item, and a deck's name opens that deck. */
export async function interpretShortcut(ctx: Context, text: string): Promise<string | undefined> {
  const commands = ctx.registry.byWord.get(splitLine(text).word) ?? [];
  if (ctx.message.chat.group || commands.some(({ yieldsToText }) => !yieldsToText)) return undefined;
  const pending = pendingConfirmation.get(ctx);
  if (pending) return /^(?:add|newcard)/.test(pending.word) ? duplicateChoice(text) : undefined;
  const number = /^(\d{1,7})\.?$/.exec(text.normalize('NFKC'))?.[1];
  if (number) return `open ${number}`;
  const deck = ctx.view.name === 'decks' ? await lookUpDeck(ctx, text) : undefined;
  if (deck) return `cd id:${deck.id}`;
  return GREETING.test(text) ? 'start' : undefined;
}

/** When `add` finds a card with the same question, the user may type `replace` or `keep both` in place of a button. */
function duplicateChoice(text: string): string | undefined {
  if (/^replace\b/i.test(text)) return 'confirm replace';
  return /^(?:keep|both)\b/i.test(text) ? 'confirm both' : undefined;
}
