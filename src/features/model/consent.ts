import { hash } from 'node:crypto';
import type { Collection } from '../../collection/collection.ts';
import type { Recipient } from '../../models/settings.ts';
import { upsertRows } from '../../store/rows.ts';
import type { Reader } from '../../store/store.ts';
import { consentOfAccount } from './queries.ts';
import { modelConsents } from './schema.ts';

/** Whether a user's words may go to the model. It is `unasked` again once the operator names another recipient. */
export type Consent = 'on' | 'off' | 'unasked';

/** Short enough for a button, which so agrees only to the recipient that its message named. */
export const recipientKey = ({ host, model }: Recipient): string =>
  hash('sha256', JSON.stringify([host, model]), 'hex').slice(0, 16);

export async function consentOf(reader: Reader, account: number, recipient: Recipient): Promise<Consent> {
  const [row] = await consentOfAccount(reader, { account });
  if (row?.recipient === null) return 'off';
  return row?.recipient === recipientKey(recipient) ? 'on' : 'unasked';
}

export const giveConsent = ({ tx, account }: Collection, recipient: Recipient): Promise<void> =>
  upsertRows(tx, modelConsents, [{ account: account.id, recipient: recipientKey(recipient) }]);

export const refuseConsent = ({ tx, account }: Collection): Promise<void> =>
  upsertRows(tx, modelConsents, [{ account: account.id, recipient: null }]);
