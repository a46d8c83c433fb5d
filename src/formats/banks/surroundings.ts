import { t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { fractionOf } from '../parse-result.ts';
import { quote } from '../quote.ts';
import type { Outcome } from './cards.ts';
import type { Entry } from './entries.ts';
import { isSection, tagOf } from './sections.ts';
import { asks, SHARED_TEXT } from './words.ts';

// What stands between a bank's questions.

const MAX_PASSAGES_REPORTED = 15;
/** With this fraction of the questions numbered or labelled, one that is not may be a stray piece of text. */
const MOSTLY_OPENED = 0.8;
/** The most that a remark with no label may hold and still pass for an explanation. Code does not count. */
const LOOSE_REMARK = { maxLines: 10, maxLength: 1000, maxQuestions: 1 };
/** It ends in a question mark, has a blank to fill, or starts with a tag that is no link. */
const LIKE_QUESTION = /[?？؟]$|_{3}|（\s{0,12}）|\(\s{1,12}\)|^[[【]\p{L}{2,12}[\]】](?![(:])/u;

const isExplained = (entries: Entry[]): boolean =>
  entries.some(({ explanation, fold }) => (explanation ?? fold) !== undefined);

/** Holds the import for each card whose question may have gained or lost some text. */
export function doubtStarts(outcomes: Outcome[]): void {
  const isMostlyOpened = fractionOf(outcomes, ({ question }) => question.isOpened) >= MOSTLY_OPENED;
  for (const [at, outcome] of outcomes.entries()) {
    const { question, note, by } = outcome;
    const { entries = [], remarks = [], leftOver = [] } = outcomes[at - 1]?.question ?? {};
    const followsLooseText = remarks.some(Boolean) && leftOver.length === 0 && !isExplained(entries);
    const isUnmarked =
      question.kind === 'bare' &&
      by !== undefined &&
      by !== 'truth' &&
      !asks(question.stem) &&
      !/[:：]$/.test(question.stem);
    const { number = NaN, entries: own } = question;
    const holdsNext =
      number > 1 &&
      own.some(({ opening, text }, place) => place > 0 && opening?.number === number + 1 && /[?？]$/.test(text));
    if (note && (isUnmarked || holdsNext || (!question.isOpened && (isMostlyOpened || followsLooseText)))) {
      outcome.problem ??= t('read-bank-unclear-start', { text: quote(note.front) });
    }
  }
}

/** Holds the import for each card whose remark has no label and may have swallowed questions that were not recognised. */
export function doubtRemarks(outcomes: Outcome[]): void {
  for (const outcome of outcomes) {
    const { question, note } = outcome;
    if (!note?.remark || isExplained(question.entries)) continue;
    const prose = new Set(question.entries.flatMap(({ line, text }) => (line.code ? [] : [text])));
    const lines = question.remarks.flatMap((remark) => remark.split('\n')).filter((line) => prose.has(line));
    const isLong = lines.length > LOOSE_REMARK.maxLines || lines.join('').length > LOOSE_REMARK.maxLength;
    if (isLong || lines.filter((line) => LIKE_QUESTION.test(line)).length > LOOSE_REMARK.maxQuestions)
      outcome.problem ??= t('read-bank-loose-remark', { text: quote(note.front) });
  }
}

/** A question's subject is its tag. Otherwise, where a bank has several sections, each is one. */
export function addTags(outcomes: Outcome[], above: Entry[]): void {
  let title = above.findLast(isSection);
  const titles = outcomes.map(({ question }) => {
    const own = title;
    title = question.leftOver.findLast(isSection) ?? title;
    return own;
  });
  const hasSections = new Set(titles).size > 1;
  for (const [at, { note, question }] of outcomes.entries()) {
    const tag = question.first.header?.subject ?? (hasSections ? tagOf(titles[at]?.text ?? '') : undefined);
    if (note && tag) note.tags = [tag];
  }
}

/** Text between the questions is only mentioned, unless it looks like a question or a text that they ask about. */
export function reportLeftOver(stretches: Entry[][]): Problem[] {
  let mentioned = 0;
  return stretches.flatMap((stretch, at): Problem[] => {
    const texts = stretch.filter(
      (entry) => /[\p{L}\p{N}]/u.test(entry.text) && (!isSection(entry) || SHARED_TEXT.test(entry.text)),
    );
    const shared = texts.find(({ text }) => SHARED_TEXT.test(text));
    if (shared)
      return [{ line: shared.line.number, message: t('read-bank-shared-text', { text: quote(shared.text) }) }];
    const lost = texts.find(
      ({ text, label, answer }) => label?.kind === 'letter' || !!answer || (at > 0 && /[?？]$/.test(text)),
    );
    const first = lost ?? texts[0];
    if (!first || (!lost && ++mentioned > MAX_PASSAGES_REPORTED)) return [];
    const [text, count] = [quote(first.text), texts.length - texts.indexOf(first) - 1];
    const message = count === 0 ? t('read-unused-line', { text }) : t('read-unused-lines', { text, count });
    return [{ line: first.line.number, message, minor: !lost }];
  });
}
