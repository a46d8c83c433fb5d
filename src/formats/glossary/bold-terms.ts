import { t } from '../../protocol/phrase.ts';
import { BOLD_LINE, type Document, isBlank, isDivider, isPoint, type Line } from '../document/document.ts';
import { listIn } from '../document/lists.ts';
import type { Pattern } from '../document/pattern-match.ts';
import { fractionOf } from '../parse-result.ts';
import { isQuestion, withoutMarker } from '../text/lines.ts';
import { type Entry, fitsTerm, isGlossary, isLetter, matchEntries, termOf, titleOf } from './entries.ts';

const MIN_ENTRIES = 3;
/** Labels such as “Example” come again and again, whereas a glossary has each term once. */
const MIN_DISTINCT_FRACTION = 0.8;
/** Outside a plain glossary, a longer entry is a section of notes, and so are a few entries under each heading. */
const NOTES = { maxFurtherLines: 1, maxLength: 600, minHeadings: 3, maxEntriesPerHeading: 6, regularity: 0.4 };
/** Of the entries. The others are taken for a glossary's exceptions. */
const MIN_SHORT_FRACTION = 0.8;

const BOLD_OPENING = /^(?:\*\*\*?[^*]{1,200}\*\*\*?|__[^_]{1,200}__|<(b|strong)>[^<]{1,200}<\/\1>)/;
/** An abbreviation or a pronunciation, where a separator shows that it belongs to the term. */
const ASIDE = /^ ?[([][^()[\]]{1,60}[)\]](?= ?[-–—=:：]|\.(?: |$))/;
const LINK = /^\s*(?:[-–—=:：→.,]+\s*)?(?:(?:is|are|means|refers to|ist|sind|es|son|est|sont|é|это) (?=\S))?/;

/** A term in bold, which runs into its definition. That may go on over further lines. */
export const boldTerms: Pattern = {
  name: 'bold',
  label: t('reading-label-bold-terms'),
  basis: 'arranged',
  match(document, { overrides }) {
    const entries = entriesIn(document);
    const terms = entries.map(({ term }) => term);
    if (entries.filter(({ opening }) => opening).length < Math.max(MIN_ENTRIES, entries.length / 2)) return undefined;
    if (new Set(terms).size < terms.length * MIN_DISTINCT_FRACTION || fractionOf(terms, isQuestion) > 0.5)
      return undefined;
    // One card a line is the plainer reading, where it finds the same.
    const listed = listIn(document, overrides)?.notes.length ?? 0;
    const isGloss = isGlossary(terms, document.lines);
    if (listed >= entries.length && (!isGloss || entries.every(({ body }) => body.every(isBlank)))) return undefined;
    const regularity = isGloss || !looksLikeNotes(entries, document) ? 1 : NOTES.regularity;
    return { ...matchEntries(entries), regularity, doubt: t('read-layout-bold-terms') };
  },
};

function looksLikeNotes(entries: Entry[], { lines }: Document): boolean {
  const headings = lines.filter((line) => line.heading && !isLetter(line)).length;
  const isShort = ({ opening = '', body }: Entry): boolean =>
    opening.length <= NOTES.maxLength && body.filter((line) => !isBlank(line)).length <= NOTES.maxFurtherLines;
  return (
    fractionOf(entries, isShort) < MIN_SHORT_FRACTION ||
    (headings >= NOTES.minHeadings && entries.length <= headings * NOTES.maxEntriesPerHeading)
  );
}

function entriesIn({ lines, markup }: Document): Entry[] {
  const title = titleOf(lines);
  const entries: Entry[] = [];
  let open: Entry | undefined;
  for (const line of lines) {
    const isNested = isPoint(line) && depthOf(line) > (open?.heads[0] ? depthOf(open.heads[0]) : Infinity);
    const entry = line.code || isNested ? undefined : entryAt(line, markup, title);
    if (entry) entries.push((open = entry));
    else if (line.heading || isDivider(line) || isLetter(line)) open = undefined;
    else open?.body.push(line);
  }
  return entries.filter(({ opening, body }) => opening || !body.every(isBlank));
}

const depthOf = (line: Line): number => (isPoint(line) ? (line.item ?? line.text.search(/\S/)) : -1);

function entryAt(line: Line, markup: boolean, title?: Line): Entry | undefined {
  if (line.heading) {
    const isTerm = line.heading === BOLD_LINE && !isLetter(line) && line !== title && fitsTerm(termOf(line));
    return isTerm ? { term: termOf(line), heads: [line], body: [] } : undefined;
  }
  const text = markup ? withoutMarker(line.text) : line.text;
  const bold = markup ? BOLD_OPENING.exec(text)?.[0].length : line.boldLength;
  if (!bold) return undefined;
  const aside = ASIDE.exec(text.slice(bold))?.[0] ?? '';
  const words = markup ? text.slice(0, bold).replace(/^[*_]+|[*_]{2,3}$|<\/?\w+>/g, '') : text.slice(0, bold);
  const term = withoutMarker(words)
    .trim()
    .replace(/ ?[:：.]$| [-–—=]$/, '');
  if (!fitsTerm(term)) return undefined;
  return { term: term + aside, heads: [line], opening: text.slice(bold + aside.length).replace(LINK, ''), body: [] };
}
