import { t } from '../../protocol/phrase.ts';
import { BOLD_LINE, isBlank, isDivider, isPoint, type Line } from '../document/document.ts';
import type { Pattern } from '../document/pattern-match.ts';
import { fractionOf } from '../parse-result.ts';
import { isQuestion, withoutMarker } from '../text/lines.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import {
  definitionOf,
  type Entry,
  fitsTerm,
  isGlossary,
  isLetter,
  matchEntries,
  termOf,
  titleOf,
  widthOf,
} from './entries.ts';

const MIN_ENTRIES = 4;
/** With this many entries, the shape is no chance. */
const MANY_ENTRIES = 10;
const MIN_FITTING_FRACTION = 0.8;
const MAX_OTHER_FRACTION = 0.3;
const CLEARLY_MORE = 1.1;
/** More terms in a row are a list, and not one term's synonyms. */
const MAX_SYNONYMS = 6;
/** A definition is one short paragraph. A plain glossary, or an indented one, may say more of a term than that. */
const DEFINITION = { maxLength: 600, maxLengthInGlossary: 3000 };

/** Says whether a line is a term, given the line above it. */
type Sign = (line: Line, above: Line | undefined) => boolean;

const isSetIn = (line: Line): boolean => isPoint(line) || /^\s/.test(line.text);
const readsAsTerm = (line: Line): boolean => fitsTerm(termOf(line)) && !/[.,;!。，]["”)]?$/.test(line.text.trimEnd());
const endsDefinition = (line: Line | undefined): boolean =>
  isBlank(line) || !!line?.heading || /[.!?。)"”]$/.test(line?.text.trimEnd() ?? '');

/** What sets the terms apart, the surest first. Each is tried on the whole document. */
const SIGNS: Sign[] = [
  (line) => !isSetIn(line),
  (line) => line.heading === BOLD_LINE,
  (line, above) => (isBlank(above) || !!above?.heading) && readsAsTerm(line),
  (line, above) => readsAsTerm(line) && endsDefinition(above),
];

/** A term on a line of its own, above its definition. */
export const termLines: Pattern = {
  name: 'glossary',
  label: t('reading-label-term-lines'),
  basis: 'arranged',
  match({ lines }) {
    const title = titleOf(lines);
    const content = lines.map((line) => (line === title ? { ...line, heading: 1 } : line));
    const candidates = [...SIGNS, inTurn()].map((sign) => entriesBy(sign, content));
    const scored = candidates.map((entries) => {
      const isGloss =
        entries.length >= MIN_ENTRIES &&
        isGlossary(
          entries.map(({ term }) => term),
          lines,
        );
      const fitting = entries.filter((entry) => fits(entry, isGloss)).length;
      const regularity = fitting / entries.length;
      return { entries, isGloss, regularity, score: regularity >= MIN_FITTING_FRACTION ? fitting * regularity : 0 };
    });
    // Indentation leaves no doubt. Any other sign stands unless a later one finds clearly more.
    const best = scored.reduce((chosen, other) =>
      other.score > chosen.score * CLEARLY_MORE &&
      (chosen !== scored[0] || chosen.entries.length < 2 || chosen.score === 0)
        ? other
        : chosen,
    );
    const { entries, isGloss, regularity, score } = best;
    if (score === 0 || entries.length < MIN_ENTRIES || !holdsTerms(entries)) return undefined;
    const basis = isGloss || entries.length >= MANY_ENTRIES ? 'arranged' : 'shaped';
    return { ...matchEntries(entries), basis, regularity, doubt: t('read-layout-term-lines') };
  },
};

/** Every other line, from each heading on. A line that is no term goes on with the definition above. */
function inTurn(): Sign {
  let last: Line | undefined;
  let awaitsDefinition = false;
  return (line, above) => {
    if (above?.heading && above !== last) awaitsDefinition = false;
    last = line;
    return (awaitsDefinition = !awaitsDefinition && readsAsTerm(line));
  };
}

function entriesBy(isTerm: Sign, lines: Line[]): Entry[] {
  const entries: Entry[] = [];
  let open: Entry | undefined;
  for (const [at, line] of lines.entries()) {
    if ((line.heading ?? BOLD_LINE) < BOLD_LINE || isDivider(line) || isLetter(line)) open = undefined;
    else if (isBlank(line) || line.code || !isTerm(line, lines[at - 1])) open?.body.push(line);
    else if (open?.body.length === 0 && open.heads.length < MAX_SYNONYMS && !open.heads[0]?.heading)
      open.heads.push(line);
    else entries.push((open = { term: '', heads: [line], body: [] }));
  }
  // A title has nothing below it but the first term.
  const defined = entries.filter(({ body }, at) => at > 0 || !body.every(isBlank));
  return defined.map((entry) => ({ ...entry, term: entry.heads.map(termOf).join(', ') }));
}

function fits(entry: Entry, isGloss: boolean): boolean {
  const { heads, body } = entry;
  const length = body.reduce((sum, { text }) => sum + widthOf(text.trim()), 0);
  if (!heads.every((line) => fitsTerm(termOf(line))) || length <= widthOf(heads[0]?.text ?? '')) return false;
  const isIndented = body.every((line) => isBlank(line) || (/^\s/.test(line.text) && !isPoint(line)));
  if (isGloss || isIndented) return length <= DEFINITION.maxLengthInGlossary;
  return length <= DEFINITION.maxLength && !definitionOf(entry).includes('\n');
}

/** Questions, lines that are whole cards, and labels such as “Rule 4” are for other patterns. */
function holdsTerms(entries: Entry[]): boolean {
  const terms = entries.map(({ term }) => term);
  const isOther = (term: string): unknown => isQuestion(term) || splitAtAnySeparator(withoutMarker(term), false);
  return (
    fractionOf(terms, isOther) < MAX_OTHER_FRACTION &&
    new Set(terms.map((term) => term.replace(/\d/g, ''))).size >= terms.length * MIN_FITTING_FRACTION
  );
}
