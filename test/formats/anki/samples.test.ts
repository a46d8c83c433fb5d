import { describe, expect, it } from 'vitest';
import { ordinals } from '../../../src/lib/notes/card-sides.ts';
import { t } from '../../../src/protocol/phrase.ts';
import { refusalOf } from '../helpers.ts';
import { noSamples, pairs, readSample } from './helpers.ts';

describe.skipIf(noSamples)('real Anki packages', () => {
  it.each([
    ['anki21-media-history.apkg', 6, 2, 7],
    ['anki21b-media-history.apkg', 6, 2, 23],
    ['anki2-generated-rl.apkg', 6, 1, 0],
    ['anki2-subdecks-es.apkg', 963, 0, 0],
  ])('%s has %i cards, %i media files and %i reviews', async (name, cards, files, reviews) => {
    const { notes, media } = await readSample(name);
    expect(notes.flatMap(ordinals)).toHaveLength(cards);
    expect(media).toHaveLength(files);
    expect(notes.flatMap((note) => note.progress ?? []).flatMap((card) => card.history ?? [])).toHaveLength(reviews);
  });

  it('gives the same cards and media in two generations', async () => {
    const older = await readSample('anki21-media-history.apkg');
    const newer = await readSample('anki21b-media-history.apkg');
    expect(pairs(newer)).toEqual(pairs(older));
    expect(newer.media.map((file) => file.hash)).toEqual(older.media.map((file) => file.hash));
  });

  it('reads every stock type, and names the occlusions', async () => {
    const parsed = await readSample('anki21-stock-types.apkg');
    expect(parsed.notes.flatMap(ordinals)).toHaveLength(10);
    expect(parsed.problems.flatMap(({ message }) => message)).toContainEqual(
      t('read-anki-loss-occlusion', { count: 3 }),
    );
  });

  it('says that the empty one is empty', async () => {
    expect((await refusalOf(readSample('anki21b-empty.apkg'))).message).toBe('read-anki-empty');
  });
});
