import { cleanText } from '../../lib/notes/normalize.ts';
import { excerpt } from '../../lib/strings.ts';
import { formatPercent, listed, type Localizable, sentences, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Alternative, Guess, Overrides, ParsedFile, Source } from '../format.ts';
import { fractionOf } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { type Flaw, worstFlaw } from './flaws.ts';
import { type Basis, PROSE, type Reader, type Reading } from './reading.ts';

// The one place where readings are compared. A file goes in at once, waits in a preview, or is prose.

/** A reading scores its basis's weight, times its coverage and its regularity, less what its flaws cost. */
const WEIGHT: Record<Basis, number> = {
  declared: 10,
  confirmed: 1.5,
  marked: 1,
  structured: 0.88,
  arranged: 0.76,
  shaped: 0.6,
};
/** The part of its score that a reading loses when all its cards look wrong. A strong basis still shows where they are. */
const FLAW_COST: Record<Basis, number> = {
  declared: 0,
  confirmed: 0,
  marked: 0.2,
  structured: 0.3,
  arranged: 0.7,
  shaped: 0.7,
};
/** With this fraction of its cards looking wrong in one way, a reading is in doubt. */
const DOUBTFUL_FLAW = 0.5;
/** Below this coverage, the cards are only something that a set of notes contains. */
const MIN_COVERAGE: Record<Basis, number> = {
  declared: 0,
  confirmed: 0.3,
  marked: 0.3,
  structured: 0.55,
  arranged: 0.65,
  shaped: 0.7,
};
const MIN_REGULARITY = 0.5;
/** A reading accounts for all of a file from this coverage on. */
const WHOLE_COVERAGE = 0.9;
/** A rival that reaches this fraction of the best score leaves no clear winner. */
const CLOSE_RIVAL = 0.9;
/** A reading that scores less is not offered to the user. */
const MIN_SCORE_OFFERED = 0.02;
/** The same for a runner-up, as a fraction of the best score. */
const MIN_RUNNER_UP = 0.25;
/** Two readings that share this fraction of their questions are one to the user. */
const SAME_QUESTIONS = 0.8;
/** A file with a sample this large is long, so rivals that would hardly win are not looked for. */
const LONG_SAMPLE = 100;

const MAX_OFFERED = 2;
const CARDS_SHOWN = 2;
const SIDE_SHOWN = 80;

interface Judged extends Reading {
  score: number;
  isWhole: boolean;
  /** Set when it is common enough to put the reading in doubt. */
  flaw?: Flaw;
  /** The file is better taken for these cards than for prose. */
  isGood: boolean;
}

/** Asks each reader in turn, and stops at a reading that needs no rivals. */
export async function gatherReadings(readers: Reader[], source: Source): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const reader of readers) {
    readings.push(...(await reader.offer(source)));
    if (readings.some((reading) => needsNoRivals(reading, source.overrides))) break;
  }
  return readings;
}

function needsNoRivals({ name, evidence: { basis, coverage }, sample }: Reading, { reading }: Overrides): boolean {
  if (basis === 'declared') return true;
  if (reading !== undefined && reading !== name) return false;
  return basis === 'structured' && (coverage >= WHOLE_COVERAGE || sample.length >= LONG_SAMPLE);
}

/** In a long file, a reading on a basis that could not come close to one already found is not worth looking for. */
export function couldCompete(basis: Basis, found: Reading[], { reading }: Overrides): boolean {
  const long = reading === undefined ? found.filter(({ sample }) => sample.length >= LONG_SAMPLE).map(judge) : [];
  return !long.some(({ score, flaw, isWhole }) => isWhole && !flaw && score * CLOSE_RIVAL > WEIGHT[basis]);
}

function judge(reading: Reading): Judged {
  const { basis, coverage, regularity = 1, isWhole = coverage >= WHOLE_COVERAGE } = reading.evidence;
  // A format that says which side is which holds its cards as their author meant them, however odd.
  const worst = basis === 'declared' || basis === 'confirmed' ? undefined : worstFlaw(reading.sample);
  const flaw = worst && worst.fraction >= DOUBTFUL_FLAW ? worst : undefined;
  const hasCards = reading.sample.length > 0 || basis === 'declared';
  const cost = FLAW_COST[basis] * (worst?.fraction ?? 0);
  const score = hasCards ? WEIGHT[basis] * coverage * regularity * (1 - cost) : 0;
  const coversEnough = isWhole || (coverage >= MIN_COVERAGE[basis] && (!flaw || basis === 'marked'));
  return { ...reading, score, isWhole, flaw, isGood: hasCards && coversEnough && regularity >= MIN_REGULARITY };
}

