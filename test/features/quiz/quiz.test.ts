import { describe, expect, test } from 'vitest';
import {
  ADD_CAPITALS,
  answerTo,
  codeIn,
  createGroup,
  PICTURE,
  RecordingSender,
  TestGroup,
} from '../../support/group.ts';
import { createWorld, DAY } from '../../support/world.ts';

describe('starting a quiz', () => {
  test('shows the first of ten questions at once, for 15 seconds', async () => {
    const group = await createGroup();
    const cards = Array.from({ length: 30 }, (_, n) => `Word ${n}?:meaning ${n}`);
    await group.private('host').send('create Words', `add ${cards.join('\n')}`);
    const first = await group.start('/quiz Words');
    expect(first.text).toMatch(/Question 1 of 10 · Words[^]*15 seconds/);
    expect(first.public).toBe(true);
    const asked: string[] = [];
    await group.playOut(async (question) => {
      asked.push(/Word \d+/.exec(question.text)![0]);
      await group.member('ann').press('A.', question);
    });
    expect(new Set(asked).size).toBe(10);
  });

  test.each([
    ['/quiz Capitals 3', 3, 15],
    ['/quiz capitals 3 20', 3, 20],
    ['/quiz Capitals 30s', 5, 30],
    ['/quiz 2 2 45 seconds', 2, 45],
    ['/quiz Capitals 4 s/10', 4, 10],
    ['/quiz Capitals 40', 5, 15],
  ])('%s asks %i questions of %i seconds', async (line, count, seconds) => {
    const { text } = await (await createGroup()).start(line);
    expect(text).toContain(`Question 1 of ${count} · Capitals`);
    expect(text).toContain(`${seconds} seconds`);
  });

  test('takes its settings from slash options, and a deck whose name ends in a number', async () => {
    const group = await createGroup('discord');
    await group.private('host').send('rename 2 Unit 3');
    const values = { deck: 'Unit 3', count: '2', seconds: '30' };
    const { text } = await group.member('host').input({ kind: 'options', command: 'quiz', values });
    expect(text).toMatch(/Question 1 of 2 · Unit 3[^]*30 seconds/);
  });

  test.each([
    ['/quiz Capitals 0', 'quiz-bad-count', '1 to 50'],
    ['/quiz Capitals -1', 'quiz-bad-count', '1 to 50'],
    ['/quiz Capitals 51', 'quiz-bad-count', '1 to 50'],
    ['/quiz Capitals 5 1', 'quiz-bad-seconds', '5 to 120'],
    ['/quiz Capitals s/soon', 'quiz-bad-seconds', '5 to 120'],
    ['/quiz Rivers 5', 'deck-not-found-in-group', '“Rivers”'],
    ['/quiz ABCDEFGHJKMNPQRS', 'share-unknown-code', 'code'],
    ['/quiz Lonely', 'quiz-no-suitable-cards', '“Lonely”'],
    ['/quiz', 'quiz-which-deck', '/quiz General knowledge'],
  ])('%s is refused, and the refusal names its cause', async (line, code, cause) => {
    const group = await createGroup();
    await group.private('host').send('create Lonely', 'add only:one');
    const reply = await group.member('host').send(line);
    expect(reply).toMatchObject({ ok: false, code, text: expect.stringContaining(cause) });
    expect(reply.text + reply.labels.join()).not.toContain('Capitals');
    expect(await group.world.rows('quizzes')).toEqual([]);
  });

  test('needs a group, and offers a picker only where the host alone sees it', async () => {
    const group = await createGroup('discord');
    expect((await group.private('host').send('quiz Capitals')).code).toBe('needs-group');
    const host = group.member('host');
    expect((await host.send('/quiz')).public).toBeUndefined();
    expect((await host.press('Capitals')).text).toContain('Question 1 of 5');
  });

  test('works from a share code, and hides the decks above a sub-deck', async () => {
    const group = await createGroup();
    const code = codeIn(await group.private('host').send('rename 2 Therapy::Capitals', 'share Capitals'));
    const first = await group.start(`/quiz ${code} 2`, 'ann');
    expect(first.text).toContain('Question 1 of 2 · Capitals');
    expect((await group.member('host').press('Stop', first)).ok).toBe(false);
    expect((await group.member('ann').press('Stop', first)).ok).toBe(true);
  });

  test('uses a card’s own wrong options, and leaves out suspended cards', async () => {
    const group = await createGroup();
    await group
      .private('host')
      .send('create Sky', 'add q/Sky? a/blue i/red i/green', 'add Hidden?:secret', 'suspend 2');
    const first = await group.start('/quiz Sky');
    expect(first.text).toContain('of 1');
    expect(
      first.labels
        .slice(0, -2)
        .map((label) => label.slice(3))
        .sort(),
    ).toEqual(['blue', 'green', 'red']);
  });

  test('draws options from the whole deck for a sub-deck of one card', async () => {
    const group = await createGroup();
    await group.private('host').send('create Pets::Cats', 'add Cat?:miaow', 'create Pets::Dogs', 'add Dog?:woof');
    expect((await group.start('/quiz Pets')).text).toMatch(/of 2[^]*(miaow[^]*woof|woof[^]*miaow)/);
  });

  test('shows a card’s picture and formula, and keeps a cloze card’s answer back', async () => {
    const group = await createGroup();
    const host = group.private('host');
    await host.send('create Art');
    await host.upload('flag.png', PICTURE, 'add q/Is $x^2$ on this {{c1::flag}}? i/banner');
    const first = await group.start('/quiz Art');
    expect(first.files.map(({ kind }) => kind)).toEqual(['image', 'image']);
    expect(first.text).not.toContain('this flag');
    const result = await group.next();
    expect(result.text).toContain('this flag');
    expect(result.files).toHaveLength(2);
  });

  test('takes no more typing than /quiz in a Telegram group', async () => {
    const group = await createGroup();
    const offer = await group.member('host').send('/quiz');
    expect((await group.member('ann').press('General knowledge', offer)).text).toContain('Question 1 of 8');
  });

  test('Play again is for the host, and ends with the share code that they used', async () => {
    const group = await createGroup();
    await group.start('/quiz Capitals 2 30s');
    const own = await group.playOut();
    expect((await group.member('ann').press('Play again', own)).code).toBe('quiz-rematch-not-host');
    expect((await group.member('host').press('Play again', own)).text).toMatch(
      /Question 1 of 2 · Capitals[^]*30 seconds/,
    );
    await group.playOut();

    await group.start(`/quiz ${codeIn(await group.private('host').send('share Capitals'))} 1`, 'ann');
    const borrowed = await group.playOut();
    expect((await group.member('ann').press('Play again', borrowed)).text).toContain('Question 1 of 1');
    await group.playOut();
    await group.private('host').send('unshare Capitals', 'share Capitals');
    expect((await group.member('ann').press('Play again', borrowed)).code).toBe('quiz-rematch-deck-gone');
  });

  test('allows one quiz in each topic', async () => {
    const group = await createGroup();
    await group.start();
    expect((await group.member('ann').send('/quiz 1')).code).toBe('quiz-already-running');
    await group.beside({ id: 'class', thread: '7' }).start();
  });
});

