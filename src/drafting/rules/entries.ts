import type { MarkedText } from '../../formats/outline/outline.ts';
import { isVague } from '../checks.ts';
import { splitSentences } from '../sentences.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { lengthInWords, mentions, wordsOf } from '../words.ts';
import { blank, type Candidate, draftAt, escapeCloze, plainDraft, SCORE } from './candidate.ts';
import { contextOf, isAspect, isInExample, lacksLeadIn, withContext } from './context.ts';
import { cleanLabel, entryOf, isAside, isGeneric } from './labels.ts';
import { isNotStated } from './statements.ts';
import { isTermShaped } from './terms.ts';
import { endsInColon, endsInQuestionMark, endsInStop, type Node } from './tree.ts';

const MAX_EXPLANATION_WORDS = 32;
/** A longer explanation is cut after its first sentence. */
const MAX_SEVERAL_SENTENCES_WORDS = 16;
const MIN_EXPLANATION_WORDS = 3;
const MAX_QUESTION_WORDS = 20;
/** Taken off where the label may be no term, or its text no explanation of it. */
const DOUBT = 26;
const DATE = /(?<!\d)(?:1\d{3}|20\d\d)$|^\d{3,4} ?年/;
const MAX_DATE_WORDS = 5;

function shortAnswer(text: string): string | undefined {
  const answer = lengthInWords(text) <= MAX_SEVERAL_SENTENCES_WORDS ? text : splitSentences(text)[0];
  if (!answer || lengthInWords(answer) > MAX_EXPLANATION_WORDS) return undefined;
  return /[?？]|[:：,，…]$|\.\.\.$|^[-•*] /.test(answer) ? undefined : answer.replace(/[;；]$/, '');
}

/** Many things happen in one year, so a timeline is asked from the event to its date. */
function askDate(node: Node, date: string, event: string, passage: string): Candidate[] {
  if (leansOnPrevious(event, node.language)) return [];
  const front = withContext(contextOf(node, event, date).map(escapeCloze), `${blank(date)}: ${escapeCloze(event)}`);
  return [{ draft: draftAt(node, { kind: 'cloze', front, back: '', passage }), node, score: SCORE.entry }];
}

function ask(node: Node, label: string, text: string, passage: string, score: number): Candidate[] {
  const { language } = node;
  const { functionWords, articles, pronouns, supposition } = language;
  const answer = shortAnswer(text);
  if (!answer || isVague(answer, language) || isNotStated(answer, language) || supposition.test(answer)) return [];
  if (isGeneric(label) || isAside({ text: label, language }) || supposition.test(label)) return [];
  const words = wordsOf(answer);
  if (lacksLeadIn(node) || isInExample(node) || functionWords.has(words.at(-1) ?? '')) return [];
  const isDate = DATE.test(label) && lengthInWords(label) <= MAX_DATE_WORDS;
  if (isDate && /^[^\p{L}]*$|^\S+ (?:\S{2} )?\d{4}$/u.test(label)) return askDate(node, label, answer, passage);

  const context = contextOf(node, label, answer);
  const hasSubject = context.some((subject) => !isAspect(subject, node));
  const isShort = lengthInWords(answer) < MIN_EXPLANATION_WORDS;
  if ((isShort || isAspect(label, node)) && !hasSubject) return [];
  const [opening = ''] = wordsOf(label);
  const isDoubtful =
    (context.length > 0 && !hasSubject) ||
    (functionWords.has(opening) && !articles.has(opening) && !endsInQuestionMark(label)) ||
    (pronouns.has(words[0] ?? '') && words.length > MAX_SEVERAL_SENTENCES_WORDS / 2) ||
    /^\d/.test(label);
  const draft = plainDraft(node, withContext(context, label), answer, passage);
  return [{ draft, node, score: score - (isDoubtful ? DOUBT : 0) - (isShort ? DOUBT / 3 : 0) }];
}

const isMarked = ({ text, marks }: MarkedText): boolean =>
  marks.some(({ start, end }) => end - start > text.length / 2);

/** "Term: explanation" on one line. */
function inlineEntry(node: Node): Candidate[] {
  const entry = node.type === 'heading' ? undefined : entryOf(node);
  if (!entry || node.role === 'transcript' || node.role === 'caption') return [];
  const label = cleanLabel(entry.label.text);
  const marked = isMarked(entry.label);
  if (!isTermShaped(label, node.language, marked || isMarked(entry.explanation))) return [];
  // In running text a colon or a dash is more often punctuation.
  const isProse = node.type === 'paragraph' && splitSentences(node.text).length > 2;
  // A line that goes on below is only part of its answer, and one that repeats its label is a remark on it.
  const goesOn = node.children.some((child) => child.type === 'paragraph' && !entryOf(child));
  const isRemark = mentions(splitSentences(entry.explanation.text)[0] ?? '', label);
  const score = (marked ? SCORE.markedEntry : SCORE.entry) - ((isProse && !marked) || goesOn || isRemark ? DOUBT : 0);
  return ask(node, label, entry.explanation.text, node.text, score);
}

/** A term or a question on a line of its own, with one line under it. */
function entryAbove(node: Node): Candidate[] {
  const lines = node.children.filter(({ type, role }) => type !== 'heading' && role !== 'speaker-note');
  const [first] = lines;
  if (!first?.text || first.role === 'caption' || first.role === 'transcript' || endsInColon(first.text)) return [];
  const { language } = node;
  const label = cleanLabel(node.text);
  const passage = `${node.text}\n${first.text}`;
  const entry = entryOf(first);
  if (entry && language.definitionLabel.test(cleanLabel(entry.label.text)) && isTermShaped(label, language, true)) {
    return ask(node, label, entry.explanation.text, passage, SCORE.markedEntry);
  }
  if (entry) return [];
  const isTerm = !endsInStop(node.text) && !entryOf(node) && isTermShaped(label, language, isMarked(node));
  // A sentence that names its own subject is asked as prose.
  const explains = isTerm && !mentions(splitSentences(first.text)[0] ?? '', label);
  if (explains && !isAspect(label, node) && language.bareDefinition.test(first.text)) {
    return ask(node, label, first.text, passage, SCORE.entry);
  }
  if (lines.length > 1 || first.children.some(({ text }) => !language.supposition.test(text))) return [];
  if (endsInQuestionMark(label)) {
    const isWhole = shortAnswer(first.text) === first.text && lengthInWords(label) <= MAX_QUESTION_WORDS;
    return isWhole && !language.chat.test(label) ? ask(node, label, first.text, passage, SCORE.entry) : [];
  }
  if (!explains || lengthInWords(first.text) < MIN_EXPLANATION_WORDS || leansOnPrevious(first.text, language))
    return [];
  if (node.type !== 'heading') return ask(node, label, first.text, passage, SCORE.entry);
  return endsInStop(first.text) ? [] : ask(node, label, first.text, passage, SCORE.entry - DOUBT);
}

/** Asks for what the notes say beside a term, a label or a question. */
export const entryCandidates = (node: Node): Candidate[] => [...inlineEntry(node), ...entryAbove(node)];
