import { OutlineBuilder } from '../builder.ts';
import { tidy } from '../marked-text.ts';
import type { Block } from '../outline.ts';
import { RANK } from './headings.ts';
import { listMarkerOf } from './list-markers.ts';
import { endsSentence } from './wrapping.ts';

const RULE = /^(?:[-=_~*#─━═—] ?){3,200}$/;
/** Such as `== Cells ==`. */
const FRAMED = /^(={2,200}|-{2,200}|\*{3,200}) ?([^-=*\s].{0,100}?) ?[-=*]{2,200}$/;
const PAGE_NUMBER =
  /^(?:(?:page|p[aá]gina|seite|стр\.|страница) \d{1,4}(?: ?(?:of|de|von|sur|из|\/) ?\d{1,4})?|- ?\d{1,4} ?-|第 ?\d{1,4} ?页)$/i;
const MAX_FRAMED_LENGTH = 250;
/** A wiki's heading has more signs the deeper it is. More than this many are only decoration. */
const DEEPEST_FRAME = 6;
const MAX_UNDERLINED_LENGTH = 100;
/** Two columns are a word and its meaning, which keep their line. */
const MIN_TABLE_COLUMNS = 3;

/** Notes as people type or paste them. */
export function readText(text: string): Block[] {
  const builder = new OutlineBuilder();
  const lines = mendHyphens(withoutLicence(text).replace(/[\f\u2028\u2029]/g, '\n')).split('\n');
  let group: string[] = [];
  const flush = (): void => {
    if (group.length > 0) builder.lines([{ text: group.join('\n'), styles: [] }], { unwrap: true });
    group = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]?.trim() ?? '';
    const below = lines[at + 1]?.trim() ?? '';
    const framed = line.length <= MAX_FRAMED_LENGTH ? FRAMED.exec(line) : null;
    if (line === '' || RULE.test(line) || PAGE_NUMBER.test(line)) flush();
    else if (framed) {
      flush();
      const signs = framed[1]?.length ?? 0;
      builder.rankedHeading(tidy(framed[2] ?? ''), RANK.doubleRule + (signs > DEEPEST_FRAME ? 0 : signs / 10));
    } else if (group.length === 0 && RULE.test(below) && line.length <= MAX_UNDERLINED_LENGTH && !/\.$/.test(line)) {
      builder.rankedHeading(tidy(line), /^[=═#]/.test(below) ? RANK.doubleRule : RANK.rule);
    } else {
      const rows = tableAt(lines, at);
      if (rows.length > 1) {
        flush();
        builder.table(rows.map((cells) => cells.map(tidy)));
        at += rows.length - 1;
      } else {
        if (startsIndentedParagraph(lines, at)) flush();
        group.push(lines[at] ?? '');
      }
    }
  }
  flush();
  return builder.finish(true);
}

/** A book's paragraphs may have no blank line between them, only an indent. */
function startsIndentedParagraph(lines: string[], at: number): boolean {
  const [before = '', line = ''] = [lines[at - 1], lines[at]];
  return /^\S/.test(before) && endsSentence(before.trimEnd()) && /^\s{2}/.test(line) && !listMarkerOf(before);
}

/** The rows, from this line on, that tabs divide into the same number of cells. */
function tableAt(lines: string[], start: number): string[][] {
  const rows: string[][] = [];
  for (let at = start; ; at++) {
    const line = lines[at] ?? '';
    const cells = line.split('\t');
    const fits = cells.length === (rows[0] ?? cells).length && !listMarkerOf(line);
    if (!fits || cells.filter((cell) => cell.trim()).length < (rows.length > 0 ? 2 : MIN_TABLE_COLUMNS)) return rows;
    rows.push(cells);
  }
}

/** Joins a word that a line's end divided, unless the text shows it to be a compound. */
function mendHyphens(text: string): string {
  const divided = /(?<!\p{L})(\p{L}{2,40})-\n[ \t]*(\p{Ll}{2,40})/gu;
  if (!text.includes('-\n')) return text;
  const words = new Set(
    text
      .replace(divided, ' ')
      .toLowerCase()
      .split(/[^\p{L}-]+/u),
  );
  return text.replace(divided, (whole, start: string, end: string) => {
    const known = (word: string): boolean => words.has(word.toLowerCase());
    const isCompound = !known(start + end) && (known(`${start}-${end}`) || (known(start) && known(end)));
    return isCompound ? whole : `${start}${end}`;
  });
}

/** Project Gutenberg marks where the book starts and ends within its licence. */
function withoutLicence(text: string): string {
  const [, book] = text.split(/^\*\*\* ?(?:START|END) OF TH(?:E|IS) PROJECT GUTENBERG.*$/m, 2);
  return book?.trim() ? book : text;
}
