import type { MarkedText } from '../../formats/outline/outline.ts';
import { splitSentences } from '../sentences.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { lengthInWords, mentions } from '../words.ts';
import type { Candidate } from './candidate.ts';
import { isAspect } from './context.ts';
import { askExplanation, type Explanation, shortAnswer } from './explanations.ts';
import { cleanLabel, entryOf } from './labels.ts';
import { isTermShaped } from './terms.ts';
import { endsInColon, endsInQuestionMark, endsInStop, type Node } from './tree.ts';

const MIN_LINE_WORDS = 3;
const MAX_SENTENCES = 3;
const MAX_QUESTION_WORDS = 20;
/** An arrow leads to a consequence or a next step as often as to a meaning. */
const ARROW = /[→⇒>]/;

const isMarked = ({ text, marks }: MarkedText): boolean =>
  marks.some(({ start, end }) => end - start > text.length / 2);
const isSpokenOrCaption = ({ role }: Node): boolean => role === 'transcript' || role === 'caption';

/** "Term: explanation" on one line. */
function inlineEntry(node: Node, neighbours: Node[]): Explanation | undefined {
  const entry = node.type === 'heading' || isSpokenOrCaption(node) ? undefined : entryOf(node);
  // A Russian definition is a sentence with a dash in it, and is asked as prose.
  if (!entry || node.language.defining.exec(node.text)?.index === entry.label.text.length + 1) return undefined;
  const label = cleanLabel(entry.label.text);
  const marked = isMarked(entry.label) || isMarked(entry.explanation);
  if (!isTermShaped(label, node.language, marked)) return undefined;
  // A line that goes on below is only part of its answer.
  const goesOn = node.children.some((child) => child.type === 'paragraph' && !entryOf(child));
  const isInSeries = neighbours.some(
    (other) => other.type === node.type && entryOf(other)?.separator === entry.separator,
  );
  const isRegular = (isInSeries || isAspect(label, node)) && !ARROW.test(entry.separator);
  // A title that opens a long paragraph, or a caption all in bold, is not explained by the words after it.
  const isTitle = splitSentences(node.text).length > MAX_SENTENCES || (node.isPrinted && isMarked(entry.explanation));
  const isStep = ARROW.test(entry.separator) && lengthInWords(entry.explanation.text) < MIN_LINE_WORDS;
  const evidence = goesOn || isTitle || isStep ? 'lone' : marked ? 'marked' : isRegular ? 'series' : 'lone';
  return { node, label, text: entry.explanation.text, passage: node.text, evidence };
}

const linesUnder = ({ children }: Node): Node[] =>
  children.filter(({ type, role }) => type !== 'heading' && role !== 'speaker-note');

/** A term or a question on a line of its own, with its explanation under it. */
function entryAbove(node: Node, neighbours: Node[]): Explanation | undefined {
  const lines = linesUnder(node);
  const [first] = lines;
  if (!first?.text || isSpokenOrCaption(first) || endsInColon(first.text)) return undefined;
  const { language } = node;
  const label = cleanLabel(node.text);
  const found = { node, label, text: first.text, passage: `${node.text}\n${first.text}` };
  const isTerm = !endsInStop(node.text) && !entryOf(node) && isTermShaped(label, language, isMarked(node));
  const entry = entryOf(first);
  if (entry) {
    const isDefinition = isTerm && language.definitionLabel.test(cleanLabel(entry.label.text));
    return isDefinition ? { ...found, text: entry.explanation.text, evidence: 'marked' } : undefined;
  }
  // A sentence that names its own subject is asked as prose.
  const explains = isTerm && !mentions(splitSentences(first.text)[0] ?? '', label);
  const isBrief = splitSentences(first.text).length <= MAX_SENTENCES;
  if (explains && isBrief && !isAspect(label, node) && language.bareDefinition.test(first.text))
    return { ...found, evidence: 'series' };
  if (lines.length > 1 || first.children.some(({ text }) => !language.supposition.test(text))) return undefined;
  if (endsInQuestionMark(label)) {
    const isWhole = shortAnswer(first.text) === first.text && lengthInWords(label) <= MAX_QUESTION_WORDS;
    return isWhole && !language.chat.test(label) ? { ...found, evidence: 'series' } : undefined;
  }
  if (
    !explains ||
    isMarked(first) ||
    lengthInWords(first.text) < MIN_LINE_WORDS ||
    leansOnPrevious(first.text, language)
  )
    return undefined;
  if (node.type === 'heading') return endsInStop(first.text) ? undefined : { ...found, evidence: 'lone' };
  const isInSeries = neighbours.some((other) => other.type === node.type && linesUnder(other).length === 1);
  return { ...found, evidence: isMarked(node) ? 'marked' : isInSeries ? 'series' : 'lone' };
}

/** Asks for what the notes say beside a term, a label or a question. */
export function entryCandidates(node: Node): Candidate[] {
  const siblings = node.parent?.children ?? [];
  const neighbours = [siblings[node.position - 1], siblings[node.position + 1]].filter((other) => other !== undefined);
  return [inlineEntry(node, neighbours), entryAbove(node, neighbours)].flatMap((found) =>
    found ? askExplanation(found) : [],
  );
}
