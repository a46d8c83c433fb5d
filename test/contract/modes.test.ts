import { describe, expect, it } from 'vitest';
import { type PlatformName, PLATFORMS } from './bots.ts';
import { flag, SOUND } from './files.ts';
import { startRig } from './rig.ts';
import type { Student } from './student.ts';

const PICTURE = flag('green', 'white', 'red');

const CARDS = [
  { front: 'Whose flag?', back: 'Italy', file: { name: 'flag.png', bytes: PICTURE }, shows: /\.png$/ },
  { front: 'Which bird?', back: 'Robin', file: { name: 'song.mp3', bytes: SOUND }, shows: /\.mp3$/ },
  { front: 'Solve $\\frac{x}{2} = 4$', back: 'Eight', shows: /\.png$/ },
  { front: 'Plain?', back: 'Quite', shows: /^$/ },
];

/** A student in the given mode, reached by buttons from a deck of a picture, a sound, a formula and plain text. */
async function start(name: PlatformName, mode: string): Promise<Student> {
  const { ana } = await startRig(name);
  await ana.send('/create Mixed');
  for (const { front, back, file } of CARDS) {
    const line = `/add q/${front} a/${back}`;
    await (file ? ana.upload(file.name, file.bytes, line) : ana.send(line));
  }
  await ana.send('/list');
  await (mode === 'Study' ? ana.tap('Study') : ana.tap('More', mode));
  return ana;
}

/** The card that is being asked. It must show its own file, and nothing of the card before. */
function asked({ screen }: Student): (typeof CARDS)[number] {
  const card = CARDS.findLast(({ front }) => screen.text.split('\n').includes(front));
  if (!card) throw new Error(`No question in: ${screen.text}`);
  expect(screen.files.map((file) => file.name).join(), card.front).toMatch(card.shows);
  if (card.file) expect(Buffer.from(screen.files[0]!.bytes)).toEqual(card.file.bytes);
  return card;
}

describe.each(PLATFORMS)('on %s, with a picture, a sound and a formula', (name) => {
  it.each(['Study', 'Play'])('%s keeps Yes and No in one place, and the session in one message', async (mode) => {
    const ana = await start(name, mode);
    const before = ana.person.messages().length;
    for (let left = CARDS.length; left > 0; left--) {
      const { back } = asked(ana);
      expect((await ana.tap('Show answer')).text).toContain(back);
      expect(ana.screen.buttons[0]).toMatchObject([
        { label: 'Yes', colour: 'green' },
        { label: 'No', colour: 'red' },
      ]);
      await ana.tap('Yes');
    }
    expect(ana.screen).toMatchObject({ text: expect.stringContaining('4 right, 0 wrong'), files: [] });
    expect(ana.person.messages()).toHaveLength(before);
  });

  it('Review leafs through in order, and wraps', async () => {
    const ana = await start(name, 'Review');
    for (const card of [...CARDS, CARDS[0]]) {
      expect(asked(ana)).toBe(card);
      await ana.tap('Next');
    }
    await ana.tap('Previous', 'Previous');
    expect((await ana.tap('Show answer')).text).toContain('Quite');
  });

  it('Test marks typed answers, and can be overruled', async () => {
    const ana = await start(name, 'Test');
    for (let left = CARDS.length; left > 0; left--) {
      const { back } = asked(ana);
      if (name === 'discord') await ana.tap('Type the answer');
      await ana.reply(left > 2 ? back : 'no idea');
      if (left <= 2) await ana.tap(left === 2 ? 'I was right' : 'Next');
    }
    expect(ana.screen.text).toContain('4 attempts: 3 right, 1 wrong');
  });

  it('Choose offers the answers as buttons', async () => {
    const ana = await start(name, 'Choose');
    for (let left = CARDS.length; left > 0; left--) await ana.tap(asked(ana).back);
    expect(ana.screen.text).toContain('4 right, 0 wrong');
  });

  it('Match pairs a tapped question with a tapped answer', async () => {
    const ana = await start(name, 'Match');
    for (const { front, back } of CARDS) await ana.tap(front.slice(0, 6), back);
    expect(ana.screen.text).toContain('4 right, 0 wrong');
  });
});
