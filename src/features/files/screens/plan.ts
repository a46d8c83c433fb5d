import type { ChangedField, Group, PlanSummary, Sample } from '../../../collection/import/summary.ts';
import { isolated } from '../../../lib/strings.ts';
import { lines, listed, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';

// Describes what an import would do, or has done. Backups and shared decks use these too.

const LISTED_NAME_LENGTH = 30;

const FIELD_NAMES: Record<ChangedField, Localizable> = {
  question: t('import-field-question'),
  remark: t('remark-import-field'),
  answer: t('import-field-answer'),
  kind: t('import-field-kind'),
  hint: t('import-field-hint'),
  options: t('import-field-options'),
  tags: t('import-field-tags'),
  'pictures or sounds': t('import-field-media'),
  deck: t('import-field-deck'),
};

export function sampleLine({ front, back, was, differs }: Sample): Localizable {
  const change =
    was === undefined
      ? differs && t('import-sample-differs', { fields: listed(differs.map((field) => FIELD_NAMES[field])) })
      : t('import-sample-was', { text: isolated(was) });
  return [`• ${isolated(front)} → ${isolated(back)}`, change && [' ', italic(change)]];
}

/** Names the deck or decks that the notes go into. */
export function destinationLabel({ deck, decks, deckCount }: PlanSummary): Localizable {
  if (deck !== undefined) {
    const count = deckCount - Number(decks.includes(deck));
    return deckCount > 1 ? t('import-deck-with-subdecks', { deck: quoted(deck), count }) : quoted(deck);
  }
  return listed([
    ...decks.map((name) => quoted(name, LISTED_NAME_LENGTH)),
    deckCount > decks.length && t('import-more-decks', { count: deckCount - decks.length }),
  ]);
}

/** The progress and media that come with the new cards. */
export function includesLine({ brings: { progress, pictures, sounds } }: PlanSummary): Localizable {
  const items = [
    progress && t('import-includes-progress'),
    pictures > 0 && t('import-includes-pictures', { count: pictures }),
    sounds > 0 && t('import-includes-sounds', { count: sounds }),
  ];
  return items.some(Boolean) && t('import-includes', { items: listed(items) });
}

export const changesNothing = ({ added, changed, advanced }: PlanSummary): boolean =>
  added.cards + changed.cards + advanced === 0;

const section = ({ cards, first }: Group, heading: Localizable): Localizable =>
  cards > 0 && lines(heading, ...first.map(sampleLine));

/** The cards that are new, those that change, and those whose change is held back, each with examples. */
export function changeSections(
  { added, changed, held }: Pick<PlanSummary, 'added' | 'changed' | 'held'>,
  source: 'file' | 'share' | 'backup',
): Localizable {
  const changedHeading = bold(t('import-count-changed', { count: changed.cards }));
  const heldHeading = bold(t('import-count-edited-here', { count: held.cards }));
  return paragraphs(
    section(added, bold(t('import-count-new', { count: added.cards }))),
    section(changed, t('import-section-changed', { heading: changedHeading })),
    section(held, t('import-section-edited-here', { heading: heldHeading, source })),
  );
}

/** What is new, changed and gone in an existing deck. */
export function describePlan(summary: PlanSummary, source: 'file' | 'share' = 'file'): Localizable {
  const { held, gone, unchanged, advanced } = summary;
  if (changesNothing(summary) && held.cards + gone.cards === 0) return t('import-identical', { count: unchanged });
  const goneHeading = bold(t('import-count-gone', { count: gone.cards, source }));
  return paragraphs(
    changeSections(summary, source),
    section(gone, t('import-section-gone', { heading: goneHeading, count: gone.cards })),
    lines(
      advanced > 0 &&
        t(source === 'file' ? 'import-advanced-from-file' : 'import-advanced-from-share', { count: advanced }),
      unchanged > 0 && t('import-unchanged', { count: unchanged }),
    ),
  );
}

/** Such as `2 new, 1 changed and 3 deleted`, or `undefined` if nothing was done. */
export function describeOutcome(
  summary: PlanSummary,
  { removeGone, overwrite }: { removeGone?: boolean; overwrite?: boolean },
): Localizable {
  const { added, advanced } = summary;
  const changed = summary.changed.cards + (overwrite ? summary.held.cards : 0);
  const deleted = removeGone ? summary.gone.cards : 0;
  const counts = [
    added.cards > 0 && t('import-count-new', { count: added.cards }),
    changed > 0 && t('import-count-changed', { count: changed }),
    deleted > 0 && t('import-count-deleted', { count: deleted }),
    advanced > 0 && t('import-count-advanced', { count: advanced }),
  ];
  return counts.some(Boolean) ? listed(counts) : undefined;
}
