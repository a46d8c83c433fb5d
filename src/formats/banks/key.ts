import type { Entry } from './entries.ts';
import { LETTER } from './labels.ts';
import { findRuns } from './runs.ts';
import { isSection } from './sections.ts';
import { answerOf, isOnlySigns, SIGNS } from './statements.ts';
import { KEY_TITLE, QUESTION_WORD, TRUTH_WORD, truthOf } from './words.ts';

// An answer key: a list of answers by the questions' numbers, at the end of the file or of a section.

export interface KeyItem {
  number: number;
  value: string;
  entry: Entry;
  /** The lines below it, or the cells beside it. */
  more: Entry[];
}

export interface Key {
  items: KeyItem[];
  entries: Entry[];
}

const LONGEST_TITLE = 60;
const LONGEST_LINE = 5000;
/** Without a title, it takes this many answers in a row to make a key. */
const MIN_UNTITLED_ITEMS = 3;
/** The lines that may stand between a key's title or heading and its next answer. */
const MAX_LINES_BETWEEN = 4;

const RANGE = String.raw`(\d{1,4}) ?[-–—~～]{1,2} ?(\d{1,4})[\s.:：、．)]{0,3}((?:(?:${LETTER}|[√×TF])[\s,，、]{0,3}){2,50})`;
const PAIR = String.raw`(?:${QUESTION_WORD} ?)?[(（]?(\d{1,4})(?:[\s.:：、．)）=–—→-]{0,5}(${TRUTH_WORD}|${SIGNS})(?![\p{L}])|\s?[-–:)=.] ?(\d)(?![\d.)]))`;
const ITEM = new RegExp(String.raw`(?:${RANGE}|${PAIR})[\s,;，；、.。|/]*`, 'iuy');

/** “Q1–Q50”, over a part of the key. */
const RANGE_HEADING = new RegExp(String.raw`^${QUESTION_WORD} ?\d{1,4} ?[-–—] ?${QUESTION_WORD} ?\d{1,4}$`, 'iu');
const STARTS_WITH_LETTER = /^\(?[A-Ha-h](?:[.):]| [-–—]|$)/;

const isValue = (text: string): boolean => isOnlySigns(text) || truthOf(text) !== undefined;

/** A line of nothing but numbers and their answers: `1. B 2. C`, or `1-5 BCADA`. */
function itemsInLine(entry: Entry, text = entry.text): KeyItem[] {
  const items: KeyItem[] = [];
  const source = text.length > LONGEST_LINE ? '' : text.replace(/^[-*•|] /, '');
  for (ITEM.lastIndex = 0; ITEM.lastIndex < source.length;) {
    const [whole, first, last, signs = '', number, value, digit] = ITEM.exec(source) ?? [];
    if (!whole) return [];
    if (number) {
      items.push({ number: Number(number), value: value ?? digit ?? '', entry, more: [] });
      continue;
    }
    const count = Number(last) - Number(first) + 1;
    const words = signs.split(/[\s,，、]+/).filter(Boolean);
    const values = words.length === count ? words : [...words.join('')];
    // A range with too many or too few answers says nothing about any one question.
    if (values.length !== count) items.push({ number: Number(first), value: whole, entry, more: [] });
    else items.push(...values.map((each, at) => ({ number: Number(first) + at, value: each, entry, more: [] })));
  }
  return items;
}

const cellsOf = (entry: Entry | undefined): string[] =>
  entry?.cells?.map((cell) => cell.trim()) ?? entry?.text.split(/\s+/) ?? [];

const numberIn = (cell = ''): number => Number(/^(?:\p{L}{1,10} ?)?(\d{1,4})\.?$/u.exec(cell)?.[1] ?? NaN);

/** A row of numbers over a row of answers. */
function itemsInRows(above: Entry, entry: Entry | undefined): KeyItem[] {
  if (!entry || !/\d\D{1,12}\d/.test(above.text)) return [];
  const numbers = cellsOf(above).filter(Boolean).map(numberIn);
  const start = numbers.findIndex((number) => number >= 0);
  const counted = numbers.slice(start);
  const values = cellsOf(entry).filter(Boolean).slice(-counted.length);
  const countsUp = counted.length > 1 && counted.every((number, at) => number === (counted[0] ?? 0) + at);
  if (!countsUp || values.length !== counted.length || !values.every(isValue)) return [];
  return values.map((value, at) => ({ number: counted[at] ?? 0, value, entry, more: [] }));
}

