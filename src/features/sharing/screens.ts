import type { Deck } from '../../collection/decks.ts';
import type { PlanSummary } from '../../collection/import/index.ts';
import type { Confirmation } from '../../engine/forms.ts';
import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { excerpt } from '../../lib/strings.ts';
import { button } from '../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { bold, code, link } from '../../protocol/text.ts';
import { counted, quoted } from '../../protocol/words.ts';
import { changesNothing, describePlan, sampleLine } from '../files/screens/plan.ts';

const SOURCE = 'share';
const MAX_OFFERED = 8;

export interface Shared {
  title: string;
  cards: number;
  deck: number;
  code: string;
  url?: string;
}

export function sharedScreen(shared: Shared, inGroup: boolean): Screen {
  const { title, cards, url } = shared;
  const command = `get ${shared.code}`;
  const about = bold(`📚 ${quoted(title)} · ${counted(cards, 'card')}`);
  if (inGroup) {
    return {
      text: lines(about, ['Tap below for your own copy, or send me ', code(`/${command}`)]),
      buttons: [[{ label: 'Get this deck', command, tone: 'primary', scope: 'anyone' }]],
      public: true,
    };
  }
  return {
    text: paragraphs(
      lines(about, 'For a copy of their own, a friend sends me:', code(`/${command}`)),
      url !== undefined && lines('On Telegram they can just tap:', link(url, url)),
      'Your progress stays private. When you change the deck, the same code brings their copy up to date.',
    ),
    buttons: [[button('Stop sharing', `unshare id:${shared.deck}`), button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}

/** In a group that sees every reply, where no deck may be offered. */
export const nameTheDeck = (word: string): Screen => ({
  ok: false,
  text: ['Which deck? Give its name, such as ', code(`/${word} General knowledge`)],
  keepsPreviousButtons: true,
});

export function pickSharedDeck(decks: Deck[]): Screen {
  if (decks.length === 0) throw new Refusal('You are not sharing any deck. /share makes a code for one.');
  const choices = decks.slice(0, MAX_OFFERED).map(({ id, name }) => button(excerpt(name, 30), `unshare id:${id}`));
  return {
    text: lines(
      'Stop sharing which deck?',
      decks.length > MAX_OFFERED && ['For the others, send ', code('/unshare DECK')],
    ),
    buttons: [...chunks(choices, 2), [button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}

export const unknownShare = (): Refusal =>
  new Refusal('No deck is shared under that code. Check it, or ask its owner to share the deck again.');

export function copiedScreen(copy: Deck, { added }: PlanSummary): Screen {
  return {
    text: paragraphs(
      `${quoted(copy.name)} is yours: ${counted(added.cards, 'card')}, with your own progress.`,
      lines(...added.first.map(sampleLine)),
      'Use the same code again for any changes that its owner makes.',
    ),
    buttons: [
      [button('Study', `study id:${copy.id}`, 'primary'), button('Open', `open id:${copy.id}`), button('Undo', 'undo')],
    ],
  };
}

export const isUpToDate = (summary: PlanSummary): boolean =>
  changesNothing(summary) && summary.held.cards + summary.gone.cards === 0;

export function upToDateScreen(copy: Deck, notice: Localizable, changed: boolean): Screen {
  const buttons = [button('Study', `study id:${copy.id}`, 'primary'), button('Open', `open id:${copy.id}`)];
  return { text: notice, buttons: [[...buttons, changed && button('Undo', 'undo')]] };
}

export function updateQuestion(copy: Deck, summary: PlanSummary): Confirmation {
  const { held, gone } = summary;
  return {
    text: paragraphs(bold(`Update ${quoted(copy.name)}?`), describePlan(summary, SOURCE)),
    buttons: [
      [button('Confirm', 'confirm', 'primary'), button('Cancel', 'cancel')],
      gone.cards > 0 && [button(`Also delete the ${counted(gone.cards, 'card')} gone`, 'confirm delete')],
      held.cards > 0 && [button('Also replace my edits', 'confirm replace')],
    ],
  };
}
