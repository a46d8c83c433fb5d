import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseArguments } from '../../../adapters/cli/arguments.ts';
import { FACTS, notesOn } from '../../features/make/notes.ts';
import { chat, Deckhand, run, until } from '../../support/program.ts';
import { ROOT, scratchFolder } from '../../support/scratch.ts';

describe('deckhand', () => {
  it('prints its help and its version, even when a setting is wrong', async () => {
    const folder = scratchFolder();
    const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
    const settings = { PORT: 'x' };
    expect(await run(folder, ['--version'], { settings })).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect((await run(folder, ['--help'], { settings })).stdout).toContain('deckhand check FILE');
  });

  it.each([
    [['chatt'], 'no command "chatt"'],
    [['constructor'], 'no command'],
    [['check'], 'Usage: deckhand check FILE'],
    [['make', '--json'], 'Usage: deckhand make FILE'],
    [['make', 'a.md', '--count', '0'], '--count needs a whole number'],
    [['make', 'a.md', '--count', '1001'], 'from 1 to 1000'],
    [['check', 'a.md', '--count', '3'], '--count does not go with'],
    [['copy', 'a.db'], 'Usage: deckhand copy FROM_URL TO_URL'],
    [['backup', 'a.db', '--json'], '--json does not go with'],
    [['chat', '--colour'], "Unknown option '--colour'."],
    [['chat', '--user', ' '], '--user needs a name'],
  ])('refuses %j and says why', (args, cause) => {
    expect(() => parseArguments(args)).toThrow(cause);
  });

  it('names a wrong setting in .env, and starts nothing', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/.env`, 'PORT=eighty\n');
    expect(await run(folder, [])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^PORT is not right\. Use/),
    });
    expect(readdirSync(folder)).toEqual(['.env']);
  });

  it('opens the terminal chat when there is no token, and says how to add one', async () => {
    const { status, stdout } = await run(scratchFolder(), [], { input: 'study 1\n#1\n' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/DISCORD_TOKEN[^]*TELEGRAM_TOKEN[^]*\[#1 .*Show answer[^]*Yes/);
  });
});

describe('deckhand chat --json', () => {
  it('prints one line for each line, blank or odd, and keeps the log out of them', async () => {
    const input = '\ufeffdecks\r\n\n  \n#1\nnonsense \\\nstray\rreturn\u2028here\nstudy 1\nflip';
    const result = await run(scratchFolder(), ['chat', '--json'], { input, settings: { LOG_LEVEL: 'debug' } });
    const answers = result.lines();
    expect(answers).toHaveLength(8);
    expect(answers[0]).toMatchObject({ ok: true, view: 'decks', files: [] });
    expect(Object.keys(answers[0].buttons[0])).toEqual(['label', 'command']);
    expect(answers.slice(3, 6).map((answer) => answer.ok)).toEqual([false, false, false]);
    expect(answers[6].card).toEqual({ front: expect.any(String) });
    expect(answers[7].card).toEqual({ front: answers[6].card.front, back: expect.any(String) });
    expect(result.stderr).toContain('"level":20');
  });

  it('goes on in the next run, where the same line is a new event, and keeps users apart', async () => {
    const folder = scratchFolder();
    await chat(folder, ['create Birds', 'add wren:small']);
    const [, listed] = await chat(folder, ['add rook:black', 'list']);
    expect(listed.text).toMatch(/wren[^]*rook/);
    const other = await run(folder, ['chat', '--json', '--user', 'other'], { input: 'decks\n' });
    expect(other.lines()).toMatchObject([{ ok: true, text: expect.not.stringContaining('Birds') }]);
  });

  it('imports a path, and saves an export beside a file of the same name', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/My notes.csv`, 'sol,sun\nluna,moon\n');
    const [imported, exported] = await chat(folder, ['import "~/My notes.csv"', 'export 2']);
    expect(imported.ok).toBe(true);
    expect(exported.files).toEqual([{ name: 'My notes.csv', path: `${folder}/My notes (2).csv` }]);
    expect(readFileSync(exported.files[0].path, 'utf8')).toContain('luna');
    expect(readFileSync(`${folder}/My notes.csv`, 'utf8')).toBe('sol,sun\nluna,moon\n');
  });

  it.each(['exit', 'SIGTERM'])('ends at %s with status 0 while its input is still open', async (ending) => {
    const process = new Deckhand(scratchFolder(), ['chat', '--json']);
    process.child.stdin.write('decks\n');
    await until(() => process.lines().length === 1);
    if (ending === 'exit') process.child.stdin.write('exit\n');
    else process.child.kill('SIGTERM');
    expect(await process.exited).toBe(0);
  });
});

describe('deckhand check', () => {
  it('prints cards and problems, and stores nothing', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/Spanish.txt`, 'Q: sol\nA: sun\n---\nluna is moon\n---\nQ: mar\nA: sea\n');
    const json = await run(folder, ['check', 'Spanish.txt', '--json']);
    expect(json.status).toBe(0);
    expect(json.lines()).toMatchObject([
      {
        cards: [
          { deck: 'Spanish', front: 'sol', back: 'sun', hint: '', options: [], answers: [], remark: '', tags: [] },
          { front: 'mar' },
        ],
        problems: [{ line: 4 }],
      },
    ]);
    const { stdout } = await run(folder, ['check', 'Spanish.txt']);
    expect(stdout).toMatch(/Deck: Spanish\n +1\. sol → sun[^]*Line 4: [^]*2 cards and 1 problem,/);
    expect(readdirSync(folder)).toEqual(['Spanish.txt']);
  });

  it.each([
    ['empty.txt', /empty/],
    ['missing.txt', /no file at missing\.txt/],
    ['large.txt', /limit of 0\.001 MB/],
  ])('gives %s the usual object, its cause and status 1', async (name, cause) => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/empty.txt`, '');
    writeFileSync(`${folder}/large.txt`, 'a\tb\n'.repeat(1000));
    const result = await run(folder, ['check', name, '--json'], { settings: { MAX_UPLOAD_MB: 0.001 } });
    expect(result.status).toBe(1);
    expect(result.lines()).toMatchObject([{ cards: [], problems: [{ message: expect.stringMatching(cause) }] }]);
  });
});

describe('deckhand make', () => {
  it('prints up to a count of drafts from several files, each with its passage, and stores nothing', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/Rocks.md`, notesOn(['magma', 'pumice']));
    writeFileSync(`${folder}/More.md`, notesOn(['lahar', 'geyser']));
    const result = await run(folder, ['make', 'Rocks.md', 'More.md', '--count', '3', '--json']);
    const passages = Object.values(FACTS).map((fact) => fact.replaceAll('**', ''));
    const card = {
      deck: 'Rocks',
      hint: '',
      options: [],
      answers: [],
      remark: '',
      tags: [],
      source: expect.toBeOneOf(passages),
    };
    expect(result.status).toBe(0);
    expect(result.lines()).toMatchObject([{ format: 'markdown', cards: [card, card, card], problems: [] }]);
    expect(readdirSync(folder).sort()).toEqual(['More.md', 'Rocks.md']);
  });

  it('gives no cards, a cause and status 1 when there is nothing to draft', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/note.txt`, 'See you there, and please do bring it along with you if you can.');
    const result = await run(folder, ['make', 'note.txt', '--json']);
    expect(result.status).toBe(1);
    expect(result.lines()).toMatchObject([{ cards: [], problems: [{ line: null }] }]);
  });
});
