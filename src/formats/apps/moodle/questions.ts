import { choicesOf } from '../../../lib/notes/choices.ts';
import { deckNameOf } from '../../deck-name.ts';
import type { FileNote } from '../../format.ts';
import type { HtmlText } from '../../html.ts';
import { blank, joinSides } from '../card-text.ts';
import { type Collector, textOnly } from '../collector.ts';

// Moodle's kinds of question as cards, whether they were written in GIFT or in XML.

export interface Question {
  text: HtmlText;
  /** Its general feedback. */
  remark: HtmlText;
  place: Pick<FileNote, 'line' | 'deck' | 'tags'>;
}

export interface Answer {
  text: HtmlText;
  /** The percentage of the marks that it earns. */
  weight: number;
  feedback: string;
}

/** Where a question's own text leaves room for its answer. */
export const GAP = '[...]';
const LABEL = /^\(?([a-z])[.)] +(?=\S)/i;

export const plainAnswer = (text: string, weight: number): Answer => ({ text: textOnly(text), weight, feedback: '' });

export function bestOf(answers: Answer[]): Answer[] {
  const best = answers.reduce((most, { weight }) => Math.max(most, weight), 0);
  return answers.filter(({ weight }) => weight > 0 && weight === best);
}

function remarkOf({ remark }: Question, right: Answer[]): string | undefined {
  return [...new Set([...right.map(({ feedback }) => feedback), remark.text])].filter(Boolean).join('\n') || undefined;
}

export function addChoice(collector: Collector, question: Question, answers: Answer[], right: Answer[]): void {
  const { text, remark, place } = question;
  if (right.length === 0) return collector.leaveOut('unanswered', text.text, place.line);
  if (answers.some(({ text: option }) => option.media.length > 0))
    return collector.leaveOut('pictured', text.text, place.line);
  const written = answers.map((answer) => answer.text.text);
  const isLabelled = written.every((option, at) => LABEL.exec(option)?.[1]?.toLowerCase().charCodeAt(0) === 97 + at);
  const isRight = new Set(right);
  const choices = choicesOf(
    isLabelled ? written.map((option) => option.replace(LABEL, '')) : written,
    answers.flatMap((answer, at) => (isRight.has(answer) ? [at] : [])),
  );
  collector.add(text, remark, { ...place, ...choices, remark: remarkOf(question, right) });
}

/** A short or numerical answer, with every form of it that earns full marks. */
export function addTyped(collector: Collector, question: Question, answers: Answer[]): void {
  const { text, remark, place } = question;
  const right = bestOf(answers).filter((answer) => answer.text.text !== '*');
  if (right.length === 0) return collector.leaveOut('unanswered', text.text, place.line);
  const forms = new Map(right.map(({ text: form }) => [form.text.toLowerCase(), form.text] as const).reverse());
  const back = [...forms.values()].reverse().join(' / ');
  collector.add(text, remark, { ...place, back, remark: remarkOf(question, right) });
}

/** One card for each pair, under the question. A pair with no left side is only a wrong option. */
export function addPairs(collector: Collector, question: Question, pairs: [HtmlText, HtmlText][]): void {
  const { text, place } = question;
  const asked = pairs.filter(([left]) => left.text !== '' || left.media.length > 0);
  if (asked.length === 0) collector.leaveOut('unanswered', text.text, place.line);
  for (const [left, right] of asked) {
    collector.add(joinSides([text, left]), right, { ...place, remark: remarkOf(question, []) });
  }
}

/** A text with several gaps is a cloze note. `question.text` has a mark for each, made by `gapMark`. */
export function addGaps(collector: Collector, question: Question, gaps: Answer[][]): void {
  const { text, remark, place } = question;
  const marks = /\ufdd2(\d+)\ufdd3/g;
  if (gaps.length === 0 || gaps.some((answers) => bestOf(answers).length === 0)) {
    return collector.leaveOut('unanswered', text.text.replace(marks, GAP), place.line);
  }
  const front = text.text.replace(marks, (_, at: string) =>
    blank(Number(at) + 1, bestOf(gaps[Number(at)] ?? [])[0]?.text.text ?? ''),
  );
  collector.add({ ...text, text: front }, remark, { ...place, kind: 'cloze' });
}

/** Noncharacters, which no text holds, keep a gap's place while the markup around it is taken off. */
export const gapMark = (index: number): string => `\ufdd2${index}\ufdd3`;

/** `$course$/top/Bones/Skull` as a deck's name. Two slashes are one that is part of a name. */
export function categoryName(path: string): string {
  const parts = path.split(/(?<!\/)\/(?!\/)/).map((part) => part.replaceAll('//', '/').trim());
  return parts.filter((part) => !/^(?:\$\w+\$|top|)$/.test(part)).join('::');
}

/** Several categories become sub-decks of the file's deck, without the parents that they all share. */
export function placeInDecks(notes: FileNote[], fileName: string): void {
  const [first = [], ...others] = [...new Set(notes.map(({ deck }) => deck ?? ''))].map((deck) => deck.split('::'));
  const differs = first.findIndex((part, at) => others.some((path) => path[at] !== part));
  const shared = differs < 0 ? first.length : differs;
  const parent = deckNameOf(fileName);
  for (const note of notes) {
    const own = (note.deck ?? '').split('::').slice(shared).filter(Boolean);
    note.deck = others.length > 0 ? [parent, ...own].join('::') : undefined;
  }
}
