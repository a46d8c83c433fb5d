import { expect, test } from 'vitest';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import { eventually } from '../../support/eventually.ts';
import { createGroup } from '../../support/group.ts';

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
    const group = await createGroup();
    const [ann, admin] = [group.member('ann', others), group.member('admin', others)];
    const first = await group.start('/quiz Capitals 3', 'host', host);
    const toasts = [await ann.press('A.', first), await ann.press('B.', first)];
    const skip = first.labels.at(-2)!;
    toasts.push(await ann.press(skip, first), await admin.press(skip, first));
    await group.next();
    // The quiz keeps the language that it started in.
    await group.private('host', others).send('decks');
    const second = await group.next();
    toasts.push(await admin.press(second.labels.at(-1)!, second));
    await group.playOut();

    expect(toasts.map(({ ok }) => ok)).toEqual([true, false, false, true, true]);
    for (const { delivery, language, text } of toasts)
      expect([delivery, language, languageOf(text)]).toEqual(['toast', others, others]);
    expect(group.posts).toHaveLength(5);
    for (const { language, text } of group.posts) expect([language, languageOf(text)]).toEqual([host, host]);
    for (const label of [skip, ...group.last.labels]) expect(languageOf(label)).toBe(host);
  },
);

test.each(LANGUAGES)(
  'a host who has changed from $host to $others is told of a failure in that',
  async ({ host, others }) => {
    const group = await createGroup();
    await group.start('/quiz Capitals', 'host', host);
    await group.private('host', others).send('decks');
    group.sender.forbid();
    await group.next();
    await eventually(() => expect(group.sender.toUser('host').map(languageOf)).toEqual([others]));
  },
);
