import type { FileNote, Overrides, Problem } from '../format.ts';
import { isCloze, noteAt, nothingFound, type ParseResult, skipped } from '../parse-result.ts';
import { listed, quote } from '../wording.ts';
import { chooseSides, type Column, nameColumns, titleOf } from './columns.ts';
import { findHeader, type Header, repeatsHeader } from './header.ts';
import { holdsNumbers, profileColumns } from './profile.ts';
import { isOwnHeader, rowReader } from './row-notes.ts';
import { takeSections } from './sections.ts';
import { findSideBySide, type SideBySide } from './side-by-side.ts';
import { commonest, countFilled, isFilled, type Row, sourceOf, spread, type Table } from './table.ts';

const COLUMNS_NAMED = 12;
/** More lone lines than this above the first card may be cards that lack their answers. */
const TITLE_LINES = 4;

/** The cards of one table, from whichever format: finds its header and its columns, and names what it leaves out. */
export function readTable(table: Table, overrides: Overrides): ParseResult {
  const found = nothingFound();
  const { header, body, own } = takeHeader(table, overrides, found.problems);
  const regular = body.filter((row) => !row.pair);
  const sample = spread(regular);
  const profiles = profileColumns(
    own || sample.every((row) => countFilled(row) < 2) ? sample : sample.filter((row) => countFilled(row) > 1),
  );
  const columns = nameColumns(profiles, header?.cells);
  if (isLog(columns) && !overrides.columns) {
    found.problems.push({ line: header?.line, message: 'This table holds only numbers and dates, as a log does.' });
    return found;
  }

  const sideBySide = overrides.columns ? undefined : findSideBySide(columns);
  const { used, read } = sideBySide ? pairsReader(sideBySide, found) : sidesReader(columns, own, overrides, found);
  for (const row of body) {
    const notes = row.pair ? [pairNote(row)] : read(row);
    if (notes.length === 0) found.problems.push(lacksSide(row));
    for (const note of notes) {
      if (isFilled(note.front) && (isFilled(note.back) || note.kind === 'cloze')) found.notes.push(note);
      else found.problems.push(lacksSide(row, note));
    }
  }
  if (used.size > 0) reportUnused(regular, used, header, found.problems);
  return found;
}

interface Layout {
  used: Set<number>;
  read(this: void, row: Row): FileNote[];
}

function takeHeader(
  table: Table,
  overrides: Overrides,
  problems: Problem[],
): { header?: Row; body: Row[]; own: boolean } {
  const rows = table.rows.filter((row, at) => row.cells.some(isFilled) || (at === 0 && table.header === 'marked'));
  let place = findHeader(rows, table.header);
  let header = place && rows[place.at];
  // Sending a line again is how the user says that it is a card.
  if (header && place?.evidence !== 'named' && overrides.fixes?.[header.line] !== undefined) place = header = undefined;
  if (header && place) reportHeader(header, place, problems);

  const firstCard = rows.findIndex((row) => countFilled(row) > 1 || isCloze(sourceOf(row)));
  const start = place?.at ?? Math.max(firstCard, 0);
  const above = rows.slice(0, start);
  const below = rows.slice(place ? start + 1 : start);
  const own = header !== undefined && isOwnHeader(header.cells);
  for (const row of place ? above : above.slice(0, TITLE_LINES))
    row.heading ||= countFilled(row) === 1 && (place !== undefined || !/[?？]\s*$/.test(sourceOf(row)));
  if (!place) return { body: takeSections([...above, ...below], problems), own };

  for (const row of above) {
    const minor = row.heading || countFilled(row) < countFilled(header ?? row);
    problems.push({ ...skipped(row.line, sourceOf(row), 'a title'), source: row.source, minor });
  }
  const cards = own ? below : below.filter((row) => !header || !repeatsHeader(row, header));
  return { header, own, body: own ? cards : takeSections(cards, problems) };
}

function reportHeader(header: Row, { evidence }: Header, problems: Problem[]): void {
  if (evidence === 'named' || countFilled(header) === 0) return;
  const { line, source } = header;
  const problem = { ...skipped(line, header.cells.filter(isFilled).join(', '), 'the names of the columns'), source };
  if (evidence === 'marked') problems.push(problem);
  else problems.push({ line, source, message: [problem.message, ' If it is a card, send it again with fix.'] });
}

