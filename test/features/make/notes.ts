import type { World } from '../../support/world.ts';

/** Sentences that each define one term, which is in bold. */
export const FACTS = {
  magma: 'Molten rock that is still below the ground is called **magma**.',
  caldera: 'A wide hollow that forms when a volcano collapses is called a **caldera**.',
  pumice: 'A rock so full of gas bubbles that it floats is called **pumice**.',
  lahar: 'A fast flow of mud and ash down a valley is called a **lahar**.',
  fumarole: 'An opening that lets out steam and hot gases is called a **fumarole**.',
  obsidian: 'The dark glass that forms when lava cools very quickly is called **obsidian**.',
  tephra: 'All the solid material thrown into the air by an eruption is called **tephra**.',
  geyser: 'A hot spring that shoots water upwards from time to time is called a **geyser**.',
  basalt: 'The dark rock that makes up most of the ocean floor is called **basalt**.',
};

export type Term = keyof typeof FACTS;

export const TERMS = Object.keys(FACTS) as Term[];

export const notesOn = (terms: readonly Term[]): string =>
  `# Volcanoes\n\n${terms.map((term) => FACTS[term]).join('\n\n')}\n`;

export const LECTURE = notesOn(TERMS.slice(0, 7));

const FILLER = 'We walked on for a while and then we sat down to look at it all. '.repeat(40);

/** Long enough to be offered by chapter. Each chapter defines three terms. */
export const BOOK = ['Rocks', 'Flows', 'Springs']
  .flatMap((title, at) => [
    `# ${title}`,
    ...TERMS.slice(3 * at, 3 * at + 3).map((term) => FACTS[term]),
    ...Array<string>(17).fill(FILLER),
  ])
  .join('\n\n');

/** The terms that a text mentions, in its order. */
export const termsIn = (text: string): Term[] => [
  ...new Set(text.toLowerCase().match(new RegExp(TERMS.join('|'), 'g')) as Term[] | null),
];

/** The notes of a deck, oldest first. */
export async function notesIn(world: World, name: string) {
  const deck = (await world.rows('decks')).find((row) => row.name === name);
  const notes = (await world.rows('notes')).filter((note) => note.account === deck?.account && note.deck === deck.id);
  return notes.sort((a, b) => a.id - b.id);
}

export async function termsInDeck(world: World, name: string): Promise<Term[]> {
  return (await notesIn(world, name)).flatMap(({ front, back }) => termsIn(`${front} ${back}`));
}