describe('a round', () => {
  test('hides the votes, then closes with the answer, the group’s votes and the standings', async () => {
    const group = await createGroup();
    const question = await group.start();
    const toasts = [await group.answer('ann', 'right'), await group.answer('bob', 'wrong')];
    group.world.advance(7500);
    await group.answer('cy', 'right');
    for (const toast of toasts)
      expect(toast).toMatchObject({ delivery: 'toast', text: expect.stringMatching(/^You chose [A-D]\. The/) });
    await group.world.core.tick();
    expect(group.posts).toHaveLength(1);
    expect((await group.member('bob').send('/leaderboard')).text).toContain('Nobody has scored');

    const result = await group.next();
    expect(result).toMatchObject({ id: question.id, edited: true, buttons: [] });
    expect(result.text).toMatch(new RegExp(`✅ [A-D]\\. ${answerTo(question.text)}[^]* 2 · [A-D]\\. \\w+ ✓`));
    expect(result.text).toMatch(/🥇 ann · (1,000|99\d)\n🥈 cy · 7[45]\d\n3\. bob · 0/);
  });

  test('counts only the first of A, B, C and D', async () => {
    const group = await createGroup();
    const question = await group.start();
    const ann = group.member('ann');
    const replies = await Promise.all(['A.', 'B.', 'C.', 'D.'].map((label) => ann.press(label, question)));
    expect(replies.map(({ ok }) => ok)).toEqual([true, false, false, false]);
    expect(replies[3]).toMatchObject({ code: 'quiz-vote-repeated', text: expect.stringMatching(/\bA\b/) });
    expect(await group.world.rows('votes')).toMatchObject([{ choice: 0 }]);
  });

  test('acknowledges a press as it closes, or on an earlier question, and scores nothing', async () => {
    const group = await createGroup();
    const first = await group.start();
    group.world.advance(15_000);
    const late = [await group.answer('ann', 'right', first)];
    await group.next();
    late.push(await group.answer('bob', 'right', first));
    await group.next();
    late.push(await group.answer('cy', 'right', first));
    for (const reply of late) expect(reply).toMatchObject({ delivery: 'toast', code: 'quiz-vote-late' });
    expect(await group.world.rows('votes')).toEqual([]);
  });

  test('takes no vote from another chat, or for an option that is not there', async () => {
    const group = await createGroup();
    const question = await group.start();
    expect((await group.beside({ id: 'other' }).answer('ann', 'right', question)).ok).toBe(false);
    const data = question.buttons[0]!.data.replace(/A$/, 'Z');
    expect((await group.member('ann').input({ kind: 'press', data })).code).toBe('quiz-vote-invalid');
    expect(await group.world.rows('votes')).toEqual([]);
  });

  test('fits the results of 150 players with 32-character names in one message', async () => {
    const group = await createGroup('discord');
    const question = await group.start('/quiz Capitals 1');
    const names = Array.from({ length: 150 }, (_, n) => `${n}`.padEnd(32, 'W'));
    await Promise.all(names.map((name) => group.answer(name, 'right', question)));
    const shown = [await group.next(), await group.next(), await group.member(names[149]!).send('/leaderboard')];
    expect(shown.map(({ text }) => /and (\d+) more players/.exec(text)?.[1])).toEqual(['145', '140', '140']);
    for (const { text } of shown) expect(text.length).toBeLessThanOrEqual(2000);
  });

  test('shows a placeholder for a player without a name, and stores none', async () => {
    const group = await createGroup();
    await group.start('/quiz Capitals 1');
    await group.answer(' ', 'right');
    expect((await group.next()).text).toContain('🥇 Someone');
    expect(await group.world.rows('scores')).toMatchObject([{ name: '' }]);
  });

  test('goes on when its deck is deleted', async () => {
    const group = await createGroup();
    await group.start('/quiz Capitals 2');
    await group.private('host').send('delete 2', 'confirm');
    expect((await group.playOut(() => group.answer('ann', 'right'))).text).toContain('(2 of 2 right)');
  });
});

