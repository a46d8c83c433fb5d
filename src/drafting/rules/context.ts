import { isVague } from '../checks.ts';
import { rootsOf, showsAbbreviated, showsAnswer } from '../giveaway.ts';
import { inAnyLanguage } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { splitSentences } from '../sentences.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { keyOf, lengthInWords, mentions, wordsOf } from '../words.ts';
import { cleanLabel, entryOf, isGeneric, MAX_LABEL_WORDS } from './labels.ts';
import { endsInColon, endsInQuestionMark, endsInStop, type Node } from './tree.ts';

const MAX_HEADING_WORDS = 12;
const MAX_LEAD_IN_WORDS = 25;
/** Headings further up are added while the line stays within this. */
const MAX_CONTEXT_WORDS = 12;
const MAX_SUBJECT_LENGTH = 200;
const MAX_CONTEXT_PARTS = 5;
const MAX_HEADINGS = 2;
/** In characters, about a page. Further down, the author may have gone on to another subject without a heading. */
const HEADING_REACH = 3000;
/** A line of working, which a reader took for a heading. */
const FORMULA = /[=^]|^\$.*\$$/;
/** When the notes were taken. */
const SCHOOL_YEAR = /^[\d./ -]*20[1-9]\d[\d./ -]*$/;
const OPTION = /^(?:\(?[a-eа-г][.)] |\[[ x]\])/i;
const SEPARATOR = ' › ';

/** Whether a label names a side of some subject and not the subject, as "Advantages" and "Main types" do. */
export function isAspect(label: string, { language }: Node): boolean {
  const roots = label.split(' ').filter((word) => !isVague(word, language));
  return roots.every((word) => lengthInWords(word) <= 2 && inAnyLanguage('listWord', word));
}

/** “But no link with the war”, in bold, ends the point above it and heads nothing. */
const isRemark = (heading: string, { connective }: Language): boolean => connective.test(heading);

function subjectOf(node: Node): string | undefined {
  const { text, language } = node;
  let subject = text;
  let maxWords = MAX_HEADING_WORDS;
  if (node.type === 'heading') {
    if (lengthInWords(text) > maxWords) subject = splitSentences(cleanLabel(text))[0] ?? '';
  } else if (endsInColon(text)) {
    subject = splitSentences(text).at(-1) ?? '';
    maxWords = MAX_LEAD_IN_WORDS;
  } else {
    subject = entryOf(node)?.label.text ?? text;
    if (endsInStop(subject)) maxWords = MAX_LABEL_WORDS;
  }
  subject = cleanLabel(subject);
  const isUseless =
    subject.length > MAX_SUBJECT_LENGTH ||
    FORMULA.test(subject) ||
    (node.type === 'heading' && SCHOOL_YEAR.test(subject)) ||
    (node.type === 'heading' && isRemark(subject, language)) ||
    isGeneric(subject) ||
    lengthInWords(subject) > maxWords ||
    language.chat.test(subject);
  return isUseless || language.reference.test(subject) || leansOnPrevious(subject, language) ? undefined : subject;
}

/** Works a node's answer out once, however many lines stand under it. */
function remembered<T>(compute: (node: Node) => T): (node: Node) => T {
  const known = new WeakMap<Node, T>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as T;
  };
}

/** What a heading, lead-in or outer item says that the lines under it are about. */
export const subjectUnder = remembered(subjectOf);

const isLostLeadIn = remembered((node): boolean => {
  if (node.type === 'heading') return false;
  const isLost = !subjectUnder(node) && !endsInStop(node.text) && !isGeneric(cleanLabel(node.text));
  return isLost || lacksLeadIn(node);
});

/** Whether a line goes on from a lead-in that cannot be shown with it, and so might lose a condition. */
export const lacksLeadIn = ({ parent }: Node): boolean => parent !== undefined && isLostLeadIn(parent);

export const isMultipleChoice = remembered(
  ({ text, children }) => endsInQuestionMark(text) && children.filter((child) => OPTION.test(child.text)).length > 1,
);

const opensExample = remembered(
  (node): boolean =>
    node.language.supposition.test(node.text.replace(/^[\d. ]+/, '')) || isMultipleChoice(node) || isInExample(node),
);

/** Whether a line stands under "Example", "Suppose…" or a question with options, where it need not be true. */
export const isInExample = ({ parent }: Node): boolean => parent !== undefined && opensExample(parent);

/** A lead-in that is a clause may hold a condition or a "not", so a card either shows it or is not made. */
const mayQualify = ({ type, text, language }: Node): boolean =>
  type !== 'heading' &&
  endsInColon(text) &&
  wordsOf(text.slice(-MAX_SUBJECT_LENGTH)).some(
    (word) => language.functionWords.has(word) && !language.articles.has(word) && !language.termLinks.has(word),
  );

function givesAway(subject: string, question: string, answer: string, { language }: Node): boolean {
  if (showsAnswer(`${subject} ${question}`, answer, language) || showsAbbreviated(subject, answer, language))
    return true;
  const asked = new Set(rootsOf(question, language));
  const hidden = rootsOf(answer, language).filter((root) => !asked.has(root));
  const shown = new Set(rootsOf(subject, language));
  return hidden.filter((root) => shown.has(root)).length > hidden.length / 2;
}

const nearestHeading = ({ parent }: Node): Node | undefined =>
  !parent || parent.type === 'heading' ? parent : nearestHeading(parent);

/** Whether a node is far below its last heading, and does not speak of this one's subject. A top heading always holds. */
function isOutOfReach(heading: Node, subject: string, node: Node): boolean {
  if (heading.type !== 'heading' || !heading.parent?.parent) return false;
  if (node.offset - (nearestHeading(node)?.offset ?? 0) <= HEADING_REACH) return false;
  const text = node.text.slice(0, HEADING_REACH);
  const [roots, own] = [rootsOf(subject, node.language), new Set(rootsOf(text, node.language))];
  return !mentions(text, subject) && roots.filter((root) => own.has(root)).length <= roots.length / 2;
}

/** The subjects above a node, outermost first, without those that repeat the question or give its answer away. */
export function contextOf(node: Node, question: string, answer: string): string[] {
  const context: string[] = [];
  let headings = 0;
  for (
    let above = node.parent;
    above && headings < MAX_HEADINGS && context.length < MAX_CONTEXT_PARTS;
    above = above.parent
  ) {
    const subject = subjectUnder(above);
    if (!subject || (givesAway(subject, question, answer, node) && !mayQualify(above))) continue;
    if (isOutOfReach(above, subject, node)) continue;
    if (keyOf(subject) === keyOf(question) || context.some((inner) => mentions(inner, subject))) continue;
    if (above.type === 'heading') {
      if (headings > 0 && lengthInWords([subject, ...context].join(' ')) > MAX_CONTEXT_WORDS) break;
      if (!isAspect(subject, above)) headings++;
    }
    context.unshift(subject);
  }
  return context;
}

export const withContext = (context: string[], question: string): string =>
  context.length > 0 ? `${context.join(SEPARATOR)}\n${question}` : question;
