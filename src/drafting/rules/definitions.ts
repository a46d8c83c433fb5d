import { isUnspaced, lengthInWords, type Span, wordsOf } from '../words.ts';
import { SCORE } from './candidate.ts';
import type { Statement } from './statements.ts';
import { IN_SERIES, termWithin } from './terms.ts';

/** A stretch of a statement that is worth hiding. */
export interface Target extends Span {
  statement: Statement;
  score: number;
  /** The statement is worded as a definition of it. */
  isDefined?: boolean;
  /** It is a much-used phrase, and the statement's subject. */
  isCentral?: boolean;
}

const MIN_DEFINITION_WORDS = 5;
/** "X is a…" needs more words to single X out. */
const MIN_COPULA_WORDS = 8;
/** In characters. */
const RELATIVE_REACH = 60;
const MAX_NAMED_WORDS = 4;
/** In characters. A shorter word with no article before it is seldom a term. */
const MIN_RARE_TERM_LENGTH = 8;
/** How far into a definition a word such as "important" shows that it is an opinion. */
const OPINION_REACH = 3;

/** The term that a sentence opens with, up to `end`. An opening such as "In biology," is passed over. */
function subjectBefore(statement: Statement, end: number): Span | undefined {
  const { text, tokens, node } = statement;
  const { language } = node;
  const before = text.slice(0, end).replace(/[,，]\s*$/, '');
  const lastBreak = before
    .replace(/[(（][^()（）]*[)）]/g, (gloss) => ' '.repeat(gloss.length))
    .search(/[,，;；][^,，;；]*$/);
  if (lastBreak >= 0 && !isUnspaced(text) && !language.functionWords.has(tokens[0]?.word ?? '')) return undefined;
  const start = lastBreak + 1;
  const lead = language.termOpening.exec(text.slice(start, end).trimStart())?.[0].length ?? 0;
  return termWithin(text, { start: start + (lead && lead + (start && 1)), end }, language);
}

/** The term that follows `start`, as far as the next punctuation or small word. */
function nameAfter({ text, tokens, node: { language } }: Statement, start: number): Span | undefined {
  const stop = text
    .slice(start)
    .search(/(?<=[\p{L}\p{N}])["”»」]|[,;(（)），。；、—–]|(?<=\S):|\.(?: |$)|と[呼い言]|$/u);
  let end = start + stop;
  if (isUnspaced(text)) return termWithin(text, { start, end }, language);
  const words = tokens.filter((token) => token.start >= start && token.end <= end);
  if (language.articles.has(words[0]?.word ?? '')) words.shift();
  const isSmall = (index: number): boolean => language.functionWords.has(words[index]?.word ?? '');
  const links = (index: number): boolean =>
    language.termLinks.has(words[index]?.word ?? '') &&
    !language.articles.has(words[index]?.word ?? '') &&
    !isSmall(index + 1);
  const noun = language.capitalisesNouns
    ? words.findLastIndex(({ start }, index) => index < 2 && /\p{Lu}/u.test(text.charAt(start)))
    : -1;
  if (noun >= 0 && !links(noun + 1)) return termWithin(text, { start, end: words[noun]?.end ?? end }, language);
  let cut = words.findIndex((_, index) => isSmall(index) && !links(index));
  // With no punctuation to end it, a long term has probably run on into the sentence.
  if (cut >= MAX_NAMED_WORDS) cut = words.findIndex((_, index) => isSmall(index));
  if (cut >= 0) end = words[cut]?.start ?? end;
  if ((cut >= 0 ? cut : words.length) > MAX_NAMED_WORDS) return undefined;
  return termWithin(text, { start, end }, language);
}

/** The terms that a statement defines, by the way that its language words a definition. */
export function definedTerms(statement: Statement): Target[] {
  const { text, node } = statement;
  const { naming, defining, copula, vagueWords } = node.language;
  const target = (span: Span | undefined, score: number): Target[] =>
    span ? [{ ...span, statement, score, isDefined: true }] : [];
  const subjectOf = (cue: RegExpExecArray | null): Span | undefined =>
    cue && lengthInWords(text.slice(cue.index + cue[0].length)) >= MIN_DEFINITION_WORDS
      ? subjectBefore(statement, cue.index)
      : undefined;

  const names = naming.test(text) ? [...text.matchAll(new RegExp(naming, 'gi'))] : [];
  const named = names.flatMap((cue) => {
    // Russian puts the term first as often as last.
    const subject = node.language.namesBefore ? subjectOf(cue) : undefined;
    const name = subject ?? nameAfter(statement, cue.index + cue[0].length);
    return target(name, name && IN_SERIES.test(text.slice(name.end)) ? SCORE.described : SCORE.named);
  });
  if (named.length > 0) return named;
  const verb = defining.exec(text);
  const [meaning = ''] = wordsOf(text.slice((verb?.index ?? 0) + (verb?.[0].length ?? 0)));
  const defined = target(subjectOf(verb), vagueWords.has(meaning) ? SCORE.described : SCORE.defined);
  if (defined.length > 0) return defined;

  const cue = copula.exec(text);
  const subject = subjectOf(cue);
  if (!cue || !subject) return [];
  const [head = ''] = wordsOf(text.slice(subject.start, subject.end));
  const predicate = wordsOf(text.slice(cue.index + cue[0].length)).slice(0, OPINION_REACH);
  const isOpinion =
    vagueWords.has(isUnspaced(head) ? head.slice(-2) : head) ||
    predicate.some((word) => node.language.opinion.test(word));
  const isBrief = lengthInWords(text.slice(cue.index + cue[0].length)) < MIN_COPULA_WORDS;
  if (isOpinion && isUnspaced(head)) return [];
  if (isOpinion || isBrief) return target(subject, SCORE.described);
  const isNarrowed = node.language.relative.test(text.slice(cue.index + cue[0].length, cue.index + RELATIVE_REACH));
  return target(subject, isNarrowed ? SCORE.narrowedCopula : SCORE.copula);
}

/** A term that the sentence stops to explain. It is surest when it recurs, or starts after an article. */
export function explainedTerms(statement: Statement, countOf: (phrase: string) => number): Target[] {
  const { text, tokens, node } = statement;
  const { explaining, apposition, articles } = node.language;
  const sure = explaining.exec(text);
  const cue = sure ?? apposition?.exec(text);
  if (!cue || lengthInWords(text.slice(cue.index)) < MIN_COPULA_WORDS) return [];
  const before = tokens.filter(({ end }) => end <= cue.index);
  const phrases = before.flatMap(({ start, word }, first) => {
    const length = before.length - first;
    if (length > MAX_NAMED_WORDS || node.language.vagueWords.has(word) || text.charAt(start - 1) === '-') return [];
    const span = termWithin(text, { start, end: cue.index }, node.language);
    const isOpened = articles.has(before[first - 1]?.word ?? '') || (first === 0 && cue[0] === '—');
    const count = span && length > 1 ? countOf(text.slice(span.start, span.end)) : 0;
    const isSure = isOpened || count > 1;
    const followsSmallWord = first === 0 || node.language.functionWords.has(before[first - 1]?.word ?? '');
    const isLikely = followsSmallWord && cue.index - start >= MIN_RARE_TERM_LENGTH;
    return span && (isSure || isLikely) ? [{ span, count, isSure }] : [];
  });
  const [best] = phrases.sort((a, b) => Number(b.isSure) - Number(a.isSure) || b.count - a.count);
  return best ? [{ ...best.span, statement, score: sure && best.isSure ? SCORE.explained : SCORE.apposition }] : [];
}
