// Drafting with a language model. Load it on first use: it brings the rules' tables of every language.
export type { Asking } from './ask-pieces.ts';
export { readNotesWithModel } from './handwriting.ts';
export { draftWithModel } from './notes.ts';
export { explain } from './shortfall.ts';
export { draftOnTopic } from './topic.ts';
