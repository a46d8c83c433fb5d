import { t } from '../../protocol/phrase.ts';
import { isBlank, isDivider, type Line } from '../document/document.ts';
import type { Pattern } from '../document/pattern-match.ts';
import { type Entry, fitsTerm, matchEntries, termOf } from './entries.ts';
import { matchTagged } from './tagged.ts';

const MARK = /^\s{0,12}[:~]\s+(?=\S)/;
/** One definition may have this many terms above it. */
const MAX_SYNONYMS = 3;

const opensDefinition = (line: Line | undefined): boolean => line !== undefined && MARK.test(line.masked);

const opensTaggedTerm = ({ masked }: Line): boolean => /^\s*(?:<dl>\s*)?<dt\b[^\t]*$/i.test(masked);

/** A term, and below it a line that starts with a colon, as Markdown writes HTML's `<dl>`. */
export const definitionLists: Pattern = {
  name: 'definitions',
  label: t('reading-label-definitions'),
  basis: 'structured',
  match({ lines }, { limits }) {
    if (lines.some(opensTaggedTerm)) return matchTagged(lines, limits);
    if (!lines.some(opensDefinition)) return undefined;
    const entries = entriesIn(lines);
    const match = matchEntries(entries.map(({ body, ...entry }) => ({ ...entry, body: body.map(withoutMark) })));
    return { ...match, usedLines: new Set(entries.flatMap(({ heads, body }) => heads.concat(body))) };
  },
};

const withoutMark = (line: Line): Line => ({
  ...line,
  text: line.code ? line.text : line.text.replace(MARK, '').trimStart(),
});

const indentOf = ({ text }: Line): number => text.search(/\S/);

function entriesIn(lines: Line[]): Entry[] {
  const entries: Entry[] = [];
  let open: Entry | undefined;
  for (const [at, line] of lines.entries()) {
    const above = lines[at - 1];
    const isIndented = indentOf(line) > indentOf(open?.heads[0] ?? line) || line.code;
    const isDefined = opensDefinition(lines[at + (isBlank(lines[at + 1]) ? 2 : 1)]);
    if (opensDefinition(line) || isBlank(line) || (open && isIndented)) open?.body.push(line);
    else if (isDefined && !isDivider(line)) {
      const heads = [...synonymsAbove(lines, at), line];
      entries.push((open = { term: heads.map(termOf).join(', '), heads, body: [] }));
    } else if (line.heading || isDivider(line) || isBlank(above) || /^\s/.test(above?.text ?? '')) open = undefined;
    // A definition's further lines need no indent.
    else open?.body.push(line);
  }
  return entries;
}

/** The terms directly above another, where they stand apart from what comes before. */
function synonymsAbove(lines: Line[], at: number): Line[] {
  const above = lines.slice(Math.max(at - MAX_SYNONYMS, 0), at);
  const start = above.findLastIndex(isBlank) + 1;
  const isTerm = (line: Line): boolean => !line.heading && /^[^\s:~]/.test(line.text) && fitsTerm(line.text);
  return start > 0 && above.slice(start).every(isTerm) ? above.slice(start) : [];
}
