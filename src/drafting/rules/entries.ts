import type { MarkedText } from '../../formats/outline/outline.ts';
import { isVague } from '../checks.ts';
import { splitSentences } from '../sentences.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { keyOf, lengthInWords, wordsOf } from '../words.ts';
import { type Candidate, plainDraft, SCORE } from './candidate.ts';
import { contextOf, isAspect, isInExample, lacksLeadIn, withContext } from './context.ts';
import { cleanLabel, entryOf, isAside, isGeneric } from './labels.ts';
import { isNotStated } from './statements.ts';
import { isTermShaped } from './terms.ts';
import { endsInColon, endsInQuestionMark, endsInStop, type Node } from './tree.ts';

const MAX_EXPLANATION_WORDS = 35;
const MIN_EXPLANATION_WORDS = 3;
const MAX_QUESTION_WORDS = 20;
/** Taken off where the label may be no term, or its text no explanation of it. */
const DOUBT = 20;

/** As many whole sentences from the start as make a short answer. */
function shortAnswer(text: string): string | undefined {
  const answer = lengthInWords(text) <= MAX_EXPLANATION_WORDS ? text : splitSentences(text)[0];
  if (!answer || lengthInWords(answer) > MAX_EXPLANATION_WORDS) return undefined;
  return /[:：?？,，…]$|\.\.\.$/.test(answer) ? undefined : answer.replace(/[;；]$/, '');
}

function ask(node: Node, label: string, text: string, passage: string, score: number): Candidate[] {
  const { language } = node;
  const answer = shortAnswer(text);
  if (!answer || isVague(answer, language) || isNotStated(answer, language) || language.supposition.test(answer))
    return [];
  if (isGeneric(label) || isAside({ text: label, language }) || language.supposition.test(label)) return [];
  if (lacksLeadIn(node) || isInExample(node) || language.functionWords.has(wordsOf(answer).at(-1) ?? '')) return [];
  const context = contextOf(node, label, answer);
  const isShort = lengthInWords(answer) < MIN_EXPLANATION_WORDS;
  const needsSubject = isShort || isAspect(label, node);
  if (needsSubject && context.every((subject) => isAspect(subject, node))) return [];
  const draft = plainDraft(node, withContext(context, label), answer, passage);
  return [{ draft, node, score: isShort ? score - DOUBT / 2 : score }];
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
  const score = marked ? SCORE.markedEntry : SCORE.entry - (isProse ? DOUBT : 0);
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
  if (entry || lines.length > 1 || first.children.some(({ text }) => !language.supposition.test(text))) return [];
  if (endsInQuestionMark(label)) {
    const isWhole = shortAnswer(first.text) === first.text && lengthInWords(label) <= MAX_QUESTION_WORDS;
    return isWhole && !language.chat.test(label) ? ask(node, label, first.text, passage, SCORE.entry) : [];
  }
  if (endsInStop(node.text) || entryOf(node) || !isTermShaped(label, language, isMarked(node))) return [];
  // A sentence that names its own subject is asked as prose.
  if (keyOf(first.text).includes(keyOf(label)) || leansOnPrevious(first.text, language)) return [];
  return ask(node, label, first.text, passage, node.type === 'heading' ? SCORE.entry - DOUBT : SCORE.entry);
}

/** Asks for what the notes say beside a term, a label or a question. */
export const entryCandidates = (node: Node): Candidate[] => [...inlineEntry(node), ...entryAbove(node)];
