import { clozeCard, clozeNumbers } from '../../lib/notes/cloze.ts';
import type { Note } from '../../lib/notes/note.ts';

// A draft with one blank is edited as it is shown, as a question and an answer, so that nobody need know cloze markup.

const GAP = '[...]';
/** The gap as it is shown, or as a phone's keyboard or a student would retype it. */
const TYPED_GAP = /\[(?:\.\.\.|…)\]|_{3,}/;

/** Any other note is given back as it is. */
export function asQuestion(note: Note): Note {
  const [number, ...others] = note.kind === 'cloze' && !note.back ? clozeNumbers(note.front) : [];
  if (number === undefined || others.length > 0) return note;
  const { question, answers } = clozeCard(note.front, number);
  const asked: Note = { ...note, kind: 'plain', front: question, back: answers[0] ?? '' };
  return withBlank(asked).front === note.front ? asked : note;
}

function withBlank(note: Note): Note {
  const parts = note.front.split(TYPED_GAP);
  if (note.kind !== 'plain' || parts.length < 2 || !note.back || note.options.length > 0) return note;
  const front = parts.join(`{{c1::${note.back}}}`);
  // Some answers, such as one with `::` in it, cannot stand in a blank.
  const { question, answers } = clozeCard(front, 1);
  const fits = question === parts.join(GAP) && answers.every((answer) => answer === note.back);
  return fits ? { ...note, kind: 'cloze', front, back: '' } : note;
}

/** The draft after `change`. It stays a sentence with a blank for as long as its question has the gap. */
export function edited(note: Note, change: (current: Note) => Note): Note {
  const asked = asQuestion(note);
  const next = change(asked);
  if (asked === note) return next;
  // A form sends the old answer back beside new markup, where it would become a remark.
  return next.kind === 'cloze' && next.back === asked.back ? { ...next, back: '' } : withBlank(next);
}
