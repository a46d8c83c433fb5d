import type { Argument } from '../../engine/argument.ts';
import type { Context, Invocation } from '../../engine/command.ts';
import { parseTime } from '../../lib/time/clock-time.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf, MODES } from '../../study/modes/index.ts';
import { judge } from '../../study/session/judge.ts';
import { showingCard } from '../../study/session/moves.ts';
import { EDIT_ARGS } from '../browse/cards/editing.ts';
import { lookUpDeck } from '../browse/deck-argument.ts';
import { pairLine } from './pairing.ts';
import { running } from './present.ts';
import { subjectOf } from './subject.ts';

/** These are commands only once the answer shows, or a question of ours waits. Until then they are attempts. */
const NOT_YET = new Set(['yes', 'no', 'rate', 'confirm', 'cancel']);

/** A new side, or the name of a part to change. "edit distance" is neither. */
const EDIT_TEXT = /[:：]|^(?:question|answer|hint|tags|wrong|(?:no )?picture)$/i;

/** Whether a value is of the argument's own kind, and not just words that it would accept. */
async function isTelling(ctx: Context, argument: Argument, value: string): Promise<boolean> {
  const { completes, take, type } = argument;
  if (completes === 'deck') return (await lookUpDeck(ctx, value)) !== undefined;
  if (completes === 'command') return ctx.registry.byWord.has(value.toLowerCase().replace(/^\//, ''));
  if (Array.isArray(completes) && completes.includes(value.toLowerCase())) return true;
  return !take || !type.safeParse('anything').success;
}

/** "test 1" is a command, and "test tube", "share price" and "get out" are answers. */
async function worksNow(ctx: Context, { command, values }: Invocation): Promise<boolean> {
  const { name, args = {} } = command;
  if (NOT_YET.has(name)) return false;
  const [first] = Object.entries(values);
  if (!first || name === 'ans') return true;
  const mode = MODES.find((known) => known.name === name);
  if (mode) {
    try {
      await subjectOf(ctx, values, mode.counts);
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
  return argument !== undefined && isTelling(ctx, argument, value);
}

/** While a question shows, text is an answer if it is right, or if it is no command that works now. */
export async function interpret(ctx: Context, text: string, asCommand?: Invocation): Promise<string | undefined> {
  const session = running.get(ctx);
  if (!session) return undefined;
  if (modeOf(session).flow === 'pairs') {
    return pairLine(text) ?? (asCommand || text.startsWith('/') ? undefined : `ans ${text}`);
  }
  if (session.progress.turn.shown) return undefined;
  const otherwise =
    text.startsWith('/') || /^t\/(dark|light)$/.test(text) || (asCommand && (await worksNow(ctx, asCommand)));
  if (!otherwise) return `ans ${text}`;
  if (asCommand?.command.name === 'ans') return undefined;
  const asked = await showingCard(ctx, session);
  return asked && (await judge(ctx, asked, text)) === 'right' ? `ans ${text}` : undefined;
}
