import type { Deck } from '../../collection/decks.ts';
import type { PlanSummary } from '../../collection/import/index.ts';
import type { Confirmation } from '../../engine/forms.ts';
import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { excerpt } from '../../lib/strings.ts';
import { button } from '../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { bold, code, link } from '../../protocol/text.ts';
import { changesNothing, describePlan, sampleLine } from '../files/screens/plan.ts';

const MAX_OFFERED = 8;
const MAX_LABEL_LENGTH = 30;

export interface ShareDetails {
  title: string;
  cards: number;
  deck: number;
  code: string;
  url?: string;
}

export function sharedScreen(shared: ShareDetails, inGroup: boolean): Screen {
  const { title, cards, url } = shared;
  const command = `get ${shared.code}`;
  const about = bold(['📚 ', quoted(title), ' · ', t('count-cards', { count: cards })]);
  if (inGroup) {
    return {
      text: lines(about, t('share-group-invitation', { command: code(`/${command}`) })),
      buttons: [[{ label: t('share-button-get'), command, tone: 'primary', scope: 'anyone' }]],
      public: true,
    };
  }
  return {
    text: paragraphs(
      lines(about, t('share-friend-sends'), code(`/${command}`)),
      url !== undefined && lines(t('share-friend-taps'), link(url, url)),
      t('share-progress-private'),
    ),
    buttons: [[button(t('share-button-unshare'), `unshare id:${shared.deck}`), button(t('button-back'), 'resume')]],
    keepsPreviousButtons: true,
  };
}

/** Takes the place of a deck picker in a group that sees every reply, where deck names must stay private. */
export const askForDeckName = (word: string, sampleDeck: string): Screen => ({
  ok: false,
  text: t('share-which-deck', { command: code(`/${word} ${sampleDeck}`) }),
  keepsPreviousButtons: true,
});

export function pickSharedDeck(decks: Deck[]): Screen {
  if (decks.length === 0) throw new Refusal(t('share-none'));
  const choices = decks
    .slice(0, MAX_OFFERED)
    .map(({ id, name }) => button(excerpt(name, MAX_LABEL_LENGTH), `unshare id:${id}`));
  return {
    text: lines(
      t('share-unshare-which'),
      decks.length > MAX_OFFERED && t('share-unshare-others', { command: code('/unshare DECK') }),
    ),
    buttons: [...chunks(choices, 2), [button(t('button-back'), 'resume')]],
    keepsPreviousButtons: true,
  };
}

export const unknownShare = (): Refusal => new Refusal(t('share-unknown-code'));

export function copiedScreen(copy: Deck, { added }: PlanSummary): Screen {
  return {
    text: paragraphs(
      t('share-copied', { deck: quoted(copy.name), count: added.cards }),
      lines(...added.first.map(sampleLine)),
      t('share-how-to-update'),
    ),
    buttons: [
      [
        button(t('button-study'), `study id:${copy.id}`, 'primary'),
        button(t('button-open'), `open id:${copy.id}`),
        button(t('button-undo'), 'undo'),
      ],
    ],
  };
}

export const isUpToDate = (summary: PlanSummary): boolean =>
  changesNothing(summary) && summary.held.cards + summary.gone.cards === 0;

export function upToDateScreen(copy: Deck, notice: Localizable, changed: boolean): Screen {
  const buttons = [
    button(t('button-study'), `study id:${copy.id}`, 'primary'),
    button(t('button-open'), `open id:${copy.id}`),
  ];
  return { text: notice, buttons: [[...buttons, changed && button(t('button-undo'), 'undo')]] };
}

export function updateQuestion(copy: Deck, summary: PlanSummary): Confirmation {
  const { held, gone } = summary;
  return {
    text: paragraphs(bold(t('share-update-question', { deck: quoted(copy.name) })), describePlan(summary, 'share')),
    buttons: [
      [button(t('button-confirm'), 'confirm', 'primary'), button(t('button-cancel'), 'cancel')],
      gone.cards > 0 && [button(t('share-button-delete-gone', { count: gone.cards }), 'confirm delete')],
      held.cards > 0 && [button(t('share-button-replace-edits'), 'confirm replace')],
    ],
  };
}
