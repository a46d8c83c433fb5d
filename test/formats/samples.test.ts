import { describe, expect, it } from 'vitest';
import { checkReport } from '../../src/formats/check.ts';
import { t } from '../../src/protocol/phrase.ts';
import { FileError } from '../../src/protocol/refusal.ts';
import { hasSamples, sample } from '../support/samples.ts';
import { doubts, read, refusalCode } from './helpers.ts';

const manifest = hasSamples ? sample('manifest.tsv').toString().trim().split('\n').slice(1) : [];
const rows = manifest
  .map((line) => line.split('\t'))
  .map(([file = '', count = '', front = '', back = '']) => ({ file, count, front, back }));
const flat = (text: string): string =>
  text
    .replace(/(?<!\S)- /g, '')
    .replace(/\s+/g, ' ')
    .replace(/…$/, '');

/** Image occlusion cards, which the manifest counts and a chat cannot show. */
const OCCLUSIONS: Record<string, number> = { 'anki21-stock-types.apkg': 3 };

/** The manifest gives its options as part of the question. */
const BANK = 'md-details-aws-exam.md';

describe.skipIf(!hasSamples)('real files', () => {
  it.each(rows.filter(({ count }) => Number(count) > 0))('$file gives $count cards', async ({ file, count }) => {
    const { cards } = checkReport(await read(sample(file), { name: file }), file);
    expect(cards).toHaveLength(Number(count) - (OCCLUSIONS[file] ?? 0));
  });

  it.each(rows.filter(({ file, count, front }) => Number(count) > 0 && front && file !== BANK))(
    '$file has the card that the manifest gives',
    async ({ file, front, back }) => {
      const { cards } = checkReport(await read(sample(file), { name: file }), file);
      const backs = cards.filter((card) => flat(card.front) === flat(front)).map((card) => flat(card.back));
      // A back that repeats its front may drop the repetition.
      const wanted = [flat(back), flat(back).replace(`${flat(front)} `, '')];
      expect(
        backs.some((actual) => wanted.some((start) => actual.startsWith(start))),
        backs.join('\n'),
      ).toBe(true);
    },
  );

  it('reads the options of a bank', async () => {
    const { front = '' } = rows.find(({ file }) => file === BANK) ?? {};
    const [question, ...options] = front.split(/ - [A-D]\. /);
    const parsed = await read(sample(BANK), { name: BANK });
    expect(parsed.notes[0]).toMatchObject({ front: question, back: options[3], options: options.slice(0, 3) });
    expect(parsed.notes.filter((note) => note.options.length === 0)).toEqual([]);
  });

  it.each(Object.entries(OCCLUSIONS))('%s reports its %i image occlusion cards', async (file, count) => {
    const { problems } = await read(sample(file), { name: file });
    expect(problems.flatMap(({ message }) => message)).toContainEqual(t('read-anki-loss-occlusion', { count }));
  });

  it.each(rows.filter(({ count }) => !(Number(count) > 0)))('$file is refused or held', async ({ file }) => {
    const outcome = await read(sample(file), { name: file }).catch((error: unknown) => error);
    if (outcome instanceof FileError) expect(outcome.message).toMatch(/^read-/);
    else expect(doubts(outcome as never)).not.toEqual([]);
  });

  it.each(['3via/typicalImportFile.txt', 'knowitall/Blood.csv', 'quizlet-import-dashes.txt'])(
    '%s is clean',
    async (file) => {
      const parsed = await read(sample(file), { name: file });
      expect([...parsed.problems, ...doubts(parsed)]).toEqual([]);
    },
  );

  it('tells an empty file, one with only topics and a malformed one apart', async () => {
    expect(await refusalCode(sample('3via/invalidImportFileEmpty.txt'))).toBe('read-empty');
    expect(await refusalCode(sample('3via/validImportFileNoCards.txt'))).toBe('read-no-cards-found');
    const malformed = await read(sample('3via/invalidImportFileInvalidFormat.txt'));
    expect(malformed.problems[0]).toMatchObject({
      line: 2,
      message: { key: 'read-no-separator', args: { separator: 'tab' } },
    });
  });

  it('keeps topics, hints and options', async () => {
    const topics = await read(sample('3via/typicalImportFile.txt'));
    expect(topics.notes.map(({ tags }) => tags.join('+'))).toEqual(['topic1', 'topic1', 'topic2+topic3']);
    const { notes } = await read(sample('knowitall/Blood.csv'));
    expect([notes.filter(({ options }) => options.length).length, notes.filter(({ hint }) => hint).length]).toEqual([
      3, 2,
    ]);
  });
});
