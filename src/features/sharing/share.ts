import { allDecks } from '../../collection/decks.ts';
import { sampleDeckName } from '../../collection/sample-deck.ts';
import { command } from '../../engine/command.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { button } from '../../protocol/actions.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { DECK, namedOrOpenDeck, pickDeck } from '../browse/deck-argument.ts';
import { titleOf } from './copies.ts';
import { deleteShares } from './queries.ts';
import { askForDeckName, pickSharedDeck, sharedScreen } from './screens.ts';
import { countCards, ownShares, shareDeck } from './shares.ts';

export const share = command({
  name: 'share',
  usage: 'DECK',
  help: t('share-help'),
  details: t('share-details'),
  examples: ['share General knowledge', 'share 1'],
  chats: 'any',
  menus: ['group'],
  args: { deck: DECK },
  async run(ctx, args) {
    if (!args.deck && repliesArePublic(ctx)) return askForDeckName('share', sampleDeckName(ctx.language));
    const deck = await namedOrOpenDeck(ctx, args.deck);
    if (!deck) return pickDeck(ctx, 'share');
    const [title, cards] = [titleOf(deck), await countCards(ctx, deck)];
    if (cards === 0) throw new Refusal(t('share-deck-empty', { deck: quoted(title) }));
    const { code } = await shareDeck(ctx, deck);
    const url = ctx.privateLink(`get_${code}`);
    return sharedScreen({ title, cards, deck: deck.id, code, url }, ctx.message.chat.group !== undefined);
  },
});

export const unshare = command({
  name: 'unshare',
  usage: 'DECK',
  help: t('share-unshare-help'),
  examples: ['unshare General knowledge'],
  chats: 'any',
  args: { deck: DECK },
  async run(ctx, args) {
    if (!args.deck && repliesArePublic(ctx)) return askForDeckName('unshare', sampleDeckName(ctx.language));
    const shared = new Set((await ownShares(ctx)).map((row) => row.deck));
    const deck = await namedOrOpenDeck(ctx, args.deck);
    if (!deck) return pickSharedDeck((await allDecks(ctx)).filter(({ id }) => shared.has(id)));
    const title = quoted(titleOf(deck));
    if (!shared.has(deck.id)) throw new Refusal(t('share-not-shared', { deck: title }));
    await deleteShares(ctx.tx, { account: ctx.account.id, deck: deck.id });
    return {
      text: t('share-ended', { deck: title }),
      buttons: [!repliesArePublic(ctx) && [button(t('button-back'), 'resume')]],
      keepsPreviousButtons: true,
    };
  },
});
