import { expect, it } from 'vitest';
import { asQuestion, edited } from '../../../src/features/make/blanks.ts';
import { makeNote, type Note } from '../../../src/lib/notes/note.ts';

const DRAFT = makeNote({ kind: 'cloze', front: 'Io orbits {{c1::Jupiter}}.' });

it('offers a blank for editing as a question and its answer', () => {
  expect(asQuestion(DRAFT)).toMatchObject({ kind: 'plain', front: 'Io orbits [...].', back: 'Jupiter' });
});

it.each(['{{c1::Io}} orbits {{c2::Jupiter}}.', '{{c1::Io}} and {{c1::Europa}}', 'Io orbits {{c1::Jupiter::planet}}.'])(
  'leaves the markup of %s, which a question could not hold',
  (front) => expect(asQuestion({ ...DRAFT, front })).toEqual({ ...DRAFT, front }),
);

it.each<[Partial<Note>, Partial<Note>]>([
  [{}, DRAFT],
  [{ back: 'a giant' }, { kind: 'cloze', front: 'Io orbits {{c1::a giant}}.', back: '' }],
  [{ front: 'Europa orbits ___' }, { kind: 'cloze', front: 'Europa orbits {{c1::Jupiter}}', back: '' }],
  [{ front: 'What does Io orbit?' }, { kind: 'plain', front: 'What does Io orbit?', back: 'Jupiter' }],
  [{ back: 'std::jove' }, { kind: 'plain', front: 'Io orbits [...].', back: 'std::jove' }],
  [
    { kind: 'cloze', front: '{{c1::Io}} orbits it.' },
    { kind: 'cloze', front: '{{c1::Io}} orbits it.', back: '' },
  ],
])('applies the edit %j', (change, expected) => {
  expect(edited(DRAFT, (note) => ({ ...note, ...change }))).toMatchObject(expected);
});
