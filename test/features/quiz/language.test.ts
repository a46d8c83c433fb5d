import { expect, test } from 'vitest';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import { eventually } from '../../support/eventually.ts';
import { createParty } from '../../support/party.ts';

const ACCENTED = /[áéíóú]/;

const LANGUAGES = [
  { host: PSEUDO_LANGUAGE, others: 'en' },
  { host: 'en', others: PSEUDO_LANGUAGE },
];

/** The language that a text is written in. The cards and names in these tests have no accents. */
const languageOf = (text: string): string => (ACCENTED.test(text) ? PSEUDO_LANGUAGE : 'en');

test.each(LANGUAGES)(
  'posts are in the host’s $host, and toasts in their reader’s $others',
  async ({ host, others }) => {
    const party = await createParty();
    const [ann, admin] = [party.member('ann', others), party.member('admin', others)];
    const first = await party.start('/quiz Capitals 3', 'host', host);
    const toasts = [await ann.press('A.', first), await ann.press('B.', first)];
    const skip = first.labels.at(-2)!;
    toasts.push(await ann.press(skip, first), await admin.press(skip, first));
    await party.next();
    // The quiz keeps the language that it started in.
    await party.private('host', others).send('decks');
    const second = await party.next();
    toasts.push(await admin.press(second.labels.at(-1)!, second));
    await party.playOut();

    expect(toasts.map(({ ok }) => ok)).toEqual([true, false, false, true, true]);
    for (const { delivery, language, text } of toasts)
      expect([delivery, language, languageOf(text)]).toEqual(['toast', others, others]);
    expect(party.posts).toHaveLength(5);
    for (const { language, text } of party.posts) expect([language, languageOf(text)]).toEqual([host, host]);
    for (const label of [skip, ...party.last.labels]) expect(languageOf(label)).toBe(host);
  },
);

test.each(LANGUAGES)(
  'a host who has changed from $host to $others is told of a failure in that',
  async ({ host, others }) => {
    const party = await createParty();
    await party.start('/quiz Capitals', 'host', host);
    await party.private('host', others).send('decks');
    party.outlet.forbid();
    await party.next();
    await eventually(() => expect(party.outlet.toUser('host').map(languageOf)).toEqual([others]));
  },
);