describe('ending early', () => {
  test('three rounds in a row with no answer end it', async () => {
    const group = await createGroup();
    await group.start();
    const podium = await group.playOut(async (_, round) => round === 1 && group.answer('ann', 'right'));
    expect(podium.text).toContain('Nobody answered for 3 rounds');
    expect((await group.quiz()).round).toBe(4);
  });

  test('only the host or an admin can skip, and a double tap skips once', async () => {
    const group = await createGroup();
    const question = await group.start();
    await group.answer('ann', 'right');
    expect((await group.member('ann').press('Skip', question)).code).toBe('quiz-skip-not-allowed');
    expect((await group.member('admin').press('Skip', question)).ok).toBe(true);
    expect((await group.answer('bob', 'right', question)).ok).toBe(false);
    expect((await group.next()).text).toMatch(/skipped[^]*🥇 ann/);
    expect(group.last.at - question.at).toBeLessThan(1000);
    await group.next();
    expect((await group.member('host').press('Skip', question)).code).toBe('quiz-question-already-closed');
    expect((await group.answer('bob', 'right')).ok).toBe(true);
  });

  test('/stop shows the answer and the podium, and frees the chat at once', async () => {
    const group = await createGroup();
    const question = await group.start();
    await group.answer('ann', 'right');
    expect((await group.member('ann').send('/stop')).ok).toBe(false);
    await group.member('host').send('/stop');
    expect((await group.member('host').send('/stop')).code).toBe('quiz-not-running');
    expect((await group.playOut()).text).toMatch(/Quiz stopped[^]*🥇 ann/);
    await group.start();
    expect((await group.member('host').press('Stop', question)).code).toBe('quiz-already-over');
  });

  test('a session in the same Discord channel keeps its own buttons and its own /stop', async () => {
    const group = await createGroup('discord');
    const [ann, host] = [group.member('ann'), group.member('host')];
    const [annsCard, hostsCard] = [await ann.send('/study 1'), await host.send('/study 1')];
    await group.start();
    await group.answer('ann', 'right');
    expect((await ann.press('Show answer', annsCard)).card?.back).toBeDefined();
    expect((await ann.send('/stop')).view).toBe('decks');
    expect((await group.quiz()).ending).toBeNull();

    await host.send('/stop');
    expect((await host.press('The quiz')).ok).toBe(true);
    expect((await group.quiz()).ending).toBe('stopped');
    expect((await host.press('Show answer', hostsCard)).card?.back).toBeDefined();
    expect((await host.press('Stop')).view).toBe('decks');
  });
});

