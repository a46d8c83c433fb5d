import type { Collection } from '../../collection/collection.ts';
import { allDecks, waitingIn } from '../../collection/decks.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { calendarDayOf, dayOf } from '../../lib/time/days.ts';
import { HOUR_MS, MINUTE_MS, momentOf } from '../../lib/time/offset.ts';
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

/** After a long outage it would come at an hour that nobody chose, so it waits for the next day. */
const MAX_LATE_MS = 6 * HOUR_MS;
/** However the time or the zone is changed. */
const MIN_GAP_MS = 12 * HOUR_MS;
const FIRST_RETRY_MS = 5 * MINUTE_MS;

/** A reminder that is about to be sent. */
export interface Claim {
  to: Recipient;
  language: string | null;
  cards: number;
  /** The time that the user chose, which a later try is still for. */
  dueAt: number;
  before: Reminder;
  after: Reminder;
}

/** The next time that the user's clock shows `minute`, on a day that has had no reminder. */
function nextTime({ minute, lastAt }: Reminder, zone: string, now: number): number | null {
  if (minute === null) return null;
  const dateOf = (at: number): number => calendarDayOf(at, zone);
  const isNewDay = (at: number): boolean =>
    lastAt === null ||
    (at - lastAt >= MIN_GAP_MS && dateOf(at) > dateOf(lastAt) && dayOf(at, zone) > dayOf(lastAt, zone));
  for (let date = dateOf(Math.max(now, lastAt ?? now)); ; date++) {
    const at = momentOf(date * DAY_MS + minute * MINUTE_MS, zone);
    if (at > now && isNewDay(at)) return at;
  }
}

/** The latest time, up to `at`, that the user's clock showed `minute`. */
function latestTime(minute: number, zone: string, at: number): number {
  for (let date = calendarDayOf(at, zone); ; date--) {
    const moment = momentOf(date * DAY_MS + minute * MINUTE_MS, zone);
    if (moment <= at) return moment;
  }
}

async function schedule({ tx, account, now }: Collection, reminder: Reminder): Promise<Reminder> {
  const scheduled = { ...reminder, nextAt: nextTime(reminder, account.zone, now) };
  await upsertRows(tx, reminders, [scheduled]);
  return scheduled;
}

export async function reminderOf({ tx, account }: Collection): Promise<Reminder | undefined> {
  return (await reminderOfAccount(tx, { account: account.id }))[0];
}

/** It was on, and then the user could not be reached. */
export const isStopped = (reminder?: Reminder): boolean => reminder?.nextAt === null && reminder.minute !== null;

/** An account has one reminder, which goes to where it was last set. A `minute` of null turns it off. */
export async function setReminder(collection: Collection, to: Recipient, minute: number | null): Promise<Reminder> {
  const lastAt = (await reminderOf(collection))?.lastAt ?? null;
  const account = collection.account.id;
  return schedule(collection, { account, platform: to.platform, userId: to.id, minute, lastAt, nextAt: null });
}

/** Call it when the time zone has changed, so that the reminder keeps its time on the user's clock. */
export async function moveReminder(collection: Collection): Promise<void> {
  const reminder = await reminderOf(collection);
  if (reminder && reminder.nextAt !== null) await schedule(collection, reminder);
}

export async function stopReminder(collection: Collection, unreachable: Recipient): Promise<void> {
  const reminder = await reminderOf(collection);
  if (reminder?.platform !== unreachable.platform || reminder.userId !== unreachable.id) return;
  await upsertRows(collection.tx, reminders, [{ ...reminder, nextAt: null }]);
}

/** The cards that `study` would ask now, if any card is due. New cards alone are no reason to remind. */
async function cardsWaiting(collection: Collection): Promise<number> {
  const decks = await allDecks(collection);
  const anyDue = [...(await waitingIn(collection, decks)).values()].some(({ due }) => due > 0);
  return anyDue ? (await cardsForToday(collection, { decks }, examDays(decks, collection.today))).length : 0;
}

/**
 * Moves a reminder that is due on to its next day, and gives what to send, if anything. That commits before it is
 * sent, so a second process finds nothing to claim, and a crash loses a reminder rather than repeating it.
 */
export async function claimReminder(
  collection: Collection,
  platform: Recipient['platform'],
): Promise<Claim | undefined> {
  const { tx, account, now } = collection;
  const reminder = await reminderOf(collection);
  if (reminder?.platform !== platform || reminder.nextAt === null || reminder.nextAt > now) return undefined;
  const [owner] = await accountOfUser(tx, { platform, userId: reminder.userId });
  if (owner?.id !== account.id) {
    // The user has been unlinked from this account.
    await deleteReminder(tx, { account: account.id });
    return undefined;
  }
  const dueAt = latestTime(reminder.minute ?? 0, account.zone, now);
  const cards = now - dueAt > MAX_LATE_MS ? 0 : await cardsWaiting(collection);
  const after = await schedule(collection, cards > 0 ? { ...reminder, lastAt: dueAt } : reminder);
  const to = { platform, id: reminder.userId };
  return cards > 0 ? { to, language: owner.language, cards, dueAt, before: reminder, after } : undefined;
}

/** Gives back a claim whose message did not go out. Each wait is as long as the reminder is late already. */
export async function retryReminder(collection: Collection, { dueAt, before, after }: Claim): Promise<void> {
  const { tx, now } = collection;
  const late = Math.floor((now - dueAt) / MINUTE_MS) * MINUTE_MS;
  const nextAt = dueAt + late + Math.max(FIRST_RETRY_MS, late);
  const current = await reminderOf(collection);
  const untouched = current?.nextAt === after.nextAt && current.platform === after.platform;
  if (untouched && nextAt - dueAt <= MAX_LATE_MS) await upsertRows(tx, reminders, [{ ...before, nextAt }]);
}
