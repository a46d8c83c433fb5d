import { makeNote, type Note } from '../lib/notes/note.ts';

export const SAMPLE_DECK = 'General knowledge';

/** Every new account starts with these, so that `study 1` works as a first message. */
export const SAMPLE_NOTES: readonly Note[] = [
  { front: 'What is the capital of Australia?', back: 'Canberra', hint: 'It is not Sydney.', tags: ['Geography'] },
  { front: 'Which planet is closest to the Sun?', back: 'Mercury', tags: ['Science'] },
  { front: 'Which element has the symbol Fe?', back: 'Iron', tags: ['Science'] },
  { front: 'Who painted the Mona Lisa?', back: 'Leonardo da Vinci', tags: ['Art'] },
  { front: 'Which is the largest ocean?', back: 'The Pacific', tags: ['Geography'] },
  { front: 'How many sides does a hexagon have?', back: '6', tags: ['Maths'] },
  { front: 'Which gas do plants take in to make their food?', back: 'Carbon dioxide', tags: ['Science'] },
  { front: 'In which country is Machu Picchu?', back: 'Peru', tags: ['Geography'] },
].map(makeNote);
