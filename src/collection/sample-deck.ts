import { makeNote, type Note } from '../lib/notes/note.ts';
import { localizePlain } from '../protocol/localize.ts';
import { type Phrase, t } from '../protocol/phrase.ts';

/** The sample deck is the first thing made in an account, so it always has this id. */
export const SAMPLE_DECK_ID = 1;

const CARDS: readonly { front: Phrase; back: Phrase; hint?: Phrase; tag: Phrase }[] = [
  {
    front: t('sample-australia-question'),
    back: t('sample-australia-answer'),
    hint: t('sample-australia-hint'),
    tag: t('sample-tag-geography'),
  },
  { front: t('sample-planet-question'), back: t('sample-planet-answer'), tag: t('sample-tag-science') },
  { front: t('sample-element-question'), back: t('sample-element-answer'), tag: t('sample-tag-science') },
  { front: t('sample-painter-question'), back: t('sample-painter-answer'), tag: t('sample-tag-art') },
  { front: t('sample-ocean-question'), back: t('sample-ocean-answer'), tag: t('sample-tag-geography') },
  { front: t('sample-hexagon-question'), back: t('sample-hexagon-answer'), tag: t('sample-tag-maths') },
  { front: t('sample-gas-question'), back: t('sample-gas-answer'), tag: t('sample-tag-science') },
  { front: t('sample-country-question'), back: t('sample-country-answer'), tag: t('sample-tag-geography') },
];

export const SAMPLE_NOTE_COUNT = CARDS.length;

export const sampleDeckName = (language: string | null | undefined): string =>
  localizePlain(t('sample-deck-name'), language);

/** The notes that a new account starts with, so that `study 1` works as a first message. */
export function sampleNotes(language: string | null | undefined): Note[] {
  const text = (phrase?: Phrase): string => localizePlain(phrase, language);
  return CARDS.map(({ front, back, hint, tag }) =>
    makeNote({ front: text(front), back: text(back), hint: text(hint), tags: [text(tag)] }),
  );
}
