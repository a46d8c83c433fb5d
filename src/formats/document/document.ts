import { t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { quote } from '../quote.ts';
import type { Table } from '../table/table.ts';
import { markerLength } from '../text/lines.ts';
import { maskProtected } from '../text/mask.ts';
import type { StyledRange } from './styles.ts';

/** Notes that people wrote to be read: Markdown, plain text, or the text of a Word file or a PDF. */
export interface Document {
  /** Every line, in order: line 1 is first. A table's lines are empty here unless the table is written in the text. */
  lines: Line[];
  tables: Table[];
  /** The text is Markdown, whose emphasis and links are no part of a card. */
  markup: boolean;
  /** Front matter, as written. */
  preamble?: string;
}

export interface Line {
  /** From 1. */
  number: number;
  /** Without comments. */
  text: string;
  /** The same length as `text`, with code blanked, so that nothing in code is taken for a marker. */
  masked: string;
  code?: boolean;
  /** From 1 to 6, or `BOLD_LINE`. */
  heading?: number;
  /** How deep in a list it is, from 0, where a word processor draws the number or bullet. */
  item?: number;
  /** The length of the bold words that open it. */
  boldLength?: number;
  /** The number, letter or bullet that a word processor draws before it, such as `b)`. */
  label?: string;
  /** What is bold, underlined, highlighted or coloured, where the format says so apart from the text. */
  styles?: StyledRange[];
  /** A picture stands in it, which the text leaves out. */
  hasPicture?: boolean;
  /** The comment in which Obsidian keeps a card's schedule. */
  schedule?: string;
}

/** A line in bold serves as a heading of the lowest rank. */
export const BOLD_LINE = 7;

const MAX_PASSAGES_REPORTED = 15;

export const plainLine = (number: number, text: string): Line => ({ number, text, masked: maskProtected(text) });

export const isBlank = (line: Line | undefined): boolean => line === undefined || line.text.trim() === '';

export const isDivider = (line: Line): boolean => /^ {0,3}(?:-{3,}|\*{3,}|_{3,}|={3,})\s*$/.test(line.masked);

/** Whether it is numbered or has a bullet. */
export const isPoint = ({ item, text }: Line): boolean => item !== undefined || markerLength(text) > 0;

export const isNestedPoint = (line: Line): boolean => isPoint(line) && (line.item ?? line.text.search(/\S/)) > 0;

export function linesOutsideTables({ lines, tables }: Document): Line[] {
  const inTables = new Set(tables.flatMap(({ rows }) => rows.map((row) => row.line)));
  return lines.filter((line) => !inTables.has(line.number));
}

/** A heading's words, without its `#` marks. */
export const headingText = (line: Line): string =>
  line.text
    .replace(/^\s*(?:\d+\. +|[-*] +)?#{1,6}[ \u00a0]+/, '')
    .replace(/ #+$| \{#[\w-]+\}$/, '')
    .trim();

/** Joins lines into a side, without the indentation that they share. */
export function joinLines(texts: string[]): string {
  const indent = texts.reduce(
    (least, text) => (text.trim() === '' ? least : Math.min(least, text.search(/\S/))),
    Infinity,
  );
  return texts
    .map((text) => text.slice(indent).trimEnd())
    .join('\n')
    .trim();
}

export const textOfLines = (lines: Line[]): string => joinLines(lines.map((line) => line.text));

/** Lines between blank ones. */
export function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  let open: Line[] | undefined;
  for (const line of lines) {
    if ((isBlank(line) && !line.code) || isDivider(line)) open = undefined;
    else if (open && open.at(-1)?.number === line.number - 1) open.push(line);
    else paragraphs.push((open = [line]));
  }
  return paragraphs;
}

/** Reports the text that became no card. It is minor where such text is `expected`, and above `firstCard`. */
export function reportUnusedText(lines: Line[], expected: boolean, firstCard = 0): Problem[] {
  const texts = lines.filter((line) => !line.heading && /[\p{L}\p{N}]/u.test(line.text));
  const problems = paragraphsOf(texts).flatMap(([first, ...more]): Problem[] => {
    if (!first) return [];
    const text = quote(first.text);
    const message =
      more.length === 0 ? t('read-unused-line', { text }) : t('read-unused-lines', { text, count: more.length });
    return [{ line: first.number, source: first.text, message, minor: expected || first.number < firstCard }];
  });
  if (!expected || problems.length <= MAX_PASSAGES_REPORTED) return problems;
  const rest = problems.splice(MAX_PASSAGES_REPORTED);
  const message = t('read-unused-more', { count: rest.length });
  return [...problems, { line: rest[0]?.line, message, minor: true }];
}

export const reportUnusedTables = ({ tables }: Document): Problem[] =>
  tables.map(({ rows }) => ({ line: rows[0]?.line, message: t('read-unused-table') }));
