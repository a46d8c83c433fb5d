import { createHash } from 'node:crypto';
import type { Shown } from '../driver.ts';
import { pingsOf, rendered } from './markdown.ts';
import { checkFilters, checkMessage, demand, EPHEMERAL, type Filters, Refusal, type Upload } from './rules.ts';

export const APPLICATION_ID = '900000000000000001';

const COLOURS: Record<number, string> = { 1: 'blue', 3: 'green', 4: 'red' };

export interface Account {
  language?: string;
  id: string;
  name: string;
  direct: Channel;
}

export interface Channel {
  id: string;
  /** Absent in a private chat. */
  guild?: { id: string; admins: string[]; thread: boolean; botInstalled: boolean; denied?: bigint };
  /** The bot may not post here: a closed private chat, or a missing permission. */
  closed: boolean;
  filters: Filters;
  messages: Map<string, Posted>;
  /** The actions under way here. */
  watchers: Set<Watch>;
}

export interface Posted {
  id: string;
  channel: Channel;
  /** The one user who can see an ephemeral message. */
  onlyFor?: Account;
  /** "Thinking…" */
  loading: boolean;
  content: string;
  components: any[];
  shown: Shown;
}

export interface Interaction {
  id: string;
  token: string;
  type: number;
  user: Account;
  channel: Channel;
  createdAt: number;
  pressed?: Posted;
  /** The type of the first response, and when it came. */
  response?: { type: number; at: number; data: any };
  original?: Posted;
  followUps: number;
}

/** What the bot has done in answer to one action. */
export interface Watch {
  interaction?: Interaction;
  touched: Map<string, Posted>;
  /** The message last written in direct answer. */
  last?: Posted;
  /** The answer ended without a message: it was removed or refused. */
  ended: boolean;
  wake: () => void;
}

/** Everything that Discord would store. */
export class World {
  commands: any[] = [];
  /** The command that launches an app's Activity. Discord makes it when Activities are turned on. */
  entryPoint: any;
  fileHost = '';
  /** For an interaction's first response. */
  deadlineMs = 3000;
  readonly accounts = new Map<string, Account>();
  readonly channels = new Map<string, Channel>();
  readonly interactions = new Map<string, Interaction>();
  readonly uploads = new Map<string, Uint8Array>();
  #lastId = BigInt(Date.now() - 1_420_070_400_000) << 22n;

  nextId(): string {
    return String(++this.#lastId);
  }

  /** Ids follow from names, so a restarted stand-in has the same users. */
  account(name: string): Account {
    const id = idFor(`user ${name}`);
    if (!this.accounts.has(id)) this.accounts.set(id, { id, name, direct: this.channel(`direct ${name}`) });
    return this.accounts.get(id)!;
  }

  channel(name: string, guild?: Channel['guild']): Channel {
    const id = idFor(name);
    if (!this.channels.has(id)) {
      this.channels.set(id, { id, guild, closed: false, filters: {}, messages: new Map(), watchers: new Set() });
    }
    return this.channels.get(id)!;
  }

  /** A new message, which is "thinking" until it is written. */
  create(channel: Channel, flags: number, by?: Interaction): Posted {
    const id = this.nextId();
    const ephemeral = (flags & EPHEMERAL) !== 0;
    demand(by || !ephemeral, 'only an answer to an interaction can be ephemeral');
    const shown = { id, text: '⟦thinking⟧', buttons: [], files: [], ephemeral, pings: [] };
    const onlyFor = ephemeral ? by?.user : undefined;
    return { id, channel, onlyFor, loading: true, content: '', components: [], shown };
  }

  /** Applies a body as an edit does: a field that is left out keeps its value. */
  write(message: Posted, body: any, uploads: Upload[], by?: Interaction): Posted {
    checkMessage(body, uploads);
    checkFilters(message.channel.filters, body, uploads);
    const content: string = body.content ?? message.content;
    const components: any[] = body.components ?? message.components;
    const listed = (body.attachments ?? []).map((attachment: any) => String(attachment.id));
    demand(
      listed.every((id: string) => uploads[Number(id)]),
      'an attachment that is listed must be uploaded',
    );
    const files = body.attachments
      ? listed.map((id: string) => uploads[Number(id)])
      : [...message.shown.files, ...uploads];
    if (!content.trim() && files.length === 0 && components.length === 0) {
      throw new Refusal(400, 50006, 'the message is empty', true);
    }
    const buttons = components.map((row) =>
      row.components.map(({ label, url, custom_id: data, style }: any) =>
        url ? { label, url } : { label, data, colour: COLOURS[style] },
      ),
    );
    const pings = pingsOf(content, body.allowed_mentions, by !== undefined);
    const shown = { ...message.shown, text: rendered(content), buttons, files, pings };
    Object.assign(message, { content, components, shown, loading: false });
    this.show(message, by);
    return message;
  }

  show(message: Posted, by?: Interaction): void {
    message.channel.messages.set(message.id, message);
    for (const watch of message.channel.watchers) {
      const isAnswer = watch.interaction === by;
      if (isAnswer || !by) watch.touched.set(message.id, message);
      if (!isAnswer) continue;
      watch.last = message;
      watch.wake();
    }
  }

  remove(message: Posted, by?: Interaction): void {
    message.channel.messages.delete(message.id);
    for (const watch of message.channel.watchers) watch.touched.delete(message.id);
    this.end(message.channel, by);
  }

  end(channel: Channel, by?: Interaction): void {
    for (const watch of channel.watchers) {
      if (watch.interaction !== by) continue;
      watch.ended = true;
      watch.wake();
    }
  }
}

export const PERMISSION = { view: 1n << 10n, send: 1n << 11n, attach: 1n << 15n, sendInThreads: 1n << 38n };

/** An interaction's `app_permissions`. Where the bot is not a member, they say nothing of what it may post. */
export function appPermissions({ guild, closed }: Channel): bigint {
  const { view, send, attach, sendInThreads } = PERMISSION;
  if (!guild) return attach;
  return (view | attach | (closed ? 0n : send | sendInThreads)) & ~(guild.denied ?? 0n);
}

export function mayPost(channel: Channel): boolean {
  if (!channel.guild) return !channel.closed;
  const needed = PERMISSION.view | (channel.guild.thread ? PERMISSION.sendInThreads : PERMISSION.send);
  return (appPermissions(channel) & needed) === needed;
}

export function visibleTo(channel: Channel, user?: Account): Posted[] {
  return [...channel.messages.values()].filter((message) => !message.onlyFor || message.onlyFor === user);
}

export function toPayload(message: Posted): object {
  return {
    id: message.id,
    channel_id: message.channel.id,
    author: { id: APPLICATION_ID, username: 'Deckhand', bot: true },
    content: message.content,
    components: message.components,
    flags: message.onlyFor ? EPHEMERAL : 0,
  };
}

export function idFor(name: string): string {
  const hash = createHash('sha256').update(name).digest().readBigUInt64BE();
  return String(10n ** 17n + (hash % 10n ** 17n));
}
