import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { REGISTRY } from '../../src/app.ts';
import type { Platform } from '../../src/protocol/message.ts';
import type { CommandButton } from '../../src/protocol/reply.ts';
import { int } from '../../src/store/params.ts';
import { accountById } from '../../src/store/queries/accounts.ts';
import { db, forAccount, queryFamily } from '../../src/store/query.ts';
import type { Said, TestChat } from '../support/chat.ts';
import { codeIn, RecordingSender, TestGroup } from '../support/group.ts';
import { OWNED_TABLES, TABLES } from '../support/tables.ts';
import { createWorld, type World } from '../support/world.ts';

// Two users send every command, with each other's ids, and press each other's buttons. Each private deck carries a
// mark, in its name, cards and tags, that nobody ever types. A mark may reach the other user or the group only after
// its owner has shared its deck there or made a quiz of it.

const NAMES = ['ann', 'bob'] as const;
const MARK = /zq(?:ann|bob)\d/g;
const WORDS = [...REGISTRY.byWord.keys()];
const EXAMPLES = REGISTRY.commands.flatMap(({ examples }) => examples);
const ARGUMENTS = [
  '',
  '1',
  '2',
  '3',
  '4',
  '1-9',
  '1 2',
  '2 json',
  'zq',
  't/zq',
  'a:b',
  '2 q/Mine',
  'Open',
  'CODE',
  'CODE 2',
  'ID',
  'ID',
];
/** A player's vote and a host's buttons write here by design. */
const QUIZ_TABLES = ['quizzes', 'questions', 'votes'];

interface Person {
  name: string;
  account: number;
  chats: { private: TestChat; group: TestChat };
  /** What they have shared: the code of their deck Open. */
  code: string;
  ids: number[];
  buttons: CommandButton[];
}

const marksIn = (text: string): string[] => [...new Set(text.toLowerCase().match(MARK))];

function everythingIn({ reply }: Said): string {
  const files = reply.files.flatMap(({ bytes }) =>
    bytes[0] === 0x50 && bytes[1] === 0x4b ? Object.values(unzipSync(bytes)) : [bytes],
  );
  const names = reply.files.map(({ name }) => name);
  return (
    JSON.stringify({ ...reply, files: names }) + files.map((bytes) => Buffer.from(bytes).toString('latin1')).join()
  );
}

async function createPerson(group: TestGroup, name: string, padding: number): Promise<Person> {
  const chat = group.private(name);
  // So that the other's ids are not one's own too.
  await chat.send('open 1', `add ${Array.from({ length: padding }, (_, n) => `pad ${n}:${n}`).join('\n')}`);
  for (const mark of [1, 2].map((n) => `zq${name}${n}`)) {
    await chat.send(
      `create ${mark}`,
      `add q/${mark} one a/${mark} uno t/${mark} h/${mark}`,
      `add ${mark} two:${mark} dos`,
    );
  }
  await chat.send(`share zq${name}2`, `test zq${name}1`, `ans zq${name}1 typo`, '/stop');
  const code = codeIn(await chat.send('create Open', 'add up:down\nleft:right', 'share Open'));
  await chat.send('decks');
  const { account } = (await group.world.rows('identities')).find(({ userId }) => userId === name)!;
  const rows = [
    ...(await group.world.rows('decks')),
    ...(await group.world.rows('notes')).filter(({ front }) => front.includes('zq')),
  ];
  const ids = rows.filter((row) => row.account === account).map(({ id }) => id);
  return { name, account, chats: { private: chat, group: group.member(name) }, code, ids, buttons: chat.last.buttons };
}

const ownRows = queryFamily({ account: int }, (p, name: string) =>
  db
    .select()
    .from(TABLES[name] as any)
    .where(forAccount(TABLES[name] as any, p.account)),
);

async function rowsOf({ store }: World, account: number): Promise<string[]> {
  const rows: object[] = await accountById(store.unlockedReader, { account });
  for (const table of OWNED_TABLES.filter((name) => !QUIZ_TABLES.includes(name))) {
    rows.push(...(await ownRows(store.unlockedReader, table, { account })));
  }
  return rows.map((row) => JSON.stringify(row)).sort();
}

interface Move {
  who: number;
  inGroup: boolean;
  /** A line to type, or which button to press: one's own, the other's, or the other's command as a button for anyone. */
  action: { line: string } | { press: 'own' | 'theirs' | 'forged' };
  pick: number;
}

class Game {
  readonly group: TestGroup;
  readonly people: Person[];
  /** Marks whose owners have shown them to the group. */
  readonly shown = new Set<string>();
  /** Marks that reached their own owner, which proves that a leak would be seen. */
  readonly seenByOwner = new Set<string>();
  readonly #checked = new Set<object>();

  private constructor(group: TestGroup, people: Person[]) {
    this.group = group;
    this.people = people;
  }

  static async start(platform: Platform): Promise<Game> {
    const world = await createWorld();
    const group = new TestGroup(world, new RecordingSender(world, platform));
    return new Game(group, [await createPerson(group, NAMES[0], 1), await createPerson(group, NAMES[1], 20)]);
  }

