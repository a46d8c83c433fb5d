import type { Outcome } from '../driver.ts';
import type { Delivery } from './updates.ts';
import { type Activity, type Chat, snapshot, type TelegramShown, type World } from './world.ts';

export interface TelegramOutcome extends Outcome {
  messages: TelegramShown[];
  /** The link that the answer to a press opens. */
  redirect?: string;
}

export const NOTHING: TelegramOutcome = { messages: [], text: '' };

/** How the bot marks what is not yet its answer. */
const isWorking = (text?: string) => text?.startsWith('⏳ ') ?? false;
const isProgress = ({ text }: Pick<TelegramShown, 'text'>) => isWorking(text);

/** Silence is counted in ticks, so that a stalled event loop does not use it up. */
const TICK_MS = 10;
const WAIT_TICKS = { settled: 3, noReplyDue: 15, midReply: 100, noSign: 400, working: 6000 };

/**
 * Waits until the bot has answered an update. Telegram has no signal for that, so it goes by what a user would see:
 * a press's spinner stops, a message with buttons arrives, or the chat falls quiet after the update was read.
 */
export function awaitOutcome(world: World, chat: Chat, delivery: Delivery, replyDue = true): Promise<TelegramOutcome> {
  const queryId: string | undefined = delivery.update.callback_query?.id;
  const messages: TelegramShown[] = [];
  let read = false;
  let working = false;
  let forbidden = false;
  let quiet = 0;

  const answer = () => (queryId ? world.queries.get(queryId)?.answer : undefined);

  function waitLimit(): number {
    if (queryId && !answer()) return !read ? Infinity : replyDue ? WAIT_TICKS.working : WAIT_TICKS.noSign;
    if (queryId && !isWorking(answer()?.text)) return 0;
    if (!read) return Infinity;
    if (forbidden) return WAIT_TICKS.settled;
    const last = messages.at(-1);
    const progressShows = chat.posts.slice(-10).some((post) => !post.deleted && isProgress(post));
    if (working && progressShows) return WAIT_TICKS.working;
    if (!last || isProgress(last)) {
      if (!replyDue) return WAIT_TICKS.noReplyDue;
      return working || (queryId && chat.type === 'private') ? WAIT_TICKS.working : WAIT_TICKS.noSign;
    }
    // In a group the bot may still be noting the message's id, and an old screen may still be going.
    if (last.markup) return chat.type === 'private' && !queryId ? 0 : WAIT_TICKS.settled;
    if (last.text === '') return WAIT_TICKS.noSign;
    return last.text.length > 2000 ? WAIT_TICKS.midReply : WAIT_TICKS.settled;
  }

  return new Promise((resolve) => {
    const check = (): void => {
      if (quiet >= waitLimit()) finish();
    };
    const finish = (): void => {
      clearInterval(ticker);
      world.off(String(chat.id), onActivity).off('close', finish);
      if (queryId) world.off(queryId, onSign);
      const toast = isWorking(answer()?.text) ? undefined : answer()?.text;
      const text = [...messages.map((message) => message.text), toast].filter(Boolean).join('\n');
      resolve({ messages, text, toast, redirect: answer()?.url });
    };
    const onSign = (): void => {
      quiet = 0;
      check();
    };
    const onActivity = (activity: Activity): void => {
      if (activity.kind === 'shown') messages.push(snapshot(chat, activity.post));
      working ||= activity.kind === 'typing' || (activity.kind === 'shown' && isProgress(activity.post));
      forbidden ||= activity.kind === 'forbidden';
      onSign();
    };
    const ticker = setInterval(() => {
      quiet++;
      check();
    }, TICK_MS);

    world.on(String(chat.id), onActivity).on('close', finish);
    if (queryId) world.on(queryId, onSign);
    void delivery.read.then(() => {
      read = true;
      onSign();
    });
  });
}