/** Reads the file in the way that the user named, or else in the best. There must be a reading to choose. */
export function chooseReading(readings: Reading[], overrides: Overrides): ParsedFile {
  const prose = readings.find(({ name }) => name === PROSE);
  const judged = readings.filter((reading) => reading !== prose).map(judge);
  const ranked = judged.sort((a, b) => (prose ? Number(b.isGood) - Number(a.isGood) : 0) || b.score - a.score);
  const named = ranked.find(({ name }) => name === overrides.reading);
  const hasChoice = readings.some(({ evidence }) => evidence.basis !== 'declared');
  if (hasChoice && overrides.reading !== undefined && !named && prose?.name !== overrides.reading) {
    const names = listed([...new Set(readings.map(({ name }) => name))], 'or');
    throw new FileError(t('reading-unknown', { name: quote(overrides.reading), names }));
  }

  const best = named ?? ranked[0];
  // Whoever corrects a separator, the columns or a line is looking at cards.
  const wantsCards = (named ?? overrides.separator ?? overrides.columns ?? overrides.fixes) !== undefined;
  if (prose && (!best || overrides.reading === PROSE || (!best.isGood && !wantsCards))) return asProse(prose, ranked);
  if (!best) throw new Error('There was no reading to choose');
  return asCards(best, ranked, { isNamed: named !== undefined, prose });
}

function asProse(prose: Reading, ranked: Judged[]): ParsedFile {
  const passable = distinct(
    ranked.filter(({ score, flaw, isGood }) => isGood || (score >= MIN_SCORE_OFFERED && !flaw)),
  );
  const alternatives = passable.slice(0, MAX_OFFERED).map(alternativeOf);
  const guess: Guess = { about: 'reading', message: t('reading-as-notes'), doubtful: false, alternatives };
  return { ...prose.read(), guesses: alternatives.length > 0 ? [guess] : [] };
}

function asCards(
  best: Judged,
  ranked: Judged[],
  { isNamed, prose }: { isNamed: boolean; prose?: Reading },
): ParsedFile {
  const file = best.read();
  const offered = ranked
    .filter(({ score }) => score >= Math.max(MIN_SCORE_OFFERED, best.score * MIN_RUNNER_UP))
    // Beside a bank whose answers fit its options, cards that look wrong are no choice.
    .filter(({ flaw }) => !flaw || best.evidence.basis !== 'confirmed');
  const rivals = distinct([best, ...offered]).slice(1, 1 + MAX_OFFERED);
  const isClose = rivals.some(({ score, isGood }) => isGood && score >= best.score * CLOSE_RIVAL);
  // Lines that are reported one by one already say what was left out.
  const isPartial = !best.isWhole && best.sample.length > 0 && file.problems.every(({ minor }) => minor);
  const doubts: Localizable[] = [
    best.evidence.doubt,
    best.flaw?.message,
    isPartial && t('reading-partial', { share: formatPercent(best.evidence.coverage) }),
    isClose && !isNamed && t('reading-close'),
  ].filter(Boolean);
  if (doubts.length === 0 && rivals.length === 0 && !isNamed) return file;

  const mayBeProse = prose && (doubts.length > 0 || isNamed || !best.isWhole);
  const guess: Guess = {
    about: 'reading',
    message: doubts.length > 0 ? sentences(...doubts) : t('reading-chosen', { reading: best.label }),
    doubtful: doubts.length > 0,
    alternatives: [...rivals, ...(mayBeProse ? [prose] : [])].map(alternativeOf),
  };
  return { ...file, guesses: [guess, ...file.guesses] };
}

/** Leaves out each reading that asks much the same questions as one before it. */
function distinct(readings: Judged[]): Judged[] {
  const asksTheSame = (a: Reading, b: Reading): boolean => {
    const fronts = new Set(a.sample.map(({ front }) => front.trim()));
    const shared = fractionOf(b.sample, ({ front }) => fronts.has(front.trim())) * b.sample.length;
    return shared >= Math.max(a.sample.length, b.sample.length) * SAME_QUESTIONS;
  };
  return readings.filter((reading, at) => !readings.slice(0, at).some((other) => asksTheSame(other, reading)));
}

function alternativeOf({ name, label, sample }: Reading): Alternative {
  const shown = (side: string): string => excerpt(cleanText(side), SIDE_SHOWN);
  const cards = sample.slice(0, CARDS_SHOWN).map(({ front, back }) => ({ front: shown(front), back: shown(back) }));
  return { label, value: name, cards };
}
