import * as z from 'zod';
import type { AccountHooks, BackupField } from '../../engine/account-hooks.ts';
import { t } from '../../protocol/phrase.ts';
import { deleteAllRows, moveRowsOfIdentity } from '../../store/queries/account-rows.ts';
import { upsertRows } from '../../store/rows.ts';
import { reminderOf, rescheduleReminder, setReminder } from './reminders.ts';
import { reminders } from './schema.ts';

const MINUTES_IN_A_DAY = 24 * 60;

/** Minutes after midnight, or null for no reminder. A restore never replaces a reminder that is set. */
const backup: BackupField<number | null> = {
  name: 'reminder',
  type: z.int().min(0).lt(MINUTES_IN_A_DAY).nullable(),
  save: async (collection) => (await reminderOf(collection))?.minute ?? null,
  async planRestore(collection, minute, user) {
    if (minute === null || (await backup.save(collection)) !== null) return undefined;
    return { name: t('reminder-in-backup'), apply: async () => void (await setReminder(collection, user, minute)) };
  },
};

export const accountHooks: AccountHooks = {
  async onRetire(tx, account) {
    await deleteAllRows(tx, reminders, { account });
  },
  async onLink({ kept, retired }) {
    const [own, other] = [await reminderOf(kept), await reminderOf(retired)];
    if (other?.nextAt && !own?.nextAt) await upsertRows(kept.tx, reminders, [{ ...other, account: kept.account.id }]);
    await rescheduleReminder(kept);
  },
  async onUnlink(tx, leaving, to) {
    await moveRowsOfIdentity(tx, reminders, { ...leaving, to });
  },
  onZoneChange: rescheduleReminder,
  backup,
};
