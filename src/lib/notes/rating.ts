/** How well a card was known. The numbers are those of Anki and FSRS, and are stored. */
export const Rating = { Again: 1, Hard: 2, Good: 3, Easy: 4 } as const;

export type Rating = (typeof Rating)[keyof typeof Rating];
