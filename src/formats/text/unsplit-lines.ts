import { t } from '../../protocol/phrase.ts';
import type { Overrides, Problem } from '../format.ts';
import { fractionOf, isCloze } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { isHeaderRow } from '../table/header.ts';
import { isSectionTitle, markedTitle } from '../table/sections.ts';
import { countFilled, isFilled, type Row, sampleEvenly, sourceOf, type Table } from '../table/table.ts';
import {
  countWords,
  endsSentence,
  isComment,
  isQuestion,
  isRule,
  markerLength,
  topicsOf,
  withoutMarker,
} from './lines.ts';
import { countLineEnds } from './rows.ts';
import {
  COMMA,
  DASH,
  HYPHEN,
  isStrong,
  SEMICOLON,
  type Separator,
  separatorArgs,
  splitAtAnySeparator,
  splitPair,
} from './separators.ts';

/** The most words in each thing that a line without the separator may be. Anything longer is a sentence. */
const MAX_WORDS = { hyphenatedPair: 3, question: 6, plainHeading: 5, numberedHeading: 8 };

interface Context {
  separator: Separator;
  list: boolean;
  fixes: Overrides['fixes'];
  problems: Problem[];
}

/** Decides what each line without the separator is: a topic, a heading, the rest of an answer, or a mistake. */
export function resolveUnsplitLines(rows: Row[], context: Context): Table {
  const { separator, problems } = context;
  const pairs = fractionOf(sampleEvenly(rows), (row) => countFilled(row) > 2) < 0.5;
  const continues = pairs && separator !== COMMA && separator !== SEMICOLON;
  const resolved: Row[] = [];
  let topics: string[] | undefined;
  let topicsFirst = false;
  let card: Row | undefined;
  let cardEnd = 0;

  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as Row;
    const source = sourceOf(row);
    const newTopics = topicsOf(source);
    if (newTopics) {
      topics = newTopics;
      topicsFirst ||= resolved.length === 0;
      continue;
    }
    if (row.cells.length > 1 ? isRuleRow(row) : isRule(source)) continue;
    if (topics) row.tags = topics;
    if (isComment(source) || isAmongComments(rows, at) || (resolved.length === 0 && isTitleLine(rows, at, separator)))
      row.heading = true;
    const unsplit = row.cells.length === 1 && !row.heading;
    if (unsplit && !splitOtherwise(row, card !== undefined, context)) {
      const follows = card !== undefined && row.line === cardEnd + 1;
      row.heading = isHeading(rows, at, follows);
      if (
        card &&
        follows &&
        continues &&
        !row.heading &&
        !(context.list && markerLength(source) > 0) &&
        !isQuestion(source)
      ) {
        problems.push(continueAnswer(card, row, separator));
        cardEnd = row.line;
        continue;
      }
      if (!row.heading && (card || topics || isQuestion(source))) {
        problems.push(noSeparator(row, separator));
        continue;
      }
    }
    resolved.push(row);
    if (row.heading || (countFilled(row) < 2 && !row.pair)) continue;
    card = row;
    cardEnd = row.line + countLineEnds(source);
  }
  for (const row of resolved) if (row.heading) row.cells = [row.cells.filter(isFilled).join(' ') || sourceOf(row)];
  return { rows: resolved, header: topicsFirst ? 'none' : undefined };
}

/** Without a `separator`, the file has none, and the message suggests the usual ones. */
export function noSeparator(row: Row, separator?: Separator): Problem {
  const text = quote(sourceOf(row));
  const message = separator
    ? t('read-no-separator', { text, ...separatorArgs(separator) })
    : t('read-no-usual-separator', { text });
  return { line: row.line, source: row.source, message };
}

/** A comment that holds the separator looks like a card, but for the comments around it. */
function isAmongComments(rows: Row[], at: number): boolean {
  if (!rows[at]?.source?.startsWith('# ')) return false;
  return [rows[at - 1], rows[at + 1]].every(
    (row) => row && isComment(sourceOf(row)) && Math.abs(row.line - (rows[at]?.line ?? 0)) === 1,
  );
}

const isRuleRow = ({ cells, source = '' }: Row): boolean =>
  isRule(source) && cells.every((cell) => !isFilled(cell) || isRule(cell));

