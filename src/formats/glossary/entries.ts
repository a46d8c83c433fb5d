import { headingText, isBlank, isPoint, type Line, textOfLines } from '../document/document.ts';
import type { PatternMatch } from '../document/pattern-match.ts';
import { fractionOf, noteAt } from '../parse-result.ts';
import { countWords, endsSentence, withoutMarker } from '../text/lines.ts';

/** A term with its definition. */
export interface Entry {
  term: string;
  /** The term's line, and those of its synonyms. */
  heads: Line[];
  /** The start of the definition, where it shares the term's line. */
  opening?: string;
  body: Line[];
}

const TERM = { maxWords: 8, maxLength: 80 };
/** Fewer terms than this may be in alphabetical order by chance. Some are always out of place. */
const ALPHABETICAL = { minTerms: 8, minFraction: 0.8 };
const GLOSSARY_TITLE =
  /gloss?[aá]r|glossaire|lexi(?:que|kon|con)|vocabular|key terms|terminolog|\bdefinitions\b|definiciones|begriffe|глоссарий|словарь|термины|术语|術語|名词解释|用語|용어/i;
const TITLE_LINES = 3;
/** A line that was wrapped by hand or by an editor is at least this long. */
const MIN_WRAPPED_LENGTH = 30;
const byAlphabet = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true }).compare;

/** Chinese and Japanese say as much in a third of the characters. */
export const widthOf = (text: string): number => text.length + 2 * (text.match(/[\u3040-\u9fff]/g)?.length ?? 0);

export const fitsTerm = (text: string): boolean =>
  text.length <= TERM.maxLength &&
  widthOf(text) <= TERM.maxLength &&
  countWords(text) <= TERM.maxWords &&
  /[^\s\d.)]/.test(text);

/** A line's words as a term: without its number, its bold marks or a colon or dash after it. */
export const termOf = (line: Line): string =>
  withoutMarker(headingText(line))
    .replace(/^\*\*([^*]+)\*\*(?=[:：]?$)/, '$1')
    .replace(/(?<=.)(?: ?[:：–—]| -)$/, '');

/** The letter over a part of a glossary. */
export const isLetter = (line: Line): boolean => /^[#*_\s[(–—-]{0,10}\p{Lu}[*_\s\]).:–—-]{0,6}$/u.test(line.text);

/** The line near the top that calls the document a glossary. */
export function titleOf(lines: Line[]): Line | undefined {
  const top = lines.filter((line) => !isBlank(line)).slice(0, TITLE_LINES);
  return top.find(({ text }) => fitsTerm(text) && GLOSSARY_TITLE.test(text) && !endsSentence(text));
}

/** Whether it is plainly a glossary and not notes: it calls itself one, or its terms are in alphabetical order. */
export function isGlossary(terms: string[], lines: Line[]): boolean {
  if (titleOf(lines)) return true;
  // Terms are often sorted by their first letter alone.
  const initials = terms.map((term) => /\p{L}/u.exec(term)?.[0] ?? '');
  const steps = initials.slice(1).map((initial, at) => byAlphabet(initials[at] ?? '', initial));
  const changes = steps.filter((step) => step !== 0);
  return (
    changes.length + 1 >= ALPHABETICAL.minTerms && fractionOf(changes, (step) => step < 0) >= ALPHABETICAL.minFraction
  );
}

/** Joins the lines that only wrapped. A lone bullet is no part of a definition. */
export function definitionOf({ opening, body }: Entry): string {
  const below = textOfLines(body);
  const points = body.filter(isPoint).length;
  const text = [opening, points === 1 && !opening ? withoutMarker(below) : below].filter(Boolean).join('\n');
  if (body.some(({ code }) => code)) return text;
  const parts = text.split('\n').map((line, at, lines) => {
    const above = lines[at - 1] ?? '';
    const isOpen = above.length >= MIN_WRAPPED_LENGTH && !/[.!?:;。]$/.test(above);
    const wraps = above !== '' && /^\s*[\p{L}("]/u.test(line) && (isOpen || /^\s*\p{Ll}/u.test(line));
    return at === 0 ? line : wraps ? ` ${line.trimStart()}` : `\n${line}`;
  });
  return parts.join('');
}

export function matchEntries(entries: Entry[]): PatternMatch {
  const notes = entries.map((entry) => noteAt(entry.heads[0]?.number ?? 0, entry.term, definitionOf(entry)));
  return { notes, usedLines: new Set(entries.flatMap(({ heads, body }) => heads.concat(body))), proseExpected: false };
}
