import { isVague } from '../checks.ts';
import { rootsOf } from '../giveaway.ts';
import type { Language } from '../languages/language.ts';
import { splitSentences } from '../sentences.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { isUnspaced, lengthInWords, mentions, wordsOf } from '../words.ts';
import { blank, type Candidate, draftAt, escapeCloze, plainDraft, SCORE } from './candidate.ts';
import { contextOf, isAspect, isInExample, lacksLeadIn, withContext } from './context.ts';
import { cleanLabel, isAside, isGeneric, isOpenEnded, MAX_TEXT_LENGTH } from './labels.ts';
import { isNotStated } from './statements.ts';
import { endsInQuestionMark, endsInStop, type Node } from './tree.ts';

/** A label with the text that the notes give for it. */
export interface Explanation {
  node: Node;
  label: string;
  text: string;
  passage: string;
  /** `marked` by the author, one of a `series` of such lines, or a `lone` line whose colon may be only punctuation. */
  evidence: 'marked' | 'series' | 'lone';
}

const MAX_ANSWER_WORDS = 32;
/** A longer explanation is cut after its first sentence. */
const MAX_SEVERAL_SENTENCES_WORDS = 16;
const MIN_ANSWER_WORDS = 3;
/** An answer that opens with a small word needs this many others to be more than a scrap. */
const MIN_PHRASE_CONTENT_WORDS = 5;
/** A longer answer that is no definition cannot be recalled from its label. */
const MAX_REMARK_WORDS = 22;
const MIN_SENTENCE_WORDS = 10;
const MIN_STATEMENT_WORDS = 15;
/** In characters. */
const RELATIVE_REACH = 50;
/** A first sentence does not stand for an explanation that is this many times as long. */
const MAX_CUT_RATIO = 2;
const DEFINITION_BONUS = 8;
const SHORT_ANSWER_DOUBT = 8;
const DATE = /^(?:[\d\s./–-]{0,11}|\p{L}+ (?:\p{L}{2} )?)(?:1\d{3}|20\d\d)$|^\d{3,4} ?年[\d 月日]*$/u;

export function shortAnswer(text: string): string | undefined {
  const answer = lengthInWords(text) <= MAX_SEVERAL_SENTENCES_WORDS ? text : splitSentences(text)[0];
  if (!answer || answer.length > MAX_TEXT_LENGTH || lengthInWords(answer) > MAX_ANSWER_WORDS) return undefined;
  return /[?？]|[:：,，…]$|\.\.\.$|^[-•*(（]/.test(answer) ? undefined : answer.replace(/[;；]$/, '');
}

/** Many things happen in one year, so a timeline is asked from the event to its date. */
function askDate({ node, label, passage }: Explanation, event: string): Candidate[] {
  if (leansOnPrevious(event, node.language)) return [];
  const front = withContext(contextOf(node, event, label).map(escapeCloze), `${blank(label)}: ${escapeCloze(event)}`);
  return [{ draft: draftAt(node, { kind: 'cloze', front, back: '', passage }), node, score: SCORE.entry }];
}

const opensWithSmallWord = ([first = '']: string[], { functionWords, articles }: Language): boolean =>
  functionWords.has(first) && !articles.has(first);

/** Whether the text is a remark that the label alone would not bring to mind. */
function isRemark({ label, evidence, node: { language } }: Explanation, answer: string): boolean {
  if (endsInQuestionMark(label)) return false;
  const [labelWords, words] = [wordsOf(label), wordsOf(answer)];
  return (
    opensWithSmallWord(labelWords, language) ||
    /^\d/.test(label) ||
    mentions(answer, label) ||
    (labelWords.length > 1 && isVague(labelWords.at(-1) ?? '', language)) ||
    (language.pronouns.has(words[0] ?? '') && words.length > MAX_SEVERAL_SENTENCES_WORDS / 2) ||
    (evidence !== 'marked' &&
      opensWithSmallWord(words, language) &&
      rootsOf(answer, language).length < MIN_PHRASE_CONTENT_WORDS) ||
    isOpenEnded(answer)
  );
}

/** "Why does it matter?", as the label or just above it, is about something that the card may not name. */
function hasUnnamedSubject(label: string, { parent, language }: Node): boolean {
  return [label, cleanLabel(parent?.text ?? '')].some(
    (text) => endsInQuestionMark(text) && !isUnspaced(text) && isVague(text, language),
  );
}

/** Whether the label only sums up a sentence, which a student could word in many other ways. */
function isHeadline({ label, text, node: { language } }: Explanation, answer: string): boolean {
  if (endsInQuestionMark(label) || isUnspaced(label)) return false;
  const length = lengthInWords(answer);
  if (length > MAX_REMARK_WORDS) return true;
  const { functionWords, termLinks, articles } = language;
  const isClause = wordsOf(label).some(
    (word) => functionWords.has(word) && !termLinks.has(word) && !articles.has(word),
  );
  const labelRoots = new Set(rootsOf(label, language));
  const isEchoed = labelRoots.size > 1 && rootsOf(answer, language).some((root) => labelRoots.has(root));
  const isSentence = endsInStop(answer) && length >= MIN_SENTENCE_WORDS;
  // A definition that opens with an article narrows its noun down at once, where a statement goes on to its verb.
  const isStatement =
    length >= MIN_STATEMENT_WORDS &&
    functionWords.has(wordsOf(answer)[0] ?? '') &&
    !language.relative.test(answer.slice(0, RELATIVE_REACH));
  return isSentence && (isClause || isEchoed || isStatement || lengthInWords(text) > length * MAX_CUT_RATIO);
}

/** Asks a label for its explanation, if that makes a card. */
export function askExplanation(explanation: Explanation): Candidate[] {
  const { node, label, passage, evidence } = explanation;
  const { language } = node;
  const { functionWords, supposition } = language;
  const answer = shortAnswer(explanation.text);
  if (!answer || isVague(answer, language) || isNotStated(answer, language) || supposition.test(answer)) return [];
  if (isGeneric(label) || isAside({ text: label, language }) || supposition.test(label)) return [];
  if (lacksLeadIn(node) || isInExample(node) || functionWords.has(wordsOf(answer).at(-1) ?? '')) return [];
  if (DATE.test(label)) return askDate(explanation, answer);

  const isDefinition = language.bareDefinition.test(answer);
  const context = contextOf(node, label, answer).filter((subject) => !isDefinition || !mentions(subject, label));
  const hasSubject = context.some((subject) => !isAspect(subject, node));
  const isShort = lengthInWords(answer) < MIN_ANSWER_WORDS;
  const needsSubject =
    isShort || isAspect(label, node) || (endsInQuestionMark(label) && rootsOf(label, language).length < 2);
  if (needsSubject && !hasSubject) return [];

  const isUnplaced = !hasSubject && context.length > 0;
  const isLoose = isUnplaced || isRemark(explanation, answer) || isHeadline(explanation, answer);
  const isDoubtful = (!isDefinition && (evidence === 'lone' || isLoose)) || hasUnnamedSubject(label, node);
  const score = (evidence === 'marked' ? SCORE.markedEntry : SCORE.entry) + (isDefinition ? DEFINITION_BONUS : 0);
  const draft = plainDraft(node, withContext(context, label), answer, passage);
  return [
    { draft, node, term: label, score: (isDoubtful ? SCORE.remark : score) - (isShort ? SHORT_ANSWER_DOUBT : 0) },
  ];
}
