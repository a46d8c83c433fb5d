import { t } from '../../protocol/phrase.ts';
import type { Guess, ParsedFile, Source } from '../format.ts';
import type { DeclaredFormat } from '../readings/reading.ts';
import { separatorArgs, separatorNamed } from '../text/separators.ts';
import { LATER_FIELDS } from '../writers/later-fields.ts';
import { HINT_FIELD, OPTIONS_FIELD } from './field.ts';
import { type Header, isFormattedAsHtml, readHeader, separatorOf, SEPARATORS } from './text-header.ts';
import { type Layout, RowReader } from './text-notes.ts';
import { readRows, type Row } from './text-rows.ts';

const MAX_OFFERED_COLUMNS = 4;

export const ankiTextReader: DeclaredFormat = {
  accepts(source) {
    const text = source.text();
    if (text === undefined) return false;
    const { settings, length } = readHeader(text);
    const firstRow = firstLine(text.slice(length));
    if (settings.size === 0) return firstRow.includes('\t') && isFormattedAsHtml(text);
    // Notes of other kinds may open with #tags: or #deck: too.
    const onlyLabels = [...settings.keys()].every((name) => name === 'tags' || name === 'deck');
    return !onlyLabels || /[\t|;,]/.test(firstRow);
  },

  read(source) {
    const text = source.text() ?? '';
    const header = readHeader(text);
    const body = text.slice(header.length);
    const parsed: ParsedFile = { format: 'anki-text', notes: [], media: [], problems: [], guesses: [] };
    const named = header.settings.get('separator');
    // A spreadsheet saves with its own separator, and leaves the header as it was.
    const stated = named && (body.includes(separatorOf(named)) || body.includes('{{c')) ? named : undefined;
    const separator = chooseSeparator(source.overrides.separator ?? stated, body, parsed, named !== undefined);
    const rows = readRows(body, separator, header.lines, parsed.problems);
    const layout = findLayout(header, separator, rows, source.overrides.columns);
    const declared = header.settings.get('html');
    const html = declared === undefined ? isFormattedAsHtml(body) : /^\s*true/i.test(declared);
    const notes = new RowReader(header, layout, html, source);
    parsed.notes = rows.map((row) => notes.read(row));
    parsed.problems.push(...notes.problems());
    if (notes.unused.size > 0) parsed.guesses.push(columnsGuess(layout, notes, source));
    return parsed;
  },
};

function firstLine(text: string): string {
  return /^[^#\n].*/m.exec(text)?.[0] ?? '';
}

function chooseSeparator(given: string | undefined, body: string, parsed: ParsedFile, overruled: boolean): string {
  if (given) return separatorOf(given);
  const line = firstLine(body);
  const [best, ...others] = [...SEPARATORS].filter(([name, mark]) => name !== 'space' && line.includes(mark));
  if (!best || best[0] === 'tab') return '\t';
  parsed.guesses.push({
    about: 'separator',
    message: t('read-split-at', separatorArgs(separatorNamed(best[0]))),
    doubtful: overruled || others.length > 0,
    alternatives: others.map(([name]) => ({
      label: t('read-button-split-at', separatorArgs(separatorNamed(name))),
      value: name,
    })),
  });
  return best[1];
}

function findLayout({ settings }: Header, separator: string, rows: Row[], chosen?: [number, number]): Layout {
  const names = (settings.get('columns') ?? '').split(separator).map((name) => name.trim().toLowerCase());
  const named = (name: string): number => names.indexOf(name.toLowerCase(), 2);
  // eslint-disable-next-line deckhand/no-sentences -- names in the file’s header
  const numbered = (name: string): number => (Number.parseInt(settings.get(`${name} column`) ?? '') || 0) - 1;
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const special = {
    guid: numbered('guid'),
    notetype: numbered('notetype'),
    deck: numbered('deck'),
    // eslint-disable-next-line deckhand/no-sentences -- names in the file’s header
    tags: settings.has('tags column') ? numbered('tags') : named('Tags'),
    hint: named(HINT_FIELD),
    options: named(OPTIONS_FIELD),
  };
  if (settings.size === 0 && !chosen?.includes(width) && endsInTags(rows, width)) special.tags = width - 1;
  const sides = chosen?.map((column) => column - 1) ?? [];
  // Only our own exports have all of these. In another file a column named Remark is an ordinary field.
  const later = LATER_FIELDS.every((name) => named(name) >= 0) ? LATER_FIELDS.map(named) : [];
  const taken = [...Object.values(special), ...later, ...sides];
  const others = Array.from({ length: width }, (_, column) => column).filter((column) => !taken.includes(column));
  return { ...special, later, fields: [...sides, ...others] };
}

/** Older exports put tags last without saying so. Unlike a field, they are plain and repeat. */
function endsInTags(rows: Row[], width: number): boolean {
  const cells = rows.map((row) => row.cells[width - 1] ?? '').filter(Boolean);
  return width > 2 && !cells.some((cell) => /[<&[.,]/.test(cell)) && new Set(cells).size <= cells.length / 2;
}

function columnsGuess({ fields: [front = 0] }: Layout, notes: RowReader, { overrides }: Source): Guess {
  const back = notes.answerColumn ?? 1;
  const unused = [...notes.unused.keys()].filter((column) => column !== back);
  return {
    about: 'columns',
    message: t('read-anki-columns-chosen', { question: String(front + 1), answer: String(back + 1) }),
    doubtful: !overrides.columns,
    alternatives: unused.slice(0, MAX_OFFERED_COLUMNS).map((column) => ({
      label: t('read-anki-button-columns', { question: String(front + 1), answer: String(column + 1) }),
      value: `${front + 1} ${column + 1}`,
    })),
  };
}
