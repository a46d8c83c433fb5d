import type { Collection } from '../../collection/collection.ts';
import { allDecks, dueCountsByDeck } from '../../collection/decks.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { calendarDayOf, dayOf } from '../../lib/time/days.ts';
import { HOUR_MS, instantOfLocalTime, MINUTE_MS } from '../../lib/time/offset.ts';
import type { User } from '../../protocol/message.ts';
import { accountOfUser } from '../../store/queries/accounts.ts';
import { upsertRows } from '../../store/rows.ts';
import type { Row } from '../../store/tables.ts';
import { cardsForToday } from '../../study/daily.ts';
import { examDays } from '../../study/exam/rules.ts';
import { deleteReminder, reminderOfAccount } from './queries.ts';
import { reminders } from './schema.ts';

export type Reminder = Row<typeof reminders>;

export type Recipient = Pick<User, 'platform' | 'id'>;

/** A reminder that is later than this, as after an outage, is skipped: it would come at an hour that nobody chose. */
const MAX_LATE_MS = 6 * HOUR_MS;
/** The least time between two reminders, even when the user changes the time or the zone. */
const MIN_GAP_MS = 12 * HOUR_MS;
const FIRST_RETRY_MS = 5 * MINUTE_MS;

/** A reminder that this process has taken and is about to send. */
export interface ClaimedReminder {
  to: Recipient;
  language: string | null;
  cards: number;
  /** The time that the user chose. It stays the same across retries. */
  dueAt: number;
  /** The row as it was before the claim and after it, so that a failed send can be rolled back. */
  before: Reminder;
  after: Reminder;
}

/** The next time that the user's clock shows `minute`, on a day that has had no reminder. */
function nextSendTime({ minute, lastAt }: Reminder, zone: string, now: number): number | null {
  if (minute === null) return null;
  const dateOf = (at: number): number => calendarDayOf(at, zone);
  const isNewDay = (at: number): boolean =>
    lastAt === null ||
    (at - lastAt >= MIN_GAP_MS && dateOf(at) > dateOf(lastAt) && dayOf(at, zone) > dayOf(lastAt, zone));
  for (let date = dateOf(Math.max(now, lastAt ?? now)); ; date++) {
    const at = instantOfLocalTime(date * DAY_MS + minute * MINUTE_MS, zone);
    if (at > now && isNewDay(at)) return at;
  }
}

/** The latest time, up to `at`, that the user's clock showed `minute`. */
function lastScheduledTime(minute: number, zone: string, at: number): number {
  for (let date = calendarDayOf(at, zone); ; date--) {
    const moment = instantOfLocalTime(date * DAY_MS + minute * MINUTE_MS, zone);
    if (moment <= at) return moment;
  }
}

async function schedule({ tx, account, now }: Collection, reminder: Reminder): Promise<Reminder> {
  const scheduled = { ...reminder, nextAt: nextSendTime(reminder, account.zone, now) };
  await upsertRows(tx, reminders, [scheduled]);
  return scheduled;
}

export async function reminderOf({ tx, account }: Collection): Promise<Reminder | undefined> {
  return (await reminderOfAccount(tx, { account: account.id }))[0];
}

/** Whether the reminder is set but suspended, because its user could not be reached. */
export const isStopped = (reminder?: Reminder): boolean => reminder?.nextAt === null && reminder.minute !== null;

/** An account has one reminder, sent on the platform where it was last set. A `minute` of null turns it off. */
export async function setReminder(collection: Collection, to: Recipient, minute: number | null): Promise<Reminder> {
  const lastAt = (await reminderOf(collection))?.lastAt ?? null;
  const account = collection.account.id;
  return schedule(collection, { account, platform: to.platform, userId: to.id, minute, lastAt, nextAt: null });
}

/** Call it when the time zone has changed, so that the reminder keeps its time on the user's clock. */
export async function rescheduleReminder(collection: Collection): Promise<void> {
  const reminder = await reminderOf(collection);
  if (reminder && reminder.nextAt !== null) await schedule(collection, reminder);
}

export async function stopReminder(collection: Collection, unreachable: Recipient): Promise<void> {
  const reminder = await reminderOf(collection);
  if (reminder?.platform !== unreachable.platform || reminder.userId !== unreachable.id) return;
  await upsertRows(collection.tx, reminders, [{ ...reminder, nextAt: null }]);
}

/** How many cards `study` would ask now, or 0 if none is due: new cards alone are no reason to remind. */
async function countCardsToStudy(collection: Collection): Promise<number> {
  const decks = await allDecks(collection);
  const anyDue = [...(await dueCountsByDeck(collection, decks)).values()].some(({ due }) => due > 0);
  return anyDue ? (await cardsForToday(collection, { decks }, examDays(decks, collection.today))).length : 0;
}

/**
 * Advances a due reminder to its next day, and returns what to send, if anything. The change commits before the message
 * is sent, so delivery is at most once: a second process finds nothing to claim, and a crash loses the reminder.
 */
export async function claimReminder(
  collection: Collection,
  platform: Recipient['platform'],
): Promise<ClaimedReminder | undefined> {
  const { tx, account, now } = collection;
  const reminder = await reminderOf(collection);
  if (reminder?.platform !== platform || reminder.nextAt === null || reminder.nextAt > now) return undefined;
  const [owner] = await accountOfUser(tx, { platform, userId: reminder.userId });
  if (owner?.id !== account.id) {
    // The user has been unlinked from this account.
    await deleteReminder(tx, { account: account.id });
    return undefined;
  }
  const dueAt = lastScheduledTime(reminder.minute ?? 0, account.zone, now);
  const cards = now - dueAt > MAX_LATE_MS ? 0 : await countCardsToStudy(collection);
  const after = await schedule(collection, cards > 0 ? { ...reminder, lastAt: dueAt } : reminder);
  const to = { platform, id: reminder.userId };
  return cards > 0 ? { to, language: owner.language, cards, dueAt, before: reminder, after } : undefined;
}

/** Schedules a retry after a failed send, with exponential backoff: each wait equals the delay so far. */
export async function retryReminder(collection: Collection, { dueAt, before, after }: ClaimedReminder): Promise<void> {
  const { tx, now } = collection;
  const late = Math.floor((now - dueAt) / MINUTE_MS) * MINUTE_MS;
  const nextAt = dueAt + late + Math.max(FIRST_RETRY_MS, late);
  const current = await reminderOf(collection);
  const isUnchanged = current?.nextAt === after.nextAt && current.platform === after.platform;
  if (isUnchanged && nextAt - dueAt <= MAX_LATE_MS) await upsertRows(tx, reminders, [{ ...before, nextAt }]);
}
