import type { Document } from '../document/document.ts';
import { classified, type Entry, partOf } from './entries.ts';

const DEFINITION = /^ {0,3}\[([^[\]]{1,40})\]: +<?https?:/;
const REFERENCE = String.raw`\[[^[\]]{1,100}\]\[([^[\]]{1,40})\]`;
const CITATION = new RegExp(String.raw`(?<!\w)\(${REFERENCE}(?:[,;] ?${REFERENCE}){0,9}\)$`);

/**
 * Drops the sources that end a line of Markdown, as in `Lima ([Atlas][1])`, and the lines that give their addresses.
 * Where the file defines no such link, the brackets are text.
 */
export function withoutCitations(entries: Entry[], { lines, markup }: Document): Entry[] {
  const defined = new Set(markup ? lines.flatMap(({ text }) => DEFINITION.exec(text)?.[1] ?? []) : []);
  if (defined.size === 0) return entries;
  return entries.flatMap((entry) => {
    if (entry.line.code) return [entry];
    if (DEFINITION.test(entry.text)) return [];
    const citation = CITATION.exec(entry.text);
    if (!citation || !defined.has(citation[1] ?? '')) return [entry];
    const rest = partOf(entry, 0, citation.index);
    return rest.text === '' ? [] : [classified(rest)];
  });
}
