import type { Group, PlanSummary, Sample } from '../../../collection/import/summary.ts';
import { isolated } from '../../../lib/strings.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { counted, formatNumber, listed, quoted } from '../../../protocol/words.ts';

// What an import would do, or has done, in words.

export function sampleLine({ front, back, was, differs }: Sample): Localizable {
  const change = was === undefined ? differs && `new ${listed(differs)}` : `was: ${isolated(was)}`;
  return [`• ${isolated(front)} → ${isolated(back)}`, change && [' ', italic(`(${change})`)]];
}

export function placeOf({ deck, decks, deckCount }: PlanSummary): string {
  if (deck !== undefined) {
    const below = deckCount - Number(decks.includes(deck));
    return deckCount > 1 ? `${quoted(deck)} (${counted(below, 'sub-deck')})` : quoted(deck);
  }
  const more = deckCount > decks.length ? [counted(deckCount - decks.length, 'more deck')] : [];
  return listed([...decks.map((name) => quoted(name, 30)), ...more]);
}

export function bringsLine({ brings: { progress, pictures, sounds } }: PlanSummary): Localizable {
  const things = [
    progress && 'progress',
    pictures > 0 && counted(pictures, 'picture'),
    sounds > 0 && counted(sounds, 'sound'),
  ];
  return things.some(Boolean) && `With ${listed(things.filter((thing) => thing !== false))}.`;
}

export const changesNothing = ({ added, changed, advanced }: PlanSummary): boolean =>
  added.cards + changed.cards + advanced === 0;

export function section({ cards, first }: Group, heading: string, remark = ''): Localizable {
  return cards > 0 && lines([bold(`${formatNumber(cards)} ${heading}`), remark], ...first.map(sampleLine));
}

/** What is new, changed and gone in a deck that is there already. `source` is such as "the file". */
export function describePlan(summary: PlanSummary, source = 'the file'): Localizable {
  const { added, changed, held, gone, unchanged, advanced } = summary;
  const identical = changesNothing(summary) && held.cards + gone.cards === 0;
  if (identical)
    return `Nothing has changed: you already have ${unchanged === 1 ? 'its card' : `all ${counted(unchanged, 'card')}`}.`;
  return paragraphs(
    section(added, 'new'),
    section(changed, 'changed', ', with progress kept'),
    section(held, 'edited here since', `. Your version stays. In ${source}:`),
    section(gone, `gone from ${source}`, `. ${gone.cards === 1 ? 'It stays' : 'They stay'} unless you say otherwise.`),
    lines(
      advanced > 0 && `${counted(advanced, 'card')} will take the later progress in ${source}.`,
      unchanged > 0 && `${formatNumber(unchanged)} unchanged.`,
    ),
  );
}

/** Such as `2 new, 1 changed and 3 deleted`. Empty if nothing was done. */
export function describeOutcome(summary: PlanSummary, done: { removeGone?: boolean; overwrite?: boolean }): string {
  const counts = {
    new: summary.added.cards,
    changed: summary.changed.cards + (done.overwrite ? summary.held.cards : 0),
    deleted: done.removeGone ? summary.gone.cards : 0,
    'with later progress': summary.advanced,
  };
  return listed(Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${formatNumber(count)} ${what}` : [])));
}
