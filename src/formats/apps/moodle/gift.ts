import { t } from '../../../protocol/phrase.ts';
import type { FileLimits } from '../../format.ts';
import { type HtmlText, htmlToText } from '../../html.ts';
import { fractionOf } from '../../parse-result.ts';
import { declaredReading, type Reader, readingOf } from '../../readings/reading.ts';
import { toParsedFile } from '../app.ts';
import { fromMarkdown } from '../card-text.ts';
import { Collector, textOnly } from '../collector.ts';
import {
  fromAutoFormat,
  type GiftBlock,
  marksAnswer,
  parseAnswers,
  splitAtAnswers,
  splitQuestions,
  unescape,
} from './gift-syntax.ts';
import {
  addChoice,
  addGaps,
  addPairs,
  addTyped,
  bestOf,
  categoryName,
  GAP,
  gapMark,
  placeInDecks,
  type Question,
} from './questions.ts';

const MAY_BE_GIFT = /\{\s*(?:[=~#]|\d*:[A-Z_]+:|(?:T|F|TRUE|FALSE)\s*[#}])/i;
const TITLE = /^::(.*?)::/s;
const FORMAT = /^\s*\[(html|moodle|plain|markdown)\]/;
/** With this fraction of its paragraphs being questions, a file is GIFT whatever its name. */
const MIN_QUESTIONS = 0.5;
const MAX_QUESTION_LINES = 15;

/** Moodle's text format: `Question? {=right ~wrong}`. */
export const giftReader: Reader = {
  offer(source) {
    const text = source.text() ?? '';
    const isNamed = /\.gift(?:\.txt)?$/i.test(source.name);
    if (!(isNamed ? text.includes('{') : MAY_BE_GIFT.test(text))) return [];
    const blocks = splitQuestions(text);
    const questions = blocks.filter(isQuestion);
    if (questions.length === 0 && !(isNamed && blocks.some((block) => TITLE.test(block.text)))) return [];

    const collector = new Collector();
    for (const block of blocks) readQuestion(block, collector, source.limits);
    placeInDecks(collector.notes, source.name);
    const file = toParsedFile('gift', collector.contents());
    const coverage = questions.length / blocks.length;
    const isTitled = fractionOf(blocks, (block) => TITLE.test(block.text)) >= MIN_QUESTIONS;
    if (isNamed || isTitled || coverage >= MIN_QUESTIONS) return [declaredReading(file)];
    return [readingOf(file, { name: 'gift', label: t('reading-label-gift'), evidence: { basis: 'marked', coverage } })];
  },
};

/** A table or a list of cards may quote such braces, but neither has a title nor ends with them. */
function isQuestion({ text }: GiftBlock): boolean {
  const parts = splitAtAnswers(text);
  const answers = parts.filter((_, at) => at % 2 === 1);
  if (!answers.some(marksAnswer)) return false;
  if (TITLE.test(text)) return true;
  // Braces in the cells of a table can pair up by chance.
  const lines = text.split('\n').filter((line) => !/^\s*(?:[=~#}]|$)/.test(line));
  if (lines.length > MAX_QUESTION_LINES || /\S\t+[^\s{]/.test(parts[0] ?? '')) return false;
  if (answers.some((inside) => inside.includes('~') && inside.includes('='))) return true;
  return /^[.?!]?$/.test(parts.at(-1)?.trim() ?? '') && !/```| - |::|^A:/m.test(parts[0] ?? '');
}

function readQuestion({ text: whole, line, category }: GiftBlock, collector: Collector, limits: FileLimits): void {
  const [heading = '', title = ''] = TITLE.exec(whole) ?? [];
  const body = whole.slice(heading.length);
  const convert = (raw: string): HtmlText => toText(raw, FORMAT.exec(body)?.[1], limits);
  const parts = splitAtAnswers(body);
  const groups = parts.filter((_, at) => at % 2 === 1).map((inside) => parseAnswers(inside, convert));
  const [group] = groups;
  const isAtEnd = parts.length === 3 && convert(parts[2] ?? '').text === '';
  const gap = (at: number): string => (groups.length > 1 ? gapMark((at - 1) / 2) : isAtEnd ? '' : GAP);
  const text = convert(unescape(parts.map((part, at) => (at % 2 === 0 ? part : gap(at))).join('')));
  if (text.media.length === 0) text.text ||= unescape(title).trim();
  const question: Question = {
    text,
    remark: textOnly(group?.remark ?? ''),
    place: { line, deck: categoryName(unescape(category)), tags: [] },
  };

  if (!group) return collector.leaveOut(body.includes('{') ? 'unanswered' : 'description', text.text, line);
  const { kind, answers } = group;
  if (groups.length > 1)
    addGaps(
      collector,
      question,
      groups.map((each) => each.answers),
    );
  else if (kind === 'essay') collector.leaveOut('essay', text.text, line);
  else if (kind === 'typed') addTyped(collector, question, answers);
  else if (kind === 'pairs')
    addPairs(
      collector,
      question,
      answers.map((answer) => pairOf(answer.text)),
    );
  else {
    // Where no option earns full marks, all that earn some are to be chosen.
    const isSingle = answers.some(({ weight }) => weight >= 100);
    addChoice(collector, question, answers, isSingle ? bestOf(answers) : answers.filter(({ weight }) => weight > 0));
  }
}

function pairOf({ text, media }: HtmlText): [HtmlText, HtmlText] {
  const [left = '', ...right] = text.split('->');
  return [{ text: left.trim(), media }, textOnly(right.join('->').trim())];
}

/** An answer has its question's format, unless it names its own. */
function toText(raw: string, inherited: string | undefined, limits: FileLimits): HtmlText {
  const [mark = '', format = inherited] = FORMAT.exec(raw) ?? [];
  const text = raw.slice(mark.length).trim();
  if (format === 'plain') return textOnly(text);
  if (format === 'markdown') return fromMarkdown(text);
  return format === 'html' ? htmlToText(text, limits) : fromAutoFormat(text, limits);
}
