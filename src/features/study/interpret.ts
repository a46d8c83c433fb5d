import type { Argument } from '../../engine/argument.ts';
import type { Context, Invocation } from '../../engine/command.ts';
import { parseTime } from '../../lib/time/clock-time.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf, MODES } from '../../study/modes/index.ts';
import { markAttempt } from '../../study/session/mark-attempt.ts';
import { currentCard } from '../../study/session/navigation.ts';
import { EDIT_ARGS } from '../browse/cards/editing.ts';
import { lookUpDeck } from '../browse/deck-argument.ts';
import { pairCommand } from './match.ts';
import { activeSession } from './present.ts';
import { resolveTarget } from './target.ts';

/** These count as commands only once the answer is shown. Before that they are typed answers. */
const NEEDS_ANSWER_SHOWN = new Set(['yes', 'no', 'rate', 'confirm', 'cancel']);

/** Text after `edit` that makes it a command: a new side, or the name of a field. "edit distance" is neither. */
const EDIT_TEXT = /[:：]|^(?:question|answer|hint|tags|wrong|(?:no )?picture)$/i;

/** Whether the value is specific to the argument, such as an existing deck's name, and not just free text. */
async function isSpecificValue(ctx: Context, argument: Argument, value: string): Promise<boolean> {
  const { completes, take, type } = argument;
  if (completes === 'deck') return (await lookUpDeck(ctx, value)) !== undefined;
  if (completes === 'command') return ctx.registry.byWord.has(value.toLowerCase().replace(/^\//, ''));
  if (Array.isArray(completes) && completes.includes(value.toLowerCase())) return true;
  return !take || !type.safeParse('anything').success;
}

/** "test 1" is a command, and "test tube", "share price" and "get out" are answers. */
async function isCommandNow(ctx: Context, { command, values }: Invocation): Promise<boolean> {
  const { name, args = {} } = command;
  if (NEEDS_ANSWER_SHOWN.has(name)) return false;
  const [first] = Object.entries(values);
  if (!first || name === 'ans') return true;
  const mode = MODES.find((known) => known.name === name);
  if (mode) {
    try {
      await resolveTarget(ctx, values, mode.counts);
      return true;
    } catch (error) {
      if (error instanceof Refusal) return String(values.deck).startsWith('cards:');
      throw error;
    }
  }
  const value = String(first[1]);
  if (args === EDIT_ARGS) return Object.keys(values).some((key) => !args[key]?.take) || EDIT_TEXT.test(value);
  if (name === 'remind') return value.toLowerCase() === 'off' || 'minutes' in parseTime(value);
  const argument = args[first[0]];
  return argument !== undefined && isSpecificValue(ctx, argument, value);
}

/** While a question is shown, text is taken as an answer if it is correct, or if it is not a usable command. */
export async function interpret(ctx: Context, text: string, asCommand?: Invocation): Promise<string | undefined> {
  const session = activeSession.get(ctx);
  if (!session) return undefined;
  if (modeOf(session).flow === 'pairs') {
    return pairCommand(text) ?? (asCommand || text.startsWith('/') ? undefined : `ans ${text}`);
  }
  if (session.progress.turn.shown) return undefined;
  const looksLikeCommand =
    text.startsWith('/') || /^t\/(dark|light)$/.test(text) || (asCommand && (await isCommandNow(ctx, asCommand)));
  if (!looksLikeCommand) return `ans ${text}`;
  if (asCommand?.command.name === 'ans') return undefined;
  const studyCard = await currentCard(ctx, session);
  return studyCard && (await markAttempt(ctx, studyCard, text)) === 'right' ? `ans ${text}` : undefined;
}