function isLog(columns: Column[]): boolean {
  const used = columns.filter(({ fill }) => fill > 0);
  return used.length > 2 && used.every(holdsNumbers) && used.some(({ role }) => role === 'number');
}

function pairNote({ line, cells, tags = [] }: Row): FileNote {
  return { ...noteAt(line, cells[0] ?? '', cells[1] ?? ''), tags: [...tags] };
}

function sidesReader(columns: Column[], own: boolean, overrides: Overrides, found: ParseResult): Layout {
  const sides = chooseSides(columns, overrides.columns);
  if (sides) {
    const reader = rowReader(columns, sides, own);
    if (sides.guess) found.guesses.push(sides.guess);
    return { used: reader.used, read: (row) => [reader.read(row)] };
  }
  if (overrides.columns && columns.length > 1) {
    const message = `The table has ${columns.length} columns, so there is no column ${Math.max(...overrides.columns)}.`;
    found.problems.push({ message: `${message} The usual ones were used.` });
    return sidesReader(columns, own, {}, found);
  }
  return { used: new Set(), read: (row) => [pairNote({ ...row, cells: row.cells.filter(isFilled) })] };
}

function pairsReader({ pairs, certain }: SideBySide, found: ParseResult): Layout {
  const numbers = pairs.map((pair) => pair.map(({ index }) => index + 1));
  found.guesses.push({
    about: 'columns',
    message: `The table was read as pairs side by side: columns ${listed(numbers.map((pair) => pair.join('–')))}.`,
    doubtful: !certain,
    alternatives: numbers.slice(0, 3).map((pair) => ({ label: `Only ${pair.join(' → ')}`, value: pair.join(' ') })),
  });
  const read = (row: Row): FileNote[] =>
    pairs
      .map((pair) => pair.map(({ index }) => row.cells[index] ?? ''))
      .filter((cells) => cells.some(isFilled))
      .map((cells) => pairNote({ ...row, cells }));
  return { used: new Set(pairs.flat().map(({ index }) => index)), read };
}

function lacksSide(row: Row, note?: FileNote): Problem {
  const asked = isFilled(note?.front);
  const text = quote(asked ? note.front : sourceOf(row));
  const message = `${text} has no ${asked ? 'answer' : 'question'}, so it was left out.`;
  return { line: row.line, source: row.source, message };
}

/** A whole column is named once. A cell that juts out past the other rows may be a slip, so its line is named. */
function reportUnused(rows: Row[], used: Set<number>, header: Row | undefined, problems: Problem[]): void {
  const usualWidth = Math.max(header?.cells.length ?? 0, commonest(spread(rows).map((row) => row.cells.length)) ?? 0);
  const unused = new Set<number>();
  const jutting: Problem[] = [];
  for (const { line, source, cells } of rows) {
    for (let index = 0; index < cells.length; index++) {
      if (!isFilled(cells[index]) || used.has(index)) continue;
      if (index < usualWidth || source === undefined) unused.add(index);
      else {
        const message = `This line has more parts than the others: ${quote(cells.slice(index).join(' '))} was left out.`;
        jutting.push({ line, source, message });
        break;
      }
    }
  }
  if (jutting.length > Math.max(3, rows.length / 10)) unused.add(usualWidth);
  else for (const problem of jutting) problems.push(problem);
  if (unused.size === 0) return;

  const titles = [...unused]
    .sort((a, b) => a - b)
    .map((index) => {
      const example = rows.find((row) => isFilled(row.cells[index]))?.cells[index] ?? '';
      const name = header?.cells[index] ?? '';
      return isFilled(name) || example === ''
        ? titleOf({ index, name })
        : `column ${index + 1} (such as ${quote(example)})`;
    });
  const named =
    titles.length > COLUMNS_NAMED
      ? [...titles.slice(0, COLUMNS_NAMED), `${titles.length - COLUMNS_NAMED} more`]
      : titles;
  problems.push({ message: `Not on the cards: ${listed(named)}.`, minor: true });
}
