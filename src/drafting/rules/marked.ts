import type { Mark } from '../../formats/outline/outline.ts';
import { lengthInWords, type Span, wordsOf } from '../words.ts';
import { SCORE } from './candidate.ts';
import type { Target } from './definitions.ts';
import { cleanLabel, entryOf, isGeneric } from './labels.ts';
import { startsInLowerCase, type Statement } from './statements.ts';
import { IN_SERIES, termWithin } from './terms.ts';

/** Italics are as often stress or a title, and a link only names another note. */
const STYLE_DOUBT: Record<Mark['style'], number> = { bold: 0, highlight: 0, underline: 0, link: 22, italic: 18 };
/** A single everyday-looking word that the sentence does not explain is more often stress than a term. */
const LONE_WORD_DOUBT = 10;
/** A blank that starts with a preposition or the like is part of a clause, and hard to recall word for word. */
const CLAUSE_DOUBT = 16;
/** OCR takes heavy print for bold, and then marks word after word. */
const MAX_PRINTED_MARKS = 2;
const HEAVY_PRINT_DOUBT = 22;
/** What follows a term when the sentence goes on to explain it. */
const APPOSITION = /^["”]?(?:[,:，：]| ?[—–(（]| - )/;
const MAX_ARTICLE_LENGTH = 5;
/** In characters, enough for ", in which". */
const CUE_REACH = 10;
const MIN_APPOSITION_WORDS = 6;

function scoreOf({ text, tokens, node: { language } }: Statement, { start, end }: Span): number {
  const words = wordsOf(text.slice(start, end));
  const small = words.filter((word) => language.functionWords.has(word) && !language.termLinks.has(word));
  if (small.length > 0 || language.functionWords.has(words[0] ?? '')) return SCORE.marked - CLAUSE_DOUBT;
  // An item that opens in lower case with its mark mostly opens with a verb.
  if (start === 0 && startsInLowerCase(text) && !APPOSITION.test(text.slice(end, end + 3).replace(',', '')))
    return SCORE.marked - CLAUSE_DOUBT;
  const after = text.slice(end);
  const isSubject =
    tokens.every((token) => token.end > start || language.functionWords.has(token.word)) && start <= MAX_ARTICLE_LENGTH;
  if (IN_SERIES.test(after) || /, \S+ \p{L}{1,3} $/u.test(text.slice(0, start))) return SCORE.marked - LONE_WORD_DOUBT;
  // After a comma only certain words go on to explain. The rest go on with the sentence.
  const cues = [language.explaining, language.apposition, language.relative];
  const isExplained = after.startsWith(',')
    ? cues.some((cue) => (cue?.exec(after)?.index ?? Infinity) <= CUE_REACH)
    : isSubject || APPOSITION.test(after);
  if (isExplained && lengthInWords(after) >= MIN_APPOSITION_WORDS) {
    return SCORE.markedAndExplained;
  }
  return /^\p{Ll}+$/u.test(text.slice(start, end)) ? SCORE.marked - LONE_WORD_DOUBT : SCORE.marked;
}

/** The terms that the author set apart in a statement. The label of "term: explanation" is another rule's. */
export function markedTerms(statement: Statement): Target[] {
  if (statement.marks.length === 0) return [];
  const { text, node } = statement;
  const doubt = node.isPrinted && statement.marks.length > MAX_PRINTED_MARKS ? HEAVY_PRINT_DOUBT : 0;
  const labelEnd = entryOf(statement)?.label.text.length ?? 0;
  return statement.marks.flatMap((mark) => {
    const isLabel =
      mark.start === 0 && (mark.end <= labelEnd + 2 || /^[.:]|[.:]$/.test(text.slice(mark.end - 1, mark.end + 1)));
    const span = isLabel ? undefined : termWithin(text, mark, node.language, true);
    if (!span) return [];
    const term = text.slice(span.start, span.end);
    if (!/\d/.test(term) && isGeneric(cleanLabel(term))) return [];
    const isTitle = mark.style === 'italic' && /^\p{Lu}.* \p{Lu}/u.test(term);
    if (isTitle) return [];
    return [{ ...span, statement, score: scoreOf(statement, span) - STYLE_DOUBT[mark.style] - doubt }];
  });
}
