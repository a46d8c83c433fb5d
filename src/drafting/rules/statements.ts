import type { MarkedText } from '../../formats/outline/outline.ts';
import type { Language } from '../languages/language.ts';
import { sentenceSpans } from '../sentences.ts';
import { mentions, type Token, tokensOf, wordsOf } from '../words.ts';
import { isInExample, isMultipleChoice, lacksLeadIn } from './context.ts';
import { cleanLabel, entryOf, isGeneric, MAX_TEXT_LENGTH } from './labels.ts';
import { endsInQuestionMark, endsInStop, type Node } from './tree.ts';

/** A sentence of the notes that states something about their subject. */
export interface Statement extends MarkedText {
  node: Node;
  tokens: Token[];
  /** The statement just before it in its paragraph. */
  previous?: Statement;
  /** It is part of an example or a supposition. */
  isSupposed: boolean;
  /** An earlier statement of its paragraph gives a view as someone's, and this one may be more of that view. */
  attributedIn?: Statement;
}

const LAST_WORD_LENGTH = 20;
/** What source code has and prose has not. */
const CODE = /[{};]$|[=!]==?[ (]*["'\w]+\)|\w\(\)|\w_\w+\(|\w\.\w+\(|^(?:def|import|return|class|#include) |=>\s*\{/;

const BIBLIOGRAPHY = /^[\p{L}-]+, \p{Lu}\.|\bpp?\. ?\d|\bdoi\b|\d\(\d+\)[,:] ?\d|©/u;

/** Whether a text is chat, the running of a course, a known falsehood, a citation or code. */
export const isNotStated = (text: string, { chat, admin, denial }: Language): boolean =>
  chat.test(text) ||
  admin.test(text) ||
  denial.test(text) ||
  BIBLIOGRAPHY.test(text) ||
  CODE.test(text.replace(/`[^`]*`|\$[^$]*\$|;$/g, ''));

export const startsInLowerCase = (text: string): boolean => /^\p{Ll}(?!\p{Lu})/u.test(text);

function isWhole(text: string, node: Node): boolean {
  if (text.length > MAX_TEXT_LENGTH || endsInQuestionMark(text) || /^[,，、]|[:：,，、…!！]$|\.\.\.$/.test(text))
    return false;
  if (!endsInStop(text) && node.language.functionWords.has(wordsOf(text.slice(-LAST_WORD_LENGTH)).at(-1) ?? ''))
    return false;
  const next = node.children[0] ?? node.parent?.children[node.position + 1];
  if (!endsInStop(text) && next?.text.startsWith('$')) return false;
  if (node.type === 'item') return true;
  return (endsInStop(text) || !node.isPrinted) && !startsInLowerCase(text);
}

/** Where the text starts after a label that adds nothing to a card: "Note:", or one that the text repeats. */
function startAfterLabel(node: Node): number {
  const entry = entryOf(node);
  if (!entry || node.language.supposition.test(node.text)) return 0;
  const label = cleanLabel(entry.label.text);
  if (!isGeneric(label) && !mentions(entry.explanation.text, label)) return 0;
  return node.text.length - entry.explanation.text.length;
}

export function statementsOf(node: Node): Statement[] {
  if ((node.type !== 'paragraph' && node.type !== 'item') || node.role === 'caption' || lacksLeadIn(node)) return [];
  if (node.parent && isMultipleChoice(node.parent)) return [];
  const { language } = node;
  const statements: Statement[] = [];
  const from = startAfterLabel(node);
  let isSupposed = isInExample(node);
  let previous: Statement | undefined;
  let attributedIn: Statement | undefined;
  let nextMark = 0;
  for (const span of sentenceSpans(node.text)) {
    const start = Math.max(span.start, from);
    const text = node.text.slice(start, span.end);
    // What follows "A common myth:" in its paragraph may be the myth.
    if (language.denial.test(node.text.slice(span.start, span.end))) break;
    isSupposed ||= language.supposition.test(text);
    const marks = [];
    for (let mark; (mark = node.marks[nextMark]) && mark.start < span.end; nextMark++) {
      if (mark.start >= start)
        marks.push({ ...mark, start: mark.start - start, end: Math.min(mark.end, span.end) - start });
    }
    const isStated = text !== '' && isWhole(text, node) && !isNotStated(text, language);
    const statement = { text, marks, node, tokens: tokensOf(text), previous, isSupposed, attributedIn };
    if (language.attribution.test(text)) {
      statement.attributedIn = undefined;
      attributedIn = statement;
    }
    previous = isStated ? statement : undefined;
    if (previous) statements.push(previous);
  }
  return statements;
}
