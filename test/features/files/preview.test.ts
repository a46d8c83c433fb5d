import { describe, expect, it } from 'vitest';
import { createWorld } from '../../support/world.ts';
import { decksOf, importFile, pairsOf } from './support.ts';

const SHORTCUTS = '## Copy\n\nCtrl + C\n\n## Rename\n\nAlt + R\n\n## Help\n\nShift + F1';

describe('a file that can be read in two ways', () => {
  it('shows the doubt, then the cards of each reading', async () => {
    const chat = (await createWorld()).chat();
    const { text, view } = await chat.upload('Keys.md', SHORTCUTS);
    expect(view).toBe('import');
    expect(text).toMatch(/Please check[^]*Copy → Ctrl \+ C[^]*One card a line[^]*Ctrl → C/);
  });

  it('is read the other way by button, and back again by name', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Keys.md', SHORTCUTS);
    expect((await chat.press('One card a line')).labels).toContain('Headings as terms');
    expect((await chat.send('reading terms')).text).toMatch(/Copy → Ctrl \+ C[^]*Ctrl → C/);
    await chat.press('One card a line');
    await chat.press('Import');
    expect(await pairsOf(world, chat)).toEqual(['Ctrl → C', 'Alt → R', 'Shift → F1']);
  });

  it('keeps its preview when the name is no reading', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Keys.md', SHORTCUTS);
    expect(await chat.send('reading sideways')).toMatchObject({ ok: false, code: 'reading-unknown' });
    await chat.send('confirm');
    expect(await pairsOf(world, chat)).toContain('Copy → Ctrl + C');
  });
});

it('folds many remarks of one kind, below what holds for the whole file', async () => {
  const rows = Array.from({ length: 77 }, (_, at) => `word ${at},,\nterm ${at},sense ${at},`);
  const chat = (await createWorld()).chat();
  const { text } = await chat.upload('Words.csv', ['Word,Meaning,Note', 'sol,sun,hot', ...rows, ',sea,wet'].join('\n'));
  expect(text.match(/has no answer/g)).toHaveLength(1);
  expect(text).toMatch(/Note[^]*Line 3:.*lines 5, 7.*68 more[^]*Line 157:/);
});

it('updates a deck whose name ends as that of a part does', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await importFile(chat, 'words.txt', 'sol\tsun', 'n/x.part1of2');
  await importFile(chat, 'x.part1of2.csv', 'Question,Answer\nsol,sun\nmar,sea');
  expect(await decksOf(world, chat)).toEqual(['General knowledge', 'x.part1of2']);
  expect(await pairsOf(world, chat)).toEqual(['sol → sun', 'mar → sea']);
});
