import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Room, StandIn } from '../driver.ts';
import { type Endpoint, EventPlayer, keys } from './event-player.ts';
import { Gateway } from './gateway.ts';
import { DiscordPerson } from './person.ts';
import { type Fault, Rest } from './rest.ts';
import { createRoutes, type Settings } from './routes.ts';
import { warmUp } from './spec.ts';
import { idFor, visibleTo, World } from './world.ts';

export interface DiscordRoom extends Room {
  id: string;
}

export interface DiscordStandIn extends StandIn {
  user(name: string, room?: Room): DiscordPerson;
  /** With `botInstalled: false`, the app is there only through its users' accounts. `denied` is permissions. */
  room(
    name: string,
    options?: { admins?: string[]; thread?: boolean; botInstalled?: boolean; denied?: bigint },
  ): DiscordRoom;
  world: World;
  gateway: Gateway;
  settings: Settings;
  /** Makes the next call of a kind fail. */
  fail(fault: Fault): void;
  revokeToken(): void;
  /** From now on, interactions go to this endpoint and not through the gateway. */
  useEndpoint(endpoint: Endpoint): void;
}

/** Discord on loopback. It refuses what Discord refuses, and shows messages as a user would see them. */
export async function startDiscordStandIn(): Promise<DiscordStandIn> {
  const server = createServer({ keepAliveTimeout: 600_000 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const token = 'stand-in.discord.token';
  const settings: Settings = {
    gatewayUrl: `ws://${host}`,
    verifyKey: Buffer.from(keys.publicKey.export({ format: 'jwk' }).x!, 'base64url').toString('hex'),
    logins: { remaining: 1000, resetAfterMs: 86_400_000 },
    userInstall: true,
  };
  const world = new World();
  world.fileHost = `http://${host}`;
  const routes = createRoutes(world, settings);
  for (const route of routes) warmUp(route.method, route.template);
  const rest = new Rest(world, routes, token);
  const gateway = new Gateway(server, settings.gatewayUrl, rest);
  const player = new EventPlayer(world, rest, gateway, settings);
  const people = new Map<string, DiscordPerson>();
  server.on('request', (request, response) => void rest.serve(request, response));

  return {
    platform: 'discord',
    apiUrl: `http://${host}`,
    token,
    calls: rest.calls,
    violations: rest.violations,
    world,
    gateway,
    settings,
    user(name, room) {
      const account = world.account(name);
      const channel = room ? world.channels.get((room as DiscordRoom).id)! : account.direct;
      const key = `${account.id} ${channel.id}`;
      if (!people.has(key)) people.set(key, new DiscordPerson(world, player, account, channel));
      return people.get(key)!;
    },
    room(name, { admins = [], thread = false, botInstalled = true, denied } = {}) {
      const guild = { id: idFor(`server ${name}`), admins, thread, botInstalled, denied };
      const channel = world.channel(`${thread ? 'thread' : 'channel'} ${name}`, guild);
      return {
        id: channel.id,
        messages: () => visibleTo(channel).map((message) => message.shown),
        forbid: (forbidden) => void (channel.closed = forbidden),
      };
    },
    unanswered: () =>
      [...world.interactions.values()].filter(
        ({ response, original, channel }) => !response || (original?.loading && channel.messages.has(original.id)),
      ).length,
    async redeliver() {
      if (!player.lastEvent) throw new Error('Nothing has been delivered yet');
      await player.play(player.lastEvent, true);
    },
    async ready() {
      const giveUpAt = Date.now() + 100_000;
      // The round trip shows up a connection that a killed bot has left behind.
      await gateway.roundTrip();
      while (world.commands.length === 0 || !(player.endpoint || gateway.connected)) {
        if (Date.now() > giveUpAt) throw new Error('The bot did not connect');
        await sleep(10);
      }
    },
    fail: (fault) => void rest.faults.push(fault),
    revokeToken: () => void (rest.token = 'revoked'),
    useEndpoint: (endpoint) => void (player.endpoint = endpoint),
    async close() {
      gateway.close();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
