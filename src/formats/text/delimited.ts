import { sentences, t } from '../../protocol/phrase.ts';
import type { Guess, Overrides, Problem } from '../format.ts';
import { fractionOf, type ParseResult } from '../parse-result.ts';
import { isHeaderRow } from '../table/header.ts';
import { readTable } from '../table/read-table.ts';
import { isExportHeader } from '../table/row-notes.ts';
import type { Row } from '../table/table.ts';
import { type CardBreak, findCardBreak, splitCards } from './card-breaks.ts';
import { splitCells } from './cells.ts';
import { hasBareNumbers, sampleOf, withoutBareNumber, withoutMarker } from './lines.ts';
import {
  COMMA,
  isUnlikely,
  SEMICOLON,
  type Separator,
  separatorArgs,
  separatorNamed,
  splitPair,
  TAB,
} from './separators.ts';
import { type Candidate, scoreSeparator, sniff } from './sniff.ts';
import { resolveUnsplitLines } from './unsplit-lines.ts';

/** A plan for reading delimited text. It is made from a sample, so it is cheap to make and discard. */
export interface Delimited {
  format: string;
  /** The fraction of the lines that are cards. */
  coverage: number;
  /** From 0 to 1: how much the separator looks like one in those lines. */
  fit: number;
  /** A spreadsheet or a program wrote it, so no line of it is Markdown. */
  tabular: boolean;
  /** It has the header of our own export, so nothing about it is a guess. */
  exact?: boolean;
  read(): ParseResult;
}

/** The user is asked when the second best separator scores within this of the best. */
const MIN_WINNING_MARGIN = 0.06;
/** Commas score this much when a program wrote them, and less when they have spaces after them. */
const MIN_TABULAR_SCORE = 0.7;
/** What a colon scores when it splits every line. A separator that scores less is less likely to be one. */
const FULL_FIT_SCORE = 0.7;
const MAX_COLUMNS = 20;
const ALTERNATIVES = 3;

export function findDelimited(whole: string, fileName: string, overrides: Overrides): Delimited | undefined {
  // Excel's own line, which names the separator.
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(whole.slice(0, 40).split('\n')[0] ?? '');
  const text = declared ? whole.slice(declared[0].length) : whole;
  const exact = /^Question,Answer,Hints,Option,/.test(text);
  const [sides, between] = splitChoice(overrides.separator ?? declared?.[1] ?? (exact ? 'comma' : undefined));
  const candidates = exact ? [] : sniff(text, fileName);

  const cardBreak = sides === undefined ? findCardBreak(text) : chosenBreak(sides, between);
  if (cardBreak) {
    const read = (): ParseResult => {
      const result = readTable({ rows: splitCards(text, cardBreak) }, overrides);
      return { ...result, guesses: [breakGuess(cardBreak), ...result.guesses] };
    };
    return { format: 'text', coverage: 1, fit: 1, tabular: cardBreak.separator === TAB, read };
  }

  const best = sides === undefined ? candidates[0] : scoreSeparator(sampleOf(text), separatorNamed(sides), fileName);
  if (!best) return undefined;
  const { separator, coverage } = best;
  return {
    format: separator === TAB ? 'tsv' : separator === COMMA || separator === SEMICOLON ? 'csv' : 'text',
    coverage,
    fit: sides === undefined ? Math.min(1, best.score / coverage / FULL_FIT_SCORE) : 1,
    exact,
    tabular:
      separator.char !== undefined &&
      separator.char !== '|' &&
      (sides !== undefined || best.score >= MIN_TABULAR_SCORE),
    read() {
      const result = readLines(text, best, overrides);
      return { ...result, guesses: [separatorGuess(best, candidates, sides === undefined), ...result.guesses] };
    },
  };
}

/** `comma semicolon` names what stands between the sides, then what stands between the cards. */
function splitChoice(choice: string | undefined): (string | undefined)[] {
  if (!choice) return [];
  const words = choice.trim().split(/ +/);
  const quoted = /^["'“](.+)["'”]$/.exec(choice.trim())?.[1];
  if (quoted) return [quoted];
  return words.length === 2 ? words : [choice.trim() || choice];
}

function chosenBreak(sides: string, between: string | undefined): CardBreak | undefined {
  if (between === undefined || ['newline', 'line', '\\n'].includes(between)) return undefined;
  const text = between === 'blank' ? '\n\n' : (separatorNamed(between).char ?? between.replaceAll('\\n', '\n'));
  return { separator: separatorNamed(sides), between: text, certain: true };
}

function breakGuess({ separator, between, certain }: CardBreak): Guess {
  return {
    about: 'separator',
    message: sentences(
      between === '\n\n' ? t('read-card-ends-at-empty-line') : t('read-card-ends-at-symbol', { symbol: between }),
      t('read-answer-starts-at', separatorArgs(separator)),
    ),
    doubtful: !certain,
    // eslint-disable-next-line deckhand/no-sentences -- the arguments of a command
    alternatives: [{ label: t('read-button-card-per-line'), value: `${separator.value} newline` }],
  };
}

function separatorGuess(best: Candidate, candidates: Candidate[], guessed: boolean): Guess {
  const differs = (other: Candidate): boolean => fractionOf(other.fronts, (front) => best.fronts.includes(front)) < 0.5;
  const competitors = candidates.filter((other) => other.separator.value !== best.separator.value && differs(other));
  const close = competitors[0] !== undefined && best.score - competitors[0].score < MIN_WINNING_MARGIN;
  const results = competitors.map(({ fronts }) => fronts.join('\n'));
  return {
    about: 'separator',
    message: t('read-split-at', separatorArgs(best.separator)),
    doubtful: guessed && (close || isUnlikely(best.separator)),
    alternatives: competitors
      .filter((_, at) => results.indexOf(results[at] ?? '') === at)
      .slice(0, ALTERNATIVES)
      .map(({ separator }) => ({ label: t('read-button-split-at', separatorArgs(separator)), value: separator.value })),
  };
}

function readLines(text: string, { separator, list }: Candidate, overrides: Overrides): ParseResult {
  const problems: Problem[] = [];
  const rows = separator.char
    ? splitCells(text, separator.char, list, problems)
    : splitLines(text, separator, list, overrides.columns !== undefined);
  const exact = rows[0] !== undefined && isExportHeader(rows[0].cells) && !overrides.fixes;
  const table = exact ? { rows } : resolveUnsplitLines(rows, { separator, list, fixes: overrides.fixes, problems });
  const result = readTable(table, overrides);
  return { ...result, problems: problems.concat(result.problems) };
}

/** An answer keeps any later separators, unless a header or the user speaks of more columns. */
function splitLines(text: string, separator: Separator, list: boolean, columnsChosen: boolean): Row[] {
  const sources = text.split('\n');
  const counted = !columnsChosen && hasBareNumbers(sources, (line) => splitPair(line, separator) !== undefined);
  const rows = sources.flatMap((source, at): Row[] => {
    const line = counted ? withoutBareNumber(source) : list ? withoutMarker(source) : source;
    return source.trim() === '' ? [] : [{ line: at + 1, source, cells: splitPair(line, separator) ?? [line] }];
  });
  const widened = (row: Row): Row => {
    const cells = [...row.cells];
    for (let pair; cells.length < MAX_COLUMNS && (pair = splitPair(cells.at(-1) ?? '', separator));)
      cells.splice(-1, 1, ...pair);
    return { ...row, cells };
  };
  const header = rows.slice(0, 3).map(widened).find(isHeaderRow);
  return columnsChosen || (header && header.cells.length > 2) ? rows.map(widened) : rows;
}
