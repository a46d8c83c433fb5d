import { groupBy } from '../lib/arrays.ts';
import { clozeCard, clozeNumbers } from '../lib/notes/cloze.ts';
import type { Draft } from './draft.ts';
import { showsAbbreviated, showsAnswer } from './giveaway.ts';
import { languageOf } from './languages/index.ts';
import type { Language } from './languages/language.ts';
import { other } from './languages/other.ts';
import { splitSentences } from './sentences.ts';
import { leansOnPrevious } from './standing-alone.ts';
import { keyOf, lengthInWords, stemOf, wordsOf } from './words.ts';

export type DraftFault =
  'empty' | 'too-short' | 'too-long' | 'several-questions' | 'debris' | 'dangling' | 'shows-answer' | 'weak-blank';

const MAX_SIDE_CHARACTERS = 700;
const MAX_QUESTION_WORDS = 70;
const MAX_ANSWER_WORDS = 60;
const MAX_BLANK_WORDS = 8;
/** Fewer words around a blank fit too many answers. */
const MIN_WORDS_AROUND_BLANK = 4;
const BLANK = '[...]';

const VERBATIM = /\$(?!\s)[^$\n]{1,300}\$(?!\d)|`[^`\n]{1,300}`/g;
/** Markdown, HTML, TeX outside a formula, addresses, a log's times, leader dots and characters that were not decoded. */
const DEBRIS =
  /\*\*|__|~~|`|\]\(|\[\[|\]\]|\{[:{%]|<\/?[a-z][^<>]{0,80}>|&#?\w{2,8};|\\[a-z]{2,}|[_^]\{|\$\$|https?:|www\.|\w@\w+\.\w|\d:\d\d:\d\d|\.{4}|[-=_]{4}|\[\^|[:;] - |\|.*\||^#+ |[\ufffd\ue000-\uf8ff]/im;
const BRACKET_PAIRS = [/[(（]/g, /[)）]/g, /\[/g, /\]/g, /«/g, /»/g];

interface Sides {
  /** With the line of context, if there is one. */
  question: string;
  answers: string[];
}

function sidesOf({ kind, front, back }: Draft): Sides {
  if (kind === 'plain') return { question: front.trim(), answers: [back.trim()] };
  return clozeCard(front, clozeNumbers(front)[0] ?? 1);
}

function hasDebris(text: string): boolean {
  const prose = text.replace(VERBATIM, ' ');
  const counts = BRACKET_PAIRS.map((bracket) => prose.match(bracket)?.length ?? 0);
  return DEBRIS.test(prose) || counts.some((count, index) => index % 2 === 0 && count !== counts[index + 1]);
}

/** Whether a phrase has no word that names something, so that many others would do in its place. */
export function isVague(phrase: string, { functionWords, vagueWords }: Language): boolean {
  return wordsOf(phrase).every(
    (word) => functionWords.has(word) || [word, stemOf(word), word.slice(0, -1)].some((form) => vagueWords.has(form)),
  );
}

function blankFault(asked: string, answers: string[], language: Language): DraftFault | undefined {
  if (new Set(answers.map(keyOf)).size > 1) return 'several-questions';
  if (answers.some((answer) => lengthInWords(answer) > MAX_BLANK_WORDS)) return 'too-long';
  if (answers.some((answer) => isVague(answer, language) || /^[a-zа-я]$/i.test(answer))) return 'weak-blank';
  return lengthInWords(asked) < MIN_WORDS_AROUND_BLANK ? 'too-short' : undefined;
}

/**
 * Why a draft is not fit to study, if it is not. Lines above the last of its front are context. A pair that the notes
 * already held is the author's own card, so it only has to be whole.
 */
export function faultOf(draft: Draft, knownLanguage?: Language): DraftFault | undefined {
  const { question, answers } = sidesOf(draft);
  const [answer] = answers;
  if (!question || !answer || answers.includes('')) return 'empty';
  if (draft.madeBy === 'pair') return undefined;
  if (Math.max(draft.front.length, draft.back.length) > MAX_SIDE_CHARACTERS) return 'too-long';
  if (lengthInWords(question) > MAX_QUESTION_WORDS || lengthInWords(answer) > MAX_ANSWER_WORDS) return 'too-long';
  if (hasDebris(question) || hasDebris(answer)) return 'debris';

  const language = knownLanguage ?? languageOf(`${question} ${answer} ${draft.passage}`) ?? other;
  const asked = question.slice(question.lastIndexOf('\n') + 1);
  if ((asked.match(/[?？]/g)?.length ?? 0) > 1 || clozeNumbers(draft.front).length > 1) return 'several-questions';
  const fault = draft.kind === 'cloze' ? blankFault(asked, answers, language) : undefined;
  if (fault) return fault;

  const filled = asked.replaceAll(BLANK, () => answer);
  const [opening = ''] = splitSentences(filled);
  if (leansOnPrevious(opening, language) || language.reference.test(filled)) return 'dangling';
  if (language.reference.test(answer)) return 'dangling';
  if (showsAnswer(question, answer, language)) return 'shows-answer';
  // A plain card may ask what an abbreviation stands for.
  return draft.kind === 'cloze' && showsAbbreviated(question, answer, language) ? 'shows-answer' : undefined;
}

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s.,;:!?。，：？]+/g, ' ')
    .trim();

/**
 * Keeps the first of equal drafts. Where one question has different answers no student could know which is meant, so
 * all of them go, except the author's own pairs.
 */
export function withoutDuplicates<D extends Draft>(drafts: D[]): D[] {
  const keyed = drafts.map((draft) => {
    const { question, answers } = sidesOf(draft);
    return { draft, question: fold(question), answer: fold(answers[0] ?? '') };
  });
  const kept = new Set<D>();
  for (const rivals of groupBy(keyed, ({ question }) => question).values()) {
    const byAnswer = groupBy(rivals, ({ answer }) => answer);
    for (const [first] of byAnswer.values()) {
      if (first && (byAnswer.size === 1 || first.draft.madeBy === 'pair')) kept.add(first.draft);
    }
  }
  return drafts.filter((draft) => kept.delete(draft));
}
