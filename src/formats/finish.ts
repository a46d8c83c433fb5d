import { ordinals } from '../lib/notes/faces.ts';
import { caseKey, cleanText } from '../lib/notes/fold.ts';
import type { MediaRef } from '../lib/notes/note.ts';
import { type Phrase, sentences, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import type { FileInput, FileLimits, FileNote, ParsedFile, Problem } from './format.ts';
import { quote } from './quote.ts';
import { noCards } from './unreadable.ts';

const SLIGHTLY_OVER = 1.2;

/** What every format gets after its reader: tidy text, the swap, the limits, and a word on each card that is amiss. */
export function finish(reading: ParsedFile, { overrides, limits }: FileInput): ParsedFile {
  const problems = [...reading.problems];
  const notes = usableNotes(reading, limits, problems);
  const cards = cardsIn(notes);
  if (cards > limits.importCards) throw tooManyCards(cards, limits);
  if (overrides.swap) notes.forEach(swap);
  reportRepeats(notes, problems);
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (notes.length === 0 && !reading.emptyDecks?.length) {
    // The import stays open where the user can still mend a line, or try another correction.
    const mendable = problems.some(({ source, minor }) => source !== undefined && !minor);
    if (!mendable && Object.keys(overrides).length === 0) throw noCards(problems);
    problems.push({ message: sentences(t('read-no-cards-made'), t('read-example')) });
  }
  return { ...reading, notes, problems };
}

/** How many cards the reading would import. */
export const countCards = (reading: ParsedFile, limits: FileLimits): number =>
  cardsIn(usableNotes(reading, limits, []));

/** With `partial`, only the start of the file was counted. */
export function tooManyCards(count: number, { importCards }: FileLimits, partial = false): FileError {
  return new FileError(
    t(partial ? 'read-too-many-cards-at-least' : 'read-too-many-cards', { count, limit: importCards }),
  );
}

const cardsIn = (notes: FileNote[]): number =>
  notes.reduce((sum, note) => sum + (note.kind === 'plain' ? 1 : ordinals(note).length), 0);

function usableNotes({ notes }: ParsedFile, limits: FileLimits, problems: Problem[]): FileNote[] {
  return notes.filter((note) => {
    tidy(note);
    shortenAnswer(note, limits, problems);
    const flaw = flawOf(note, limits);
    if (flaw) problems.push({ line: note.line, message: flaw });
    return !flaw;
  });
}

const clean = (text: string): string => text && cleanText(text).trim();

const cleanList = (texts: string[]): string[] => (texts.length === 0 ? texts : texts.map(clean).filter(Boolean));

function tidy(note: FileNote): void {
  note.front = clean(note.front);
  note.back = clean(note.back);
  note.hint = clean(note.hint);
  note.options = cleanList(note.options);
  note.tags = cleanList(note.tags);
  if (note.tags.length > 1) note.tags = [...new Set(note.tags)];
  if (note.deck !== undefined) note.deck = clean(note.deck) || undefined;
}

/** An answer that is only a little too long is worth more without its end than not at all. */
function shortenAnswer(note: FileNote, { sideLength }: FileLimits, problems: Problem[]): void {
  if (note.back.length <= sideLength) return;
  const letters = [...note.back];
  if (letters.length <= sideLength || letters.length > sideLength * SLIGHTLY_OVER) return;
  note.back = `${letters.slice(0, sideLength - 1).join('')}…`;
  const removed = letters.length - sideLength + 1;
  const message = t('read-answer-shortened', { text: quote(note.front), count: sideLength, removed });
  problems.push({ line: note.line, message });
}

const hasMedia = (note: FileNote, side: MediaRef['side']): boolean => note.media.some((ref) => ref.side === side);

const isOver = (text: string, limit: number): boolean => text.length > limit && [...text].length > limit;

function flawOf(note: FileNote, { sideLength }: FileLimits): Phrase | undefined {
  const { front, back } = note;

  if (!front && !hasMedia(note, 'front'))
    return back ? t('read-no-question', { text: quote(back) }) : t('read-card-no-question');
  if (note.kind === 'cloze') {
    if (ordinals(note).length === 0) return t('read-hides-nothing', { text: quote(front) });
  } else if (!back && !hasMedia(note, 'back'))
    return front ? t('read-no-answer', { text: quote(front) }) : t('read-card-no-answer');

  const tooLong = isOver(front, sideLength) || isOver(back, sideLength) || isOver(note.hint, sideLength);
  if (tooLong || note.options.some((option) => isOver(option, sideLength))) {
    return t('read-side-too-long', { text: quote(front), count: sideLength });
  }
  return undefined;
}

/** Wrong options belong to the old answer, so a multiple-choice card keeps its sides, as a cloze card does. */
function swap(note: FileNote): void {
  if (note.kind === 'cloze' || note.options.length > 0) return;
  [note.front, note.back] = [note.back, note.front];
  note.media = note.media.map((ref) => ({ ...ref, side: ref.side === 'front' ? 'back' : 'front' }));
  if (note.kind === 'reversed' && note.progress) {
    note.progress = note.progress.map((progress) => ({ ...progress, ord: 1 - progress.ord }));
  }
}

function reportRepeats(notes: FileNote[], problems: Problem[]): void {
  const decks = new Map<string | undefined, Map<string, FileNote>>();
  const answered = new Map<string, FileNote>();
  for (const note of notes) {
    let asked = decks.get(note.deck);
    if (!asked) decks.set(note.deck, (asked = new Map<string, FileNote>()));
    const question = note.media.length === 0 ? caseKey(note.front) : caseKey(note.front) + mediaKey(note, 'front');
    const first = asked.get(question);
    if (!first) {
      asked.set(question, note);
      continue;
    }
    answered.set(cardKey(first), first);
    const twin = answered.get(cardKey(note));
    if (!twin) answered.set(cardKey(note), note);
    problems.push({ line: note.line, message: repeatMessage(note, twin ?? first, twin !== undefined) });
  }
}

function repeatMessage({ front }: FileNote, { line }: FileNote, sameAnswer: boolean): Phrase {
  const text = quote(front);
  if (line === undefined) return t(sameAnswer ? 'read-repeats-card' : 'read-also-asked-in-card', { text });
  return t(sameAnswer ? 'read-repeats-line' : 'read-also-asked-in-line', { text, line: String(line) });
}

function mediaKey(note: FileNote, side: MediaRef['side']): string {
  return note.media.reduce((key, ref) => (ref.side === side ? `${key}\0${ref.hash}` : key), '');
}

function cardKey(note: FileNote): string {
  return [note.deck, caseKey(note.front), mediaKey(note, 'front'), note.back, mediaKey(note, 'back')].join('\0');
}
