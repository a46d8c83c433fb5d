import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { startTelegram } from '../../../adapters/telegram/index.ts';
import { startTelegramStandIn } from '../../stand-ins/telegram/index.ts';
import type { TelegramPerson } from '../../stand-ins/telegram/person.ts';
import { gate } from '../../stand-ins/telegram/scripted.ts';
import { eventually } from '../../support/eventually.ts';
import { createWorld } from '../../support/world.ts';

const STUDENTS = 30;
const CARDS = 250;
const ANSWERS = 3;
const DOWNLOAD_MS = 6000;

const frontsOf = (student: TelegramPerson): string[] =>
  Array.from({ length: CARDS }, (_, n) => `word ${n} of ${student.id}?`);

const notesOf = (student: TelegramPerson): string =>
  frontsOf(student)
    .map((front, n) => `${front}\tmeaning ${n}.`)
    .join('\n');

async function study(student: TelegramPerson): Promise<void> {
  const labels = () => student.messages().flatMap(({ buttons }) => buttons.flat().map(({ label }) => label));
  for (const label of ['Study', ...Array(ANSWERS).fill(['Show answer', 'Yes']).flat()]) {
    await eventually(() => expect(labels().join()).toContain(label));
    await student.press(label);
  }
}

it('serves thirty students who upload and study at once through polling, while one download is slow', async () => {
  const world = await createWorld();
  const telegram = await startTelegramStandIn();
  const bot = await startTelegram({ core: world.core, log: world.log, token: telegram.token, apiUrl: telegram.apiUrl });
  const [downloading, othersDone] = [gate(), gate()];
  onTestFinished(async () => {
    othersDone.open();
    await bot.stop();
    await telegram.close();
  });
  const students = Array.from({ length: STUDENTS }, (_, n) => telegram.user(`student ${n}`));
  const [slow, ...others] = students as [TelegramPerson, ...TelegramPerson[]];

  // The download cannot end before the others have finished, so a bot that makes them wait for it never finishes.
  const hold = () => {
    downloading.open();
    return Promise.all([sleep(DOWNLOAD_MS), othersDone.opened]);
  };
  slow.post({ document: { ...slow.file(notesOf(slow), { hold }), file_name: 'Notes.txt' } });
  await downloading.opened;
  await Promise.all(
    others.map(async (student, n) => {
      // A paste of this length reaches the bot as three messages.
      await (n % 3 === 0
        ? student.send(`/import\n${notesOf(student)}`)
        : student.upload('Notes.txt', notesOf(student)));
      await study(student);
    }),
  );
  expect(await world.rows('reviews')).toHaveLength(others.length * ANSWERS);
  expect(slow.messages().flatMap(({ buttons }) => buttons)).toEqual([]);
  othersDone.open();
  await study(slow);

  const [identities, notes] = [await world.rows('identities'), await world.rows('notes')];
  for (const student of students) {
    const { account } = identities.find(({ userId }) => userId === student.id)!;
    const own = notes.filter((note) => note.account === account && note.front.startsWith('word '));
    expect(own.map(({ front }) => front).sort()).toEqual(frontsOf(student).sort());
  }
  expect(await world.rows('reviews')).toHaveLength(STUDENTS * ANSWERS);
  await eventually(async () => expect(await world.rows('inbox')).toEqual([]));
  expect(telegram.violations).toEqual([]);
  expect(telegram.unanswered()).toBe(0);
});