  async play(move: Move): Promise<void> {
    const { world } = this.group;
    const [actor, other] = [this.people[move.who]!, this.people[1 - move.who]!];
    const before = await rowsOf(world, other.account);
    const { said, line } = await this.#act(move, actor, other);
    const about = `${actor.name}${move.inGroup ? ' in the group' : ''}: ${line}`;
    expect(await rowsOf(world, other.account), about).toEqual(before);
    if (said.buttons.length > 0) actor.buttons = said.buttons;
    if (move.inGroup && said.ok && said.public && /^\/?(quiz|rematch|share)\b/.test(line))
      await this.#allowPublishedMarks(actor, line, said);

    const seenByGroup = said.public || (this.group.sender.platform === 'telegram' && said.delivery !== 'toast');
    const mayBeOwn = !(move.inGroup && seenByGroup);
    for (const mark of marksIn(everythingIn(said))) {
      if (mayBeOwn && mark.includes(actor.name)) this.seenByOwner.add(mark);
      else expect([...this.shown], about).toContain(mark);
    }
    expect(world.errors, about).toEqual([]);
  }

  async passTime(): Promise<void> {
    if ((await this.group.quiz())?.nextAt) await this.group.next();
    for (const post of this.group.posts.filter((post) => !this.#checked.has(post))) {
      this.#checked.add(post);
      for (const mark of marksIn(everythingIn(post))) expect([...this.shown], post.text).toContain(mark);
      if (post.buttons.length > 0) for (const person of this.people) person.buttons = post.buttons;
    }
  }

  async #act({ inGroup, action, pick }: Move, actor: Person, other: Person): Promise<{ said: Said; line: string }> {
    const chat = actor.chats[inGroup ? 'group' : 'private'];
    const { buttons } = 'press' in action && action.press === 'own' ? actor : other;
    const button = buttons[pick % buttons.length]!;
    if ('press' in action) {
      const data = action.press === 'forged' ? button.data.replace(/^[^.]*\.[^.]*/, '.') : button.data;
      return { said: await chat.input({ kind: 'press', data }), line: button.command };
    }
    const line = `/${action.line}`
      .replace('CODE', other.code)
      .replace('ID', `id:${other.ids[pick % other.ids.length]}`);
    return { said: await chat.send(line), line };
  }

  /** Allows the marks of the actor's deck that the database has as shared under the posted code, or as being quizzed. */
  async #allowPublishedMarks(actor: Person, line: string, said: Said): Promise<void> {
    const { world } = this.group;
    const decks = (await world.rows('decks')).filter(({ account }) => account === actor.account);
    const share = line.includes('share') && (await world.rows('shares')).find(({ code }) => code === codeIn(said));
    const quiz = await this.group.quiz();
    const chosen = decks.filter(({ id, name }) => (share ? id === share.deck : name.split('::').includes(quiz.title)));
    const notes = (await world.rows('notes')).filter((note) =>
      chosen.some((deck) => deck.id === note.deck && deck.account === note.account),
    );
    for (const mark of marksIn(JSON.stringify([chosen, notes]))) if (mark.includes(actor.name)) this.shown.add(mark);
  }
}

const line = fc.oneof(
  fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...ARGUMENTS)).map((parts) => parts.join(' ')),
  fc.constantFrom(...EXAMPLES, 'get CODE', 'quiz CODE', 'quiz 2', 'share 2', 'decks', 'open 2'),
);

const move: fc.Arbitrary<Move> = fc.record({
  who: fc.nat(1),
  inGroup: fc.boolean(),
  action: fc.oneof(fc.record({ line }), fc.record({ press: fc.constantFrom('own', 'own', 'theirs', 'forged') })),
  pick: fc.nat(50),
});

test.each(['discord', 'telegram'] as const)(
  'no run of commands and presses on %s crosses accounts',
  async (platform) => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(fc.array(move, { minLength: 60, maxLength: 60 }), async (moves) => {
      const game = await Game.start(platform);
      for (const [index, each] of moves.entries()) {
        await game.play(each);
        if (index % 5 === 4) await game.passTime();
      }
      for (const mark of game.seenByOwner) seen.add(mark);
    });
    await fc.assert(property, { seed: 6, numRuns: 5, endOnFailure: true });
    expect(seen.size).toBe(4);
  },
);

test('no command word reaches the other account by its ids, or shows a Telegram group anything private', async () => {
  const game = await Game.start('telegram');
  const [ann] = game.people;
  for (const [pick, word] of WORDS.entries()) {
    await ann!.chats.private.send('/stop');
    await ann!.chats.private.send(pick % 2 ? '/decks' : '/open 2');
    await game.play({ who: 0, inGroup: false, action: { line: `${word} ID` }, pick });
    await game.play({ who: 0, inGroup: true, action: { line: word }, pick });
  }
  expect(game.shown.size).toBe(0);
});
