import { allDecks } from '../../collection/decks.ts';
import { command } from '../../core/command.ts';
import { isOverheard } from '../../core/invoke.ts';
import { Refusal } from '../../core/refusal.ts';
import { button } from '../../core/screen.ts';
import { quoted } from '../../core/words.ts';
import { titleOf } from '../../groups/copies.ts';
import { countCards, ownShares, shareDeck } from '../../groups/sharing.ts';
import { nameTheDeck, pickSharedDeck, sharedScreen } from '../../screens/groups/sharing.ts';
import { deleteShares } from '../../store/queries/shares.ts';
import { chosenDeck, DECK, pickDeck } from '../deck-argument.ts';

export const share = command({
  name: 'share',
  usage: 'DECK',
  help: 'Make a code that gives others their own copy of a deck',
  details: 'Its sub-decks, pictures and sounds go with it. Your progress does not.',
  examples: ['share General knowledge', 'share 1'],
  chats: 'any',
  menus: ['group'],
  args: { deck: DECK },
  async run(ctx, args) {
    if (!args.deck && isOverheard(ctx)) return nameTheDeck('share');
    const deck = await chosenDeck(ctx, args.deck);
    if (!deck) return pickDeck(ctx, 'share');
    const [title, cards] = [titleOf(deck), await countCards(ctx, deck)];
    if (cards === 0) throw new Refusal(`${quoted(title)} has no cards yet. Add some, then share it.`);
    const { code } = await shareDeck(ctx, deck);
    const url = ctx.privateLink(`get_${code}`);
    return sharedScreen({ title, cards, deck: deck.id, code, url }, ctx.message.chat.group !== undefined);
  },
});

export const unshare = command({
  name: 'unshare',
  usage: 'DECK',
  help: 'End a deck’s share code. Copies that others have stay theirs',
  examples: ['unshare General knowledge'],
  chats: 'any',
  args: { deck: DECK },
  async run(ctx, args) {
    if (!args.deck && isOverheard(ctx)) return nameTheDeck('unshare');
    const shared = new Set((await ownShares(ctx)).map((row) => row.deck));
    const deck = await chosenDeck(ctx, args.deck);
    if (!deck) return pickSharedDeck((await allDecks(ctx)).filter(({ id }) => shared.has(id)));
    const title = quoted(titleOf(deck));
    if (!shared.has(deck.id)) throw new Refusal(`${title} is not shared, so there is no code to end.`);
    await deleteShares(ctx.tx, { account: ctx.account.id, deck: deck.id });
    return {
      text: `${title} is no longer shared, and its code has ended. Copies that others have stay theirs.`,
      buttons: [!isOverheard(ctx) && [button('Back', 'resume')]],
      aside: true,
    };
  },
});
