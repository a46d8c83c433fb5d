import { hash } from 'node:crypto';
import type { Action } from '../protocol/actions.ts';
import type { User } from '../protocol/message.ts';

const MAX_DATA_BYTES = 64;

/** A button's data is `OWNER.SCREEN.COMMAND`. Without a screen it works at any time, without an owner for anyone. */
export interface Press {
  owner?: string;
  screen?: number;
  command: string;
}

export const ownerTag = ({ platform, id }: Pick<User, 'platform' | 'id'>): string =>
  hash('sha1', `${platform}:${id}`, 'base64url').slice(0, 8);

export function parseButtonData(data: string): Press | undefined {
  const [, owner, screen, command] = /^([\w-]*)\.([0-9a-z]*)\.(.+)$/s.exec(data) ?? [];
  if (!command) return undefined;
  return { owner: owner || undefined, screen: screen ? parseInt(screen, 36) : undefined, command };
}

/** The user and the screen number that a reply's buttons are valid for. */
export interface Binding {
  owner?: string;
  screen?: number;
  /** Keeps a command that is too long for a button, and gives a short one that stands for it. */
  shorten?: (command: string) => string;
}

export function buttonData({ command, scope }: Action, binding: Binding): string {
  const owner = scope === 'anyone' ? '' : (binding.owner ?? '');
  const screen = scope ? '' : (binding.screen?.toString(36) ?? '');
  let data = `${owner}.${screen}.${command}`;
  if (Buffer.byteLength(data) > MAX_DATA_BYTES) {
    if (!screen || !binding.shorten) throw new Error('A button that outlives its screen needs a shorter command.');
    data = `${owner}.${screen}.${binding.shorten(command)}`;
  }
  return data;
}
