import { pathToFileURL } from 'node:url';
import { chunks } from '../src/lib/arrays.ts';
import type { Input } from '../src/protocol/message.ts';
import type { Reply } from '../src/protocol/reply.ts';
import { plain } from '../src/protocol/text.ts';
import { DAY, World } from '../test/support/world.ts';
import { Learner } from './simulation-learner.ts';
import { type Course, studyInOrder, studyWithSm2 } from './simulation-rivals.ts';

const YEAR_SEED = 1;
const EXAM_SEEDS = [1, 2, 3];
const YEAR: Course = { cards: 2000, days: 365, newPerDay: 20, reviewsPerDay: 200 };
const EXAM = { cards: 300, days: 14, target: 0.95 };

/** One student at the real core, who reads each card and presses the buttons. */
class Student {
  readonly learner: Learner;
  readonly #world = new World(':memory:', {});
  #events = 0;

  constructor(seed: number) {
    this.learner = new Learner(seed);
  }

  async #input(input: Input): Promise<Reply> {
    const user = { platform: 'terminal', id: 'student', name: 'Student' } as const;
    const message = { eventId: String(this.#events++), user, chat: { id: user.id }, input, asks: 'line' } as const;
    const reply = await this.#world.core.handle(message);
    if (!reply.ok) throw new Error(`The simulation was refused: ${plain(reply.text)}`);
    return reply;
  }

  send(text: string): Promise<Reply> {
    return this.#input({ kind: 'text', text });
  }

  #press(reply: Reply, label: string): Promise<Reply> {
    const button = reply.buttons.flat().find((candidate) => candidate.label === label);
    if (!button || !('data' in button)) throw new Error(`The simulation found no ${label} button.`);
    return this.#input({ kind: 'press', data: button.data });
  }

  async enrol(cards: number): Promise<void> {
    await this.#world.start();
    await this.send('create Course');
    const lines = Array.from({ length: cards }, (_, card) => `${card}:answer ${card}`);
    for (const some of chunks(lines, 100)) await this.send(`add ${some.join('\n')}`);
  }

  /** Studies to the end of the session on each day, and then leaves. */
  async study(days: number, optimizeEvery = Infinity): Promise<void> {
    for (let day = 0; day < days; day++) {
      let reply = await this.send('study Course');
      while (reply.card) {
        const right = this.learner.answer(Number(reply.card.front), day);
        reply = await this.#press(await this.#press(reply, 'Show answer'), right ? 'Yes' : 'No');
      }
      if ((day + 1) % optimizeEvery === 0) await this.send('optimize');
      this.#world.advance(DAY);
    }
    await this.#world.stop();
  }
}

const mean = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((sum, item) => sum + of(item), 0) / items.length;

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const whole = (value: number): string => Math.round(value).toLocaleString('en-GB');

function yearLine(name: string, learner: Learner): string {
  const known = learner.known(YEAR.days);
  const total = `${whole(known)} known after ${whole(learner.answers)} answers`;
  const perThousand = ((known / learner.answers) * 1000).toFixed(1);
  return `  ${name.padEnd(32)} retention ${percent(learner.retention)}, ${total}: ${perThousand} per 1,000`;
}

async function yearOfDeckhand(optimizeEvery?: number): Promise<Learner> {
  const student = new Student(YEAR_SEED);
  await student.enrol(YEAR.cards);
  await student.study(YEAR.days, optimizeEvery);
  return student.learner;
}

async function year(): Promise<string[]> {
  const ours = await yearOfDeckhand();
  const [sm2, inOrder] = [new Learner(YEAR_SEED), new Learner(YEAR_SEED)];
  studyWithSm2(sm2, YEAR);
  studyInOrder(inOrder, YEAR, ours.answers);
  return [
    `A year on ${whole(YEAR.cards)} cards, with 90% retention asked for:`,
    yearLine('Deckhand', ours),
    yearLine('Deckhand, optimize every 60 days', await yearOfDeckhand(60)),
    yearLine('SM-2', sm2),
    yearLine('In order, with as many answers', inOrder),
  ];
}

async function beforeExam(name: string, setting?: string): Promise<{ line: string; recall: number }> {
  const learners: Learner[] = [];
  let predicted: string | undefined;
  for (const seed of EXAM_SEEDS) {
    const student = new Student(seed);
    await student.enrol(EXAM.cards);
    if (setting) predicted = /on the day: (\d+%)/.exec(plain((await student.send(setting)).text))?.[1];
    await student.study(EXAM.days);
    learners.push(student.learner);
  }
  const recall = mean(learners, (learner) => learner.known(EXAM.days)) / EXAM.cards;
  const answers = whole(mean(learners, (learner) => learner.answers) / EXAM.days);
  const line = `  ${name.padEnd(12)} recall on the day ${percent(recall)}, for ${answers} answers a day`;
  return { line: predicted ? `${line} (it predicted ${predicted})` : line, recall };
}

/** The result lines. They are the same on every run. */
export async function runSimulation(): Promise<string[]> {
  const planned = await beforeExam('With exam', `exam Course in ${EXAM.days} days`);
  return [
    'A simulation, not real students: a seeded learner who forgets faster than the scheduler assumes.',
    ...(await year()),
    `${EXAM.cards} new cards and an exam in ${EXAM.days} days, as the mean of ${EXAM_SEEDS.length} learners:`,
    (await beforeExam('Without exam')).line,
    `${planned.line}; the target of ${percent(EXAM.target)} is ${planned.recall >= EXAM.target ? 'met' : 'missed'}`,
  ];
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) console.log((await runSimulation()).join('\n'));
