import { hash } from 'node:crypto';
import type { User } from '../protocol/message.ts';
import type { Button, Reply, ReplyFile, ViewName } from '../protocol/reply.ts';
import { flatten } from '../protocol/text.ts';
import { excerpt } from '../protocol/words.ts';
import type { Action, Screen } from './screen.ts';

const MAX_DATA_BYTES = 64;
const MAX_LABEL = 60;

/** A button's data is `OWNER.SCREEN.COMMAND`. Without a screen it works at any time, without an owner for anyone. */
export interface Press {
  owner?: string;
  screen?: number;
  command: string;
}

export const ownerTag = ({ platform, id }: Pick<User, 'platform' | 'id'>): string =>
  hash('sha1', `${platform}:${id}`, 'base64url').slice(0, 8);

export function readPress(data: string): Press | undefined {
  const [, owner, screen, command] = /^([\w-]*)\.([0-9a-z]*)\.(.+)$/s.exec(data) ?? [];
  if (!command) return undefined;
  return { owner: owner || undefined, screen: screen ? parseInt(screen, 36) : undefined, command };
}

/** Whose buttons these are, and on which screen. */
export interface Binding {
  owner?: string;
  screen?: number;
  /** Keeps a command that is too long for a button, and gives a short one that stands for it. */
  shorten?: (command: string) => string;
}

function bind({ label, command, tone, scope }: Action, binding: Binding): Button {
  const owner = scope === 'anyone' ? '' : (binding.owner ?? '');
  const screen = scope ? '' : (binding.screen?.toString(36) ?? '');
  let data = `${owner}.${screen}.${command}`;
  if (Buffer.byteLength(data) > MAX_DATA_BYTES) {
    if (!screen || !binding.shorten) throw new Error('A button that outlives its screen needs a shorter command.');
    data = `${owner}.${screen}.${binding.shorten(command)}`;
  }
  return { label: excerpt(label, MAX_LABEL) || '…', command, data, tone };
}

/** A screen as an adapter or outlet takes it. Pictures still to be drawn are left out. */
export function toReply(screen: Screen, view: ViewName = 'decks', binding: Binding = {}): Reply {
  const buttons: Button[][] = [];
  for (const row of screen.buttons ?? []) {
    const shown = (row || []).filter((action) => action !== false && action !== undefined);
    if (shown.length > 0) buttons.push(shown.map((action) => ('url' in action ? action : bind(action, binding))));
  }
  const reply: Reply = {
    ok: screen.ok ?? true,
    view,
    text: flatten(screen.text),
    buttons,
    files: screen.files?.filter((file): file is ReplyFile => !('draw' in file)) ?? [],
    delivery: screen.delivery ?? 'screen',
  };
  // The other fields pass as they are. A rest and a spread would do that at several times the cost.
  for (const field in screen) {
    if (field !== 'aside' && !(field in reply)) Reflect.set(reply, field, screen[field as keyof Screen]);
  }
  return reply;
}
