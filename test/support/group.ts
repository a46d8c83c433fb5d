import { Resvg } from '@resvg/resvg-js';
import { expect } from 'vitest';
import type { Quiz } from '../../src/features/quiz/state.ts';
import { type Address, type MessageSender, Unreachable } from '../../src/protocol/api.ts';
import type { Chat, Platform } from '../../src/protocol/message.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { type Said, said, type TestChat } from './chat.ts';
import { eventually } from './eventually.ts';
import { createWorld, type World, type WorldOptions } from './world.ts';

const CAPITALS = { France: 'Paris', Peru: 'Lima', Kenya: 'Nairobi', Japan: 'Tokyo', Chile: 'Santiago' };

export const ADD_CAPITALS = [
  'create Capitals',
  `add ${Object.entries(CAPITALS)
    .map(([country, city]) => `Capital of ${country}?:${city}`)
    .join('\n')}`,
];

export const answerTo = (question: string): string =>
  Object.entries(CAPITALS).find(([country]) => question.includes(country))![1];

export const codeIn = ({ text }: { text: string }): string => /\/(?:get|link) ([A-Z0-9]+)/.exec(text)![1]!;

/** Moves the clock to a quiz's next step, and waits until that has been posted. */
export async function nextPhase(world: World, read: () => Promise<Quiz>): Promise<void> {
  const before = await read();
  world.now = Math.max(world.now, before.nextAt!);
  await eventually(async () => {
    const quiz = await read();
    if (quiz.posted && quiz.nextAt !== before.nextAt) return;
    if (quiz.nextAt === before.nextAt) await world.core.tick();
    throw new Error('The quiz has not moved on.');
  });
}

export interface Post extends Said {
  id: string;
  to: Address;
  at: number;
  edited: boolean;
}

/** A message sender that records what it is given. */
export class RecordingSender implements MessageSender {
  readonly posts: Post[] = [];
  /** Runs before each post, to delay or fail it. */
  before: (to: Address) => unknown = () => undefined;
  readonly platform: Platform;
  readonly privateLink: MessageSender['privateLink'];
  readonly #world: World;

  constructor(world: World, platform: Platform) {
    this.#world = world;
    this.platform = platform;
    this.privateLink = platform === 'telegram' ? (payload) => `https://t.me/bot?start=${payload}` : undefined;
    world.core.connect(this);
  }

  send(to: Address, reply: Reply): Promise<string> {
    return this.edit(to, '', reply);
  }

  async edit(to: Address, messageId: string, reply: Reply): Promise<string> {
    await this.before(to);
    const id = messageId || `message ${this.posts.length}`;
    this.posts.push({ ...said(reply), id, to, at: this.#world.now, edited: messageId !== '' });
    return id;
  }

  forbid(): void {
    this.before = (to) => 'chat' in to && Promise.reject(new Unreachable());
  }

  toUser(user: string): string[] {
    return this.posts.filter(({ to }) => 'user' in to && to.user === user).map(({ text }) => text);
  }
}

/** A group chat on the real core. The member called `admin` is its administrator. */
export class TestGroup {
  readonly world: World;
  readonly sender: RecordingSender;
  readonly #place: { id: string; thread?: string; group?: string };

  constructor(
    world: World,
    sender: RecordingSender,
    place: { id: string; thread?: string; group?: string } = { id: 'class' },
  ) {
    this.world = world;
    this.sender = sender;
    this.#place = place;
  }

  get posts(): Post[] {
    const { id, thread } = this.#place;
    return this.sender.posts.filter(({ to }) => 'chat' in to && to.chat === id && to.thread === thread);
  }

  get last(): Post {
    return this.posts.at(-1)!;
  }

  /** Another chat on the same platform. */
  beside(place: { id: string; thread?: string; group?: string }): TestGroup {
    return new TestGroup(this.world, this.sender, place);
  }

  member(name: string, language?: string): TestChat {
    const { platform } = this.sender;
    const { id, thread, group = id } = this.#place;
    const isAdmin = async () => name === 'admin';
    const chat: Chat = { id, thread, group: { id: group, supportsEphemeral: platform === 'discord', isAdmin } };
    return this.world.chat(name, { platform, chat, language });
  }

  private(name: string, language?: string): TestChat {
    return this.world.chat(name, { platform: this.sender.platform, language });
  }

  /** Sends a command, and posts its reply as an adapter would. */
  async start(line = '/quiz Capitals', host = 'host', language?: string): Promise<Post> {
    const first = await this.member(host, language).send(line);
    expect(first, first.text).toMatchObject({ ok: true, public: true });
    const { id: chat, thread } = this.#place;
    await first.sent!(await this.sender.send({ chat, thread }, first.reply));
    return this.last;
  }

  /** Presses the right or a wrong option of a question on capitals. */
  answer(name: string, how: 'right' | 'wrong', question = this.last): Promise<Said> {
    const city = answerTo(question.text);
    return this.member(name).press(
      question.labels.find((label) => label.includes(city) === (how === 'right'))!,
      question,
    );
  }

  async quiz() {
    const { id, thread = null } = this.#place;
    const here = (await this.world.rows('quizzes')).filter((quiz) => quiz.chat === id && quiz.thread === thread);
    return here.sort((a, b) => a.startedAt - b.startedAt).at(-1)!;
  }

  /** Moves the clock to the quiz's next step, and returns what it posted. */
  async next(): Promise<Post> {
    await nextPhase(this.world, () => this.quiz());
    return this.last;
  }

  /** Plays to the podium. */
  async playOut(round: (question: Post, number: number) => Promise<unknown> = async () => undefined): Promise<Post> {
    for (let quiz = await this.quiz(); quiz.nextAt !== null; quiz = await this.quiz()) {
      if (quiz.phase === 'question') await round(this.last, quiz.round);
      await this.next();
    }
    return this.last;
  }
}

/** A group whose member `host` has the deck Capitals. */
export async function createGroup(platform: Platform = 'telegram', options?: WorldOptions): Promise<TestGroup> {
  const world = await createWorld(options);
  const party = new TestGroup(world, new RecordingSender(world, platform));
  await party.private('host').send(...ADD_CAPITALS, 'decks');
  return party;
}

export const PICTURE = Buffer.from(
  new Resvg('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="4" height="8"/></svg>', {
    font: { loadSystemFonts: false },
  })
    .render()
    .asPng(),
);
