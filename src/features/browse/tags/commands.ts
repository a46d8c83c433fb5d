import { z } from 'zod';
import { checkTagName } from '../../../collection/check-note.ts';
import { existingTag } from '../../../collection/tag-names.ts';
import { allTags, removeAllTags, removeTags, renameTag } from '../../../collection/tags.ts';
import type { Argument } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import { type Command, command } from '../../../engine/command.ts';
import { ask, askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { goTo } from '../../../engine/navigate.ts';
import { caseKey } from '../../../lib/notes/fold.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { counted, quoted } from '../../../protocol/words.ts';
import { showCards } from '../cards/view.ts';
import { openTag, tagList } from '../lists.ts';
import { WORDS } from '../search-terms.ts';
import { sortArgument, sortChoices } from '../sorting.ts';
import { selectTags, showTags } from './view.ts';

const TAG = {
  type: z.string().min(1),
  help: 'The tag’s number in the list, or its name',
  take: 'rest',
} satisfies Argument;

/** In the list of a tag's cards, buttons name that tag as `this`, since a form cannot carry a long name. */
const THIS = 'this';

const tags = command({
  name: 'tags',
  help: 'List your tags, across decks',
  examples: ['tags'],
  views: ['decks', 'cards', 'tags'],
  run: (ctx) => showTags(ctx),
});

const open = command({
  name: 'open',
  aliases: ['select', 'show'],
  variant: 'tag',
  usage: 'N',
  help: 'List a tag’s cards from every deck',
  examples: ['open 1'],
  views: ['tags'],
  args: { deck: TAG },
  async run(ctx, { deck: text }) {
    if (/^id:\d+$/.test(text)) return runLine(ctx, `cd ${text}`);
    const [tag, another] = await selectTags(ctx, text);
    if (another) throw new Refusal('I can open one tag at a time. Give one number, such as 2.');
    return showCards(ctx, { tag: tag.name });
  },
});

const rename = command({
  name: 'edit',
  aliases: ['rename', 'edittag'],
  variant: 'tag',
  usage: 'N n/NAME',
  help: 'Rename a tag on all its cards',
  examples: ['edit 1 n/Painting'],
  views: ['tags'],
  elsewhere: ['edittag'],
  args: { card: TAG, name: { type: z.string().optional(), help: 'The new name', prefixes: ['n/'] } },
  async run(ctx, args) {
    const [, which = args.card, trailing] = /^(\d+)\s+(\D.*)$/s.exec(args.card) ?? [];
    const open = which === THIS ? openTag(ctx) : undefined;
    const [tag, another] = await selectTags(ctx, open === undefined ? which : `t/${open}`);
    if (another) throw new Refusal('I can rename one tag at a time. Give one number, such as: edit 2 n/verbs');
    const name = (args.name ?? trailing)?.replace(/\s+/g, ' ');
    if (name === undefined) {
      if (encodeURIComponent(which).length > 40) throw new Refusal('Give the new name too, such as: edit 2 n/verbs');
      const fields = [{ name: 'name', label: 'What shall I call the tag?', value: tag.name, required: true }];
      return ask(ctx, { title: 'Rename the tag', fields, values: { card: which } });
    }
    if (!name) throw new Refusal('A tag needs a name, such as: edit 2 n/verbs');
    checkTagName(name);
    const taken = caseKey(name) === tag.key ? undefined : await existingTag(ctx, name);
    if (taken) throw new Refusal(`You already have a tag ${quoted(taken)}. Choose another name.`);
    await renameTag(ctx, tag, name);
    if (open !== undefined) await showCards(ctx, { tag: name });
    const change = `the tag ${quoted(tag.name)} to ${quoted(name)}`;
    return changed(ctx, `renaming ${change}`, `Renamed ${change}.`);
  },
});

const remove = command({
  name: 'delete',
  aliases: ['deltag'],
  variant: 'tag',
  usage: 'NS',
  help: 'Take tags off all their cards. The cards stay',
  examples: ['delete 1'],
  views: ['tags'],
  elsewhere: ['deltag'],
  args: { numbers: TAG },
  async run(ctx, { numbers }) {
    const open = numbers === THIS ? openTag(ctx) : undefined;
    const chosen = await selectTags(ctx, open === undefined ? numbers : `t/${open}`);
    await removeTags(ctx, chosen);
    if (ctx.view.name !== 'tags') tagList.set(ctx, undefined);
    await goTo(ctx, 'tags');
    const what = chosen.length === 1 ? `the tag ${quoted(chosen[0].name)}` : counted(chosen.length, 'tag');
    return changed(ctx, `removing ${what}`, `Removed ${what}. The cards are still there.`);
  },
});

const find = command({
  name: 'find',
  aliases: ['search'],
  variant: 'tag',
  usage: 'WORDS',
  help: 'Search the names of your tags',
  examples: ['find geo'],
  views: ['tags'],
  args: { words: WORDS },
  run: (ctx, { words }) => showTags(ctx, words),
});

const list = command({
  name: 'list',
  variant: 'tag',
  help: 'List all your tags again',
  examples: ['list'],
  views: ['tags'],
  run: (ctx) => showTags(ctx),
});

const ORDERS = { name: 'A to Z', cards: 'Most cards' };

const sort = command({
  name: 'sort',
  variant: 'tag',
  usage: 'name|cards',
  help: 'Put your tags in another order',
  examples: ['sort cards'],
  views: ['tags'],
  args: { order: sortArgument(ORDERS) },
  run: (ctx, { order }) => (order ? showTags(ctx, tagList.get(ctx)?.search, order) : sortChoices(ctx, ORDERS)),
});

const clear = command({
  name: 'clear',
  variant: 'tag',
  help: 'Take every tag off its cards, asking first. The cards stay',
  examples: ['clear'],
  views: ['tags'],
  async run(ctx) {
    const { length } = await allTags(ctx);
    if (length === 0) throw new Refusal('You have no tags to remove.', { redraw: true });
    const what = length === 1 ? 'your one tag' : `all ${counted(length, 'tag')}`;
    if (ctx.confirmed === undefined)
      return askToConfirm(ctx, { text: `Remove ${what}? The cards stay, and you can undo this.` });
    await removeAllTags(ctx);
    tagList.set(ctx, undefined);
    return changed(ctx, `removing ${what}`, `Removed ${what}. The cards are still there.`);
  },
});

export const tagCommands: Command[] = [tags, open, rename, remove, find, sort, list, clear];
