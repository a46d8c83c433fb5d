import { expect, test } from 'vitest';
import { gate } from '../../stand-ins/telegram/scripted.ts';
import { eventually } from '../../support/eventually.ts';
import { createGroup, type Post, RecordingSender, TestGroup } from '../../support/group.ts';
import { createWorld, MINUTE } from '../../support/world.ts';

/** Another process on the same database, with the same time on its clock. */
async function secondProcess({ world }: TestGroup): Promise<TestGroup> {
  const other = await createWorld({ url: world.url });
  other.now = world.now;
  return new TestGroup(other, new RecordingSender(other, 'telegram'));
}

test('a restart in mid-round goes on from where it was', async () => {
  const before = await createGroup();
  const question = await before.start('/quiz Capitals 2');
  await before.answer('ann', 'right');
  await before.world.restart();
  const group = new TestGroup(before.world, new RecordingSender(before.world, 'telegram'));
  await group.answer('bob', 'right', question);
  expect(await group.next()).toMatchObject({ id: question.id, text: expect.stringMatching(/ann[^]*bob/) });
  expect((await group.playOut(() => group.answer('bob', 'right'))).text).toMatch(/🥇 bob.*2 of 2 right/);
});

test('a first question that never arrived is posted by the timer, with its full time', async () => {
  const group = await createGroup();
  await group.member('host').send('/quiz Capitals');
  expect((await group.next()).text).toContain('Question 1 of 5');
  group.world.advance(14_000);
  expect((await group.answer('ann', 'right')).ok).toBe(true);
});

test('two processes close each round once', async () => {
  const first = await createGroup();
  await first.start('/quiz Capitals 3');
  await first.answer('ann', 'right');
  const second = await secondProcess(first);
  for (let quiz = await first.quiz(); quiz.nextAt !== null; quiz = await first.quiz()) {
    first.world.now = second.world.now = quiz.nextAt;
    await Promise.all([first.world.core.tick(), second.world.core.tick()]);
    await eventually(async () => expect((await first.quiz()).posted).toBe(1));
  }
  expect(first.posts.length + second.posts.length).toBe(7);
  const [vote] = await first.world.rows('votes');
  expect(await first.world.rows('scores')).toMatchObject([{ points: vote!.points }]);
});

test('a process that hangs before posting keeps its lease while it ticks, and loses it when it stops', async () => {
  const first = await createGroup();
  await first.start();
  await first.answer('ann', 'right');
  const second = await secondProcess(first);
  const hang = gate();
  first.sender.before = () => hang.opened.then(() => Promise.reject(new Error('Killed')));
  for (let step = 0; step < 6; step++) {
    second.world.now = first.world.now += 15_000;
    await first.world.core.tick();
    await eventually(async () => expect((await first.quiz()).phase).toBe('result'));
    await second.world.core.tick();
  }
  expect(second.posts).toEqual([]);
  expect((await second.next()).text).toContain('🥇 ann');
  hang.open();
  const [vote] = await first.world.rows('votes');
  expect(await first.world.rows('scores')).toMatchObject([{ points: vote!.points }]);
});

test('a process without the platform leaves its quizzes alone', async () => {
  const group = await createGroup();
  await group.start();
  const terminal = await createWorld({ url: group.world.url });
  terminal.advance(MINUTE);
  await terminal.core.tick();
  expect(await group.quiz()).toMatchObject({ phase: 'question', posted: 1 });
});

test('one group’s slow chat holds up no other', async () => {
  const slow = await createGroup();
  const quick = slow.beside({ id: 'quick' });
  await slow.start();
  await quick.start('/quiz Capitals 2');
  const hang = gate();
  slow.sender.before = (to) => 'chat' in to && to.chat === 'class' && hang.opened;
  expect((await quick.playOut()).text).toContain('Quiz over');
  expect(slow.posts).toHaveLength(1);
  hang.open();
});

test('a post that fails is tried again, but not for ever', async () => {
  const group = await createGroup();
  await group.start();
  let failures = 1;
  group.sender.before = (to) => 'chat' in to && failures-- > 0 && Promise.reject(new Error('Bad gateway'));
  const tickUntil = (done: () => unknown) =>
    eventually(async () => {
      if (done()) return;
      group.world.advance(MINUTE);
      await group.world.core.tick();
      expect(done()).toBeTruthy();
    });
  await tickUntil(() => group.posts.length >= 2);
  expect(group.posts[1]!.text).toContain('✅');
  failures = Infinity;
  await tickUntil(() => group.sender.toUser('host').length > 0);
  expect(await group.quiz()).toMatchObject({ ending: 'unreachable', nextAt: null });
});

test('scores made before a group’s new id is reported are added to the old ones', async () => {
  const old = await createGroup();
  const moved = old.beside({ id: 'supergroup' });
  for (const group of [old, moved]) {
    await group.start('/quiz Capitals 1');
    await group.playOut(() => group.answer('ann', 'right'));
  }
  const points = (await old.world.rows('scores')).reduce((sum, score) => sum + score.points, 0);
  const event = { kind: 'moved', platform: 'telegram', from: 'class', to: 'supergroup' } as const;
  await old.world.core.notify(event);
  await old.world.core.notify(event);
  expect(await old.world.rows('scores')).toMatchObject([{ groupId: 'supergroup', points, weekPoints: points }]);
});

const busiestMinute = (posts: Post[]): number =>
  Math.max(...posts.map(({ at }) => posts.filter((post) => post.at >= at && post.at < at + MINUTE).length));

test.each([
  { name: 'the shortest rounds', topics: 1, skips: false },
  { name: 'a host who skips every question', topics: 1, skips: true },
  { name: 'two topics at once', topics: 2, skips: false },
  { name: 'three topics at once', topics: 3, skips: false },
  { name: 'three topics whose host skips every question', topics: 3, skips: true },
])('a group gets at most 20 posts and edits a minute with $name', async ({ topics, skips }) => {
  const rounds = 15;
  const group = await createGroup();
  const { world } = group;
  const cards = Array.from({ length: rounds }, (_, n) => `Word ${n}?:meaning ${n}`);
  await group.private('host').send('create Words', `add ${cards.join('\n')}`);
  const threads = Array.from({ length: topics }, (_, thread) => group.beside({ id: 'class', thread: `${thread}` }));
  for (const thread of threads) await thread.start(`/quiz Words ${rounds} 5s`);
  const answered = new Set<Post>();
  for (;;) {
    for (const thread of threads.filter(({ last }) => last.labels.includes('Skip') && !answered.has(last))) {
      answered.add(thread.last);
      await thread.member('host').press(skips ? 'Skip' : 'A.', thread.last);
    }
    const deadlines = (await world.rows('quizzes')).flatMap(({ nextAt }) => nextAt ?? []);
    if (deadlines.length === 0) break;
    world.now = Math.max(world.now, Math.min(...deadlines));
    // The clock jumps only once nothing is due or being posted, so a slow machine cannot shift a post's time.
    await eventually(async () => {
      await world.core.tick();
      const quizzes = await world.rows('quizzes');
      expect(quizzes.filter(({ posted, nextAt }) => !posted || (nextAt ?? Infinity) <= world.now)).toEqual([]);
    });
  }
  expect(group.sender.posts).toHaveLength(topics * (2 * rounds + 1));
  expect(busiestMinute(group.sender.posts)).toBeLessThanOrEqual(20);
});