/** A number with its answer and perhaps an explanation, as a line or as a row. */
function itemWithText(entry: Entry): KeyItem | undefined {
  const [first, value = '', ...cells] = entry.cells?.map((cell) => cell.trim()) ?? [];
  if (numberIn(first) >= 0) {
    // The question may be repeated before its answer.
    const [own = '', ...more] = !isValue(value) && cells[0] && isValue(cells[0]) ? cells : [value, ...cells];
    return { number: numberIn(first), value: own, entry, more: more.map((text) => ({ ...entry, text })) };
  }
  const numbered = entry.answer === undefined ? undefined : /^\D{1,30}(\d{1,4}):/.exec(entry.text)?.[1];
  if (numbered) return { number: Number(numbered), value: entry.answer ?? '', entry, more: [] };
  const { number, length } = entry.opening ?? {};
  if (number === undefined || RANGE_HEADING.test(entry.text) || (entry.opening?.kind === 'word' && isSection(entry)))
    return undefined;
  const text = entry.text.slice(length);
  return { number, value: answerOf(text) ?? text, entry, more: [] };
}

function isTitle({ text, label, line, opening }: Entry): boolean {
  if (line.code || text.length > LONGEST_TITLE || label?.kind === 'letter' || /[?？]/.test(text)) return false;
  return (
    KEY_TITLE.test(text) &&
    (opening?.kind !== 'number' || line.heading !== undefined) &&
    !/[:：] ?\S/.test(text.slice(-4))
  );
}

/** “Answer:” over a numbered list of steps or points. */
function answersOneQuestion({ text, answer, line }: Entry, below: Entry | undefined): boolean {
  const isSingular = answer === '' && !line.heading && !/(?:s|en|ы|key)\W*$/iu.test(text);
  const isSummary = !/key|answers/i.test(text) && /<summary/i.test(line.text);
  return (isSingular || isSummary) && !(below && (below.cells ?? itemsInLine(below).length > 0));
}

/** Whether a numbered line is a point of the explanation above it, and not the next answer. */
function isInExplanation({ number, value, entry }: KeyItem, open: KeyItem): boolean {
  if (entry.opening?.kind !== 'number' || isValue(value) || STARTS_WITH_LETTER.test(value)) return false;
  const isAlike = entry.indent <= open.entry.indent && entry.opening.form === open.entry.opening?.form;
  if (number !== open.number + 1) return !isAlike || STARTS_WITH_LETTER.test(open.value);
  return STARTS_WITH_LETTER.test(open.value) && open.more.at(-1)?.opening?.number === number - 1;
}

/** Reads on from a place for as long as the lines belong to a key. */
function readKey(
  entries: Entry[],
  from: number,
  asking: Set<Entry>,
  isTitled: boolean,
): { items: KeyItem[]; to: number } {
  const items: KeyItem[] = [];
  let to = from;
  let open: KeyItem | undefined;
  for (let at = from; at < entries.length && at - to <= MAX_LINES_BETWEEN; at++) {
    const entry = entries[at] as Entry;
    if (asking.has(entry)) break;
    const inRows = itemsInRows(entry, entries[at + 1]);
    const inLine = inRows.length > 0 ? inRows : itemsInLine(entry, entry.answer || entry.cells?.join(' '));
    // Answers with no numbers are in the questions' order.
    const isUnnumbered =
      isValue(entry.text) &&
      (items.length === 0 ? isValue(entries[at + 1]?.text ?? '') : isValue(open?.entry.text ?? ''));
    if (isTitled && isUnnumbered)
      inLine.push({ number: (items.at(-1)?.number ?? 0) + 1, value: entry.text, entry, more: [] });
    const item = inLine.length === 0 && (isTitled || items.length > 0) ? itemWithText(entry) : undefined;
    const previous = items.at(-1);
    const isInner = item && open && isInExplanation(item, open);
    if (item && !isInner && !isTitled && item.number !== (previous?.number ?? 0) + 1) break;
    if (inLine.length > 0 || (item && !isInner)) {
      for (const each of item ? [item] : inLine) items.push(each);
      open = items.at(-1);
      if (inRows.length > 0) at++;
      to = at + 1;
    } else if (isSection(entry) || entry.isDivider || entry.followsFold) open = undefined;
    else if (open && (isTitled || entry.explanation !== undefined)) {
      open.more.push(entry);
      to = at + 1;
    } else if (items.length === 0 && !isTitled) break;
  }
  return { items, to };
}

