import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Rest } from './rest.ts';
import { APPLICATION_ID } from './world.ts';

/** Members, presences and message content. */
const PRIVILEGED = (1 << 1) | (1 << 8) | (1 << 15);

/** Discord's gateway, with sessions that can be resumed. */
export class Gateway {
  /** What each login sent. */
  readonly logins: { intents: number; shard: [number, number] }[] = [];
  resumes = 0;
  /** Set to refuse every login with this close code. */
  refuseWith: number | undefined;
  /** Set to turn every new connection away, as in an outage. */
  away = false;
  turnedAway = 0;
  /** How long a connection that is turned away waits for its answer. */
  refusalDelayMs = 0;
  refusalsSent = 0;
  #socket: WebSocket | undefined;
  #pong: Promise<void> | undefined;
  /** The session's events, kept for a resume. */
  #events: string[] = [];
  readonly #server: WebSocketServer;
  readonly #url: string;
  readonly #rest: Rest;

  constructor(server: Server, url: string, rest: Rest) {
    this.#url = url;
    this.#rest = rest;
    const verifyClient = (_: unknown, decide: (admit: boolean, status: number) => void): void => {
      if (!this.away) return decide(true, 101);
      this.turnedAway++;
      setTimeout(() => {
        this.refusalsSent++;
        decide(false, 503);
      }, this.refusalDelayMs);
    };
    this.#server = new WebSocketServer({ server, verifyClient }).on('connection', (socket) => {
      socket.on('message', (data) => this.#receive(socket, JSON.parse(String(data))));
      socket.on('error', () => socket.terminate());
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    });
  }

  get connected(): boolean {
    return this.#socket !== undefined && this.#socket.readyState === this.#socket.OPEN;
  }

  dispatch(type: string, data: object): void {
    const event = JSON.stringify({ op: 0, t: type, s: this.#events.length + 1, d: data });
    this.#events.push(event);
    if (this.connected) this.#socket!.send(event);
  }

  /** Resolves once the bot's event loop has come round, however busy the machine is. */
  async roundTrip(): Promise<void> {
    const socket = this.#socket;
    if (!socket || !this.connected) return;
    // Actions under way share a ping, since the bot hangs up on a flood of them.
    this.#pong ??= new Promise<void>((resolve) => {
      const done = (): void => {
        socket.off('pong', done).off('close', done);
        this.#pong = undefined;
        resolve();
      };
      socket.on('pong', done).on('close', done).ping();
    });
    await this.#pong;
  }

  /** Closes with a code, or without one cuts the line. */
  drop(code?: number): void {
    if (code) this.#socket?.close(code);
    else this.#socket?.terminate();
  }

  close(): void {
    for (const socket of this.#server.clients) socket.terminate();
    this.#server.close();
  }

  #receive(socket: WebSocket, { op, d }: any): void {
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    if (op === 2) this.#identify(socket, d);
    if (op === 6) {
      this.resumes++;
      this.#socket = socket;
      for (const event of this.#events.slice(d.seq)) socket.send(event);
      this.dispatch('RESUMED', {});
    }
  }

  #identify(socket: WebSocket, { token, intents, shard }: any): void {
    this.logins.push({ intents, shard });
    if (intents & PRIVILEGED) this.#rest.violations.push('identify: a privileged intent');
    const code = token !== this.#rest.token ? 4004 : intents & PRIVILEGED ? 4014 : this.refuseWith;
    if (code) return socket.close(code);
    this.#socket = socket;
    this.#events = [];
    this.dispatch('READY', {
      user: { id: APPLICATION_ID, username: 'Deckhand', bot: true },
      application: { id: APPLICATION_ID },
      guilds: [],
      session_id: `session-${this.logins.length}`,
      resume_gateway_url: this.#url,
    });
  }
}
