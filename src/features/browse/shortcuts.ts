import type { Context, Invocation } from '../../engine/command.ts';
import { pendingConfirmation } from '../../engine/forms.ts';
import { splitLine } from '../../engine/parse.ts';
import { lookUpDeck } from './deck-argument.ts';

/** Discord has no Start button, so this is how a first message there begins. */
const GREETING = /^(?:(?:hi|hello|hey|hiya|yo|hola|hallo|bonjour|ciao|привет)(?: there| bot| deckhand)?[!.?]*|\?)$/i;

/** What bare text means beside a list: a number opens its item, as a tap does, and a deck's name opens that deck. */
export async function readShortcut(ctx: Context, text: string, asCommand?: Invocation): Promise<string | undefined> {
  if (asCommand || ctx.message.chat.group || ctx.registry.byWord.has(splitLine(text).word)) return undefined;
  if (pendingConfirmation.get(ctx))
    return pendingConfirmation.get(ctx)?.word.match(/^(?:add|newcard)/) ? clashAnswer(text) : undefined;
  const number = /^(\d{1,7})\.?$/.exec(text.normalize('NFKC'))?.[1];
  if (number) return `open ${number}`;
  const deck = ctx.view.name === 'decks' ? await lookUpDeck(ctx, text) : undefined;
  if (deck) return `cd id:${deck.id}`;
  return GREETING.test(text) ? 'start' : undefined;
}

/** "Replace the answer, or keep both cards?" can be answered in its own words. */
function clashAnswer(text: string): string | undefined {
  if (/^replace\b/i.test(text)) return 'confirm replace';
  return /^(?:keep|both)\b/i.test(text) ? 'confirm both' : undefined;
}