/** The entries that open a question with options, and so end any key above them. */
function askingEntries(entries: Entry[]): Set<Entry> {
  const asking = new Set<Entry>();
  let floor = 0;
  for (const { starts } of findRuns(entries)) {
    const [first = 0] = starts;
    const above = entries.slice(floor, first);
    floor = starts.at(-1) ?? 0;
    // `1. A` over `2. B` looks like options, and an explanation may go through the options one by one.
    if (entries[first]?.opening?.kind === 'number' && entries[first].indent === 0) continue;
    const at = above.findLastIndex(({ opening }) => opening?.number !== undefined);
    const opener = above[at];
    if (!opener) continue;
    const isAnswered =
      above.slice(at).some(({ answer }) => answer) || /^\(?[A-H](?:[.)]|$)/.test(itemWithText(opener)?.value ?? '');
    if (!isAnswered) asking.add(opener);
  }
  for (const [at, entry] of entries.entries()) {
    const isNumbered = entry.opening?.number === 1 && /[?？]$|[(（]\s*[)）]|_{3}/.test(entry.text);
    const above = entries[at - 1];
    if (isNumbered && above && isSection(above) && !isTitle(above)) asking.add(entry);
  }
  return asking;
}

/** Takes the keys out from among the entries. A divider is left where each stood. */
export function extractKeys(entries: Entry[]): { keys: Key[]; rest: Entry[] } {
  const keys: Key[] = [];
  const rest: Entry[] = [];
  let asking: Set<Entry> | undefined;
  /** A title whose lines proved to be no key is not tried again for each title among them. */
  let triedTo = 0;
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at] as Entry;
    const startsItems =
      !entry.line.code &&
      (itemsInLine(entry, entry.answer || entry.cells?.join(' ')).length > 0 ||
        itemsInRows(entry, entries[at + 1]).length > 0);
    const isTitled = !startsItems && !entry.answer && isTitle(entry) && !answersOneQuestion(entry, entries[at + 1]);
    if ((startsItems || isTitled) && at >= triedTo && rest.length > 1) {
      asking ??= askingEntries(entries);
      const { items, to } = readKey(entries, isTitled ? at + 1 : at, asking, isTitled);
      if (isKey(items, isTitled ? entry : undefined, entry)) {
        keys.push({ items, entries: entries.slice(at, to) });
        rest.push({ line: entry.line, text: '', indent: 0, isApart: true, isDivider: true });
        at = to - 1;
        continue;
      }
      triedTo = to;
    }
    rest.push(entry);
  }
  return { keys, rest };
}

function isKey(items: KeyItem[], title: Entry | undefined, first: Entry): boolean {
  const values = items.filter(({ value }) => isValue(value));
  if (!title) {
    // Numbered options may be letters or truths too, but each question has its own few.
    const isOptions =
      items.length <= 5 &&
      items[0]?.number === 1 &&
      new Set(items.map(({ entry }) => entry)).size === items.length &&
      new Set(items.map(({ value }) => value)).size === items.length;
    const enough = first.answer ? 2 : MIN_UNTITLED_ITEMS;
    return (
      (first.answer ? items : values).length >= enough &&
      values.length >= (first.answer ? 0 : items.length / 2) &&
      !isOptions
    );
  }
  return items.length > 0 && (values.length > 0 || items.length > 1);
}