describe('afterwards', () => {
  test('a player is asked just what they missed, and a second tap doubles nothing', async () => {
    const group = await createGroup('discord');
    await group.start('/quiz Capitals 4');
    const missed: string[] = [];
    const podium = await group.playOut(async (question, round) => {
      await group.answer('ann', 'right');
      if (round === 4) return group.member('host').press('Skip', question);
      if (round > 1) missed.push(answerTo(question.text));
      return round < 3 && group.answer('bob', round === 1 ? 'right' : 'wrong');
    });
    expect((await group.member('ann').press('Study what I missed', podium)).text).toContain('missed nothing');
    expect((await group.member('eve').press('Study what I missed', podium)).code).toBe('quiz-did-not-play');

    const bob = group.member('bob');
    expect((await bob.press('Study what I missed', podium)).text).toContain('2 cards to your deck “Capitals”');
    const cards = await group.world.rows('cards');
    const again = await bob.press('Study what I missed', podium);
    expect(await group.world.rows('cards')).toHaveLength(cards.length);
    expect(again.text, 'names no deck that cards were added to').not.toContain('“Capitals”');
    expect(again.public).toBeUndefined();
    const asked: string[] = [];
    while (bob.last.card) {
      asked.push((await bob.press('Show answer')).card!.back!);
      await bob.press('Yes');
    }
    expect(asked).toEqual(missed);
    group.world.advance(30 * DAY);
    expect((await group.private('bob').send('decks')).text).toMatch(/Capitals\s+2 due · 0 new · 2 cards/);
  });

  test('missed cards bring their pictures, and later join the shared deck without doubling', async () => {
    const group = await createGroup('discord');
    const host = group.private('host');
    await host.send('create Flags');
    await host.upload('flag.png', PICTURE, 'add q/Whose? a/Peru i/Chile');
    await group.member('bob').press('Chile', await group.start('/quiz Flags'));
    const { files } = await group.member('bob').press('Study what I missed', await group.playOut());
    expect(Buffer.from(files[0]!.bytes)).toEqual(PICTURE);
    const code = codeIn(await host.send('add Other?:Japan', 'share Flags'));
    expect((await group.private('bob').send(`get ${code}`, 'confirm', 'decks')).text).toMatch(
      /Flags\s+0 due · 2 new · 2 cards/,
    );
  });

  test('the button says nothing of the open round, and lasts a week', async () => {
    const group = await createGroup('discord');
    const question = await group.start('/quiz Capitals 1');
    await group.answer('bob', 'wrong');
    const tag = question.buttons[0]!.command.split(' ')[1]!;
    expect((await group.private('bob').send(`missed ${tag}`)).card).toBeUndefined();
    const podium = await group.playOut();
    group.world.advance(6 * DAY);
    await group.world.core.tick();
    expect((await group.member('bob').press('Study what I missed', podium)).card).toBeDefined();
    group.world.advance(2 * DAY);
    await group.world.core.tick();
    await group.world.restart();
    expect((await group.member('bob').press('Study what I missed', podium)).code).toBe('quiz-expired');
    for (const table of ['quizzes', 'questions', 'votes'] as const) expect(await group.world.rows(table)).toEqual([]);
    expect(await group.world.rows('scores')).toHaveLength(1);
  });

  test('for those who have the deck, an answer counts as in choose: the day’s first moves the schedule', async () => {
    const group = await createGroup();
    const code = codeIn(await group.private('host').send('share Capitals'));
    await group
      .private('ann')
      .send(`get ${code}`, 'open Capitals', ...[1, 2, 3, 4, 5].map((n) => `edit ${n} q/Mine ${n}`));
    await group.private('bob').send(...ADD_CAPITALS);
    for (let times = 0; times < 2; times++) {
      await group.start();
      await group.playOut(async () => {
        for (const name of ['host', 'ann', 'stranger']) await group.answer(name, 'right');
        await group.answer('bob', 'wrong');
      });
    }
    const [identities, reviews] = [await group.world.rows('identities'), await group.world.rows('reviews')];
    const answersOf = (name: string): string[] =>
      reviews
        .filter(({ account }) => account === identities.find(({ userId }) => userId === name)!.account)
        .map(({ kind, rating }) => `${kind} ${rating}`)
        .sort();
    const fiveEach = (rating: number) => [...Array(5).fill(`new ${rating}`), ...Array(5).fill(`practice ${rating}`)];
    expect(['host', 'ann', 'bob', 'stranger'].map(answersOf)).toEqual([fiveEach(3), fiveEach(3), fiveEach(1), []]);
  });
});

describe('the leaderboard', () => {
  test('covers a whole server, this week and all time, with the asker’s place', async () => {
    const world = await createWorld();
    const maths = new TestGroup(world, new RecordingSender(world, 'discord'), { id: 'maths', group: 'school' });
    const art = maths.beside({ id: 'art', group: 'school' });
    await maths.private('host').send(...ADD_CAPITALS);
    await maths.start('/quiz Capitals 2');
    await maths.playOut(() => maths.answer('ann', 'right'));
    world.advance(7 * DAY);
    await art.start('/quiz Capitals 1');
    await art.playOut(() => art.answer('bob', 'right'));

    const [week, ever] = (await maths.member('bob').send('/leaderboard')).text.split('All time');
    expect(week).toMatch(/This week\n🥇 bob · [\d,]+\nbob: number 1 of 1/);
    expect(ever).toMatch(/🥇 ann · [\d,]+\n🥈 bob · [\d,]+\nbob: number 2 of 2/);
    expect((await art.member('ann').send('/leaderboard')).text).toContain('ann: no points yet');
    expect((await maths.beside({ id: 'elsewhere' }).member('ann').send('/leaderboard')).text).toContain(
      'Nobody has scored',
    );
  });
});
