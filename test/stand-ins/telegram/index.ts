import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Room, StandIn } from '../driver.ts';
import { awaitOutcome } from './outcome.ts';
import { type Account, TelegramPerson } from './person.ts';
import { SUPERGROUP_BASE, TelegramRoom } from './room.ts';
import { FloodLimiter } from './rules.ts';
import { BotApi, type Fault, TOKEN } from './server.ts';
import type { Updates } from './updates.ts';
import type { World } from './world.ts';

export interface TelegramStandIn extends StandIn {
  world: World;
  updates: Updates;
  user(name: string, room?: Room): TelegramPerson;
  /** With `thread`, a topic in a supergroup; otherwise a basic group, which can migrate. */
  room(name: string, options?: { admins?: string[]; thread?: boolean }): TelegramRoom;
  /** Gives the fault as it is kept, so that a test can end it by setting `times` to 0. */
  inject(fault: Fault): Fault;
  /** From now on, posting faster than Telegram allows earns a 429 and a violation. */
  limitFloods(groupWindowMs?: number): void;
  revokeToken(): void;
  /** Cuts every open connection: a poll, a stalled download. */
  dropConnections(): void;
}

/** A Bot API server on loopback that refuses what Telegram refuses, with users to drive it. */
export async function startTelegramStandIn(): Promise<TelegramStandIn> {
  const api = new BotApi();
  const { world, updates } = api;
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => void api.serve(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const accounts = new Map<string, Account>();
  const rooms = new Map<string, TelegramRoom>();

  function account(name: string): Account {
    if (!accounts.has(name)) {
      const id = 5_000_000_001 + accounts.size;
      accounts.set(name, { id, is_bot: false, first_name: name });
      world.addChat(id, 'private');
    }
    return accounts.get(name)!;
  }

  return {
    platform: 'telegram',
    apiUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    token: TOKEN,
    calls: api.calls,
    violations: api.violations,
    world,
    updates,
    user: (name, room) => new TelegramPerson(world, updates, account(name), room as TelegramRoom | undefined),
    room(name, { admins = [], thread = false } = {}) {
      if (!rooms.has(name)) {
        const id = -4001 - rooms.size;
        const chat = thread ? world.addChat(SUPERGROUP_BASE + id, 'supergroup') : world.addChat(id, 'group');
        rooms.set(name, new TelegramRoom(world, updates, chat, thread ? 77 : undefined));
      }
      const room = rooms.get(name)!;
      for (const admin of admins) room.chat.admins.add(account(admin).id);
      return room;
    },
    unanswered: () => [...world.queries.values()].filter((query) => !query.answer).length,
    async redeliver() {
      const { message, callback_query: press, my_chat_member: membership } = updates.last ?? {};
      const answered = press && world.queries.get(press.id);
      if (press) world.queries.set(press.id, {});
      const delivery = updates.repeat();
      const chat = world.chats.get((message ?? press?.message ?? membership).chat.id)!;
      await awaitOutcome(world, chat, delivery, false);
      // A bot that still holds the update drops the repeat, and its first answer stands.
      if (answered && !world.queries.get(press.id)?.answer) world.queries.set(press.id, answered);
    },
    ready: () => updates.ready(),
    inject(fault) {
      const kept = { ...fault };
      api.faults.push(kept);
      return kept;
    },
    limitFloods: (groupWindowMs = 60_000) => void (api.flood = new FloodLimiter(groupWindowMs)),
    revokeToken: () => void (api.revoked = true),
    dropConnections: () => server.closeAllConnections(),
    async close() {
      updates.close();
      world.emit('close');
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