/** A first line such as “Spanish - Unit 3” or “Words, week 2”, which happens to hold the separator. */
function isTitleLine(rows: Row[], at: number, separator: Separator): boolean {
  const [row, next, third] = rows.slice(at, at + 3);
  if (!row || !next || countFilled(row) < 2 || separator.char === '\t' || isHeaderRow(row)) return false;
  const source = sourceOf(row);
  const hasSpaceAfterSeparator = (other: Row): boolean => /^\s\S/.test(other.cells[1] ?? '');
  const apart = next.line > row.line + 1 && third?.line === next.line + 1;
  const unlikeRest =
    hasSpaceAfterSeparator(row) && fractionOf(rows.slice(at + 1, at + 20), hasSpaceAfterSeparator) === 0;
  const titled = isSectionTitle(source) || /\b(?:vocab|flashcards|word ?list|glossary|notes|exported)/i.test(source);
  if (separator.char) return unlikeRest && (apart || titled);
  const unmarked =
    markerLength(source) === 0 &&
    fractionOf(rows.slice(at + 1, at + 6), (other) => markerLength(sourceOf(other))) === 1;
  return (
    (titled && (apart || unmarked || (isSectionTitle(source) && !isSectionTitle(sourceOf(next))))) ||
    (apart && unmarked)
  );
}

/** A cloze needs no separator, a fix is typed where there is no Tab key, and typed lists mix their separators. */
function splitOtherwise(row: Row, amongCards: boolean, { separator, list, fixes, problems }: Context): boolean {
  const text = list ? withoutMarker(sourceOf(row)) : sourceOf(row);
  const fixed = fixes?.[row.line] !== undefined;
  const mixed = amongCards && !separator.char && !isStrong(separator) && !isSectionTitle(text);
  const hyphenated =
    mixed && separator.name === 'dash' && countWords(text) <= MAX_WORDS.hyphenatedPair
      ? splitPair(text, HYPHEN)
      : undefined;
  const pair = fixed || mixed ? (splitAtAnySeparator(text, fixed) ?? hyphenated) : undefined;
  const fits = pair && (fixed || countWords(pair[0]) <= MAX_WORDS.question || isQuestion(pair[0]));
  if (!fits && !isCloze(text)) return false;
  row.cells = fits ? pair : [text, ''];
  row.pair = true;
  const sameKind = separator.name === 'dash' && DASH.pattern.test(text);
  if (fits && !fixed && !sameKind) {
    const message = t('read-other-separator', { front: quote(pair[0]), back: quote(pair[1]) });
    problems.push({ line: row.line, source: row.source, message });
  }
  return true;
}

function isHeading(rows: Row[], at: number, followsCard: boolean): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  if (!row) return false;
  const text = sourceOf(row).trim();
  if (isSectionTitle(text) && countWords(text) <= MAX_WORDS.numberedHeading) return true;
  if (markedTitle(text) !== undefined)
    return !followsCard || !text.endsWith(':') || (next !== undefined && countFilled(next) > 1);
  if (!next || isQuestion(text) || endsSentence(text) || countWords(text) > MAX_WORDS.plainHeading) return false;
  if (!followsCard && next.line === row.line + 1 && isRule(sourceOf(next))) return true;
  if (countFilled(next) < 2) return false;
  const isAllCapitals = /^[\p{Lu} &]{5,}$/u.test(text) && /\p{Ll}/u.test(sourceOf(next));
  const after = rows[at + 2];
  const opensBlock = !followsCard && /^\p{Lu}/u.test(text) && after?.line === next.line + 1 && countFilled(after) > 1;
  return (isAllCapitals && !followsCard) || (opensBlock && at > 0);
}

function continueAnswer(card: Row, row: Row, separator: Separator): Problem {
  const last = card.cells.findLastIndex(isFilled);
  card.cells[last] += `\n${sourceOf(row).trim()}`;
  const message = t('read-added-to-answer', {
    text: quote(sourceOf(row)),
    front: quote(card.cells[0] ?? ''),
    ...separatorArgs(separator),
  });
  return { line: row.line, source: row.source, message };
}
