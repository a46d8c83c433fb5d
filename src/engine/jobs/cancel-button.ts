import { localizePlain } from '../../protocol/localize.ts';
import type { User } from '../../protocol/message.ts';
import { t } from '../../protocol/phrase.ts';
import type { CommandButton } from '../../protocol/reply.ts';
import { buttonData, ownerTag } from '../buttons.ts';
import type { Job } from './parts.ts';

// The button names its job. One that a crash left in the chat must not cancel a later job, or an import.

export function cancelButton(job: Job, user: User): CommandButton {
  const label = localizePlain(t('job-button-cancel'), job.language);
  const data = buttonData({ label, command: `cancel job/${job.id}`, scope: 'owner' }, { owner: ownerTag(user) });
  return { label, command: 'cancel', data };
}

/** The id of the job that a pressed button cancels, if it is such a button. */
export function jobToCancel(pressedCommand = ''): number | undefined {
  const id = /^cancel job\/(\d{1,15})$/.exec(pressedCommand)?.[1];
  return id === undefined ? undefined : Number(id);
}
