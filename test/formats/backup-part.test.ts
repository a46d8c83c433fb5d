import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/collection/accounts.ts';
import { type Item, Part } from '../../src/formats/backup/part.ts';
import { Scratch } from '../../src/formats/backup/scratch.ts';

const capacity = { bytes: 1e6, unpackedBytes: 1e6, jsonBytes: 1e6, weightedBytes: 100_000, cards: 1000 };
const picture: Item = { media: [{ name: 'media/a', size: 60_000, read: () => new Uint8Array(60_000) }] };
const longDeck: Item = { decks: [1] };

test('a part with much JSON has less room for pictures', async () => {
  const scratch = new Scratch();
  onTestFinished(() => scratch.close());
  const decks = new Map([[1, JSON.stringify({ id: 1, name: 'x'.repeat(25_000) })]]);
  const part = new Part({ settings: DEFAULT_SETTINGS, featureFields: {}, decks, scratch });
  expect(await part.hasRoomFor(picture, capacity)).toBe(true);
  expect(await part.add(longDeck, capacity)).toBe(true);
  expect(await part.hasRoomFor(picture, capacity)).toBe(false);
});
