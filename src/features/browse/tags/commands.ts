import * as z from 'zod';
import { checkTagName } from '../../../collection/check-note.ts';
import { existingTag } from '../../../collection/tag-names.ts';
import { allTags, removeAllTags, removeTags, renameTag } from '../../../collection/tags.ts';
import type { Argument } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import { type Command, command } from '../../../engine/command.ts';
import { ask, askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { goTo } from '../../../engine/navigate.ts';
import { caseKey } from '../../../lib/notes/normalize.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { showCards } from '../cards/view.ts';
import { openTag, tagList } from '../lists.ts';
import { SEARCH_WORDS } from '../search-terms.ts';
import { sortArgument, sortChoices } from '../sorting.ts';
import { selectTags, showTags } from './view.ts';

const TAG = {
  type: z.string().min(1),
  help: t('tag-argument'),
  take: 'rest',
} satisfies Argument;

/** In the list of a tag's cards, buttons name that tag as `this`, since a form cannot carry a long name. */
const THIS = 'this';

/** The longest reference to a tag, URL-encoded, that fits in the 64 bytes of a form's data. */
const MAX_TAG_IN_FORM = 40;

const tags = command({
  name: 'tags',
  help: t('tag-tags-help'),
  examples: ['tags'],
  views: ['decks', 'cards', 'tags'],
  run: (ctx) => showTags(ctx),
});

const open = command({
  name: 'open',
  aliases: ['select', 'show'],
  variant: 'tag',
  usage: 'N',
  help: t('tag-open-help'),
  examples: ['open 1'],
  views: ['tags'],
  args: { deck: TAG },
  async run(ctx, { deck: text }) {
    if (/^id:\d+$/.test(text)) return runLine(ctx, `cd ${text}`);
    const [tag, another] = await selectTags(ctx, text);
    if (another) throw new Refusal(t('tag-open-only-one'));
    return showCards(ctx, { tag: tag.name });
  },
});

const rename = command({
  name: 'edit',
  aliases: ['rename', 'edittag'],
  variant: 'tag',
  usage: 'N n/NAME',
  help: t('tag-rename-help'),
  examples: ['edit 1 n/Painting'],
  views: ['tags'],
  elsewhere: ['edittag'],
  args: { card: TAG, name: { type: z.string().optional(), help: t('tag-new-name-argument'), prefixes: ['n/'] } },
  async run(ctx, args) {
    const [, which = args.card, trailing] = /^(\d+)\s+(\D.*)$/s.exec(args.card) ?? [];
    const open = which === THIS ? openTag(ctx) : undefined;
    const [tag, another] = await selectTags(ctx, open === undefined ? which : `t/${open}`);
    if (another) throw new Refusal(t('tag-rename-only-one'));
    const name = (args.name ?? trailing)?.replace(/\s+/g, ' ');
    if (name === undefined) {
      if (encodeURIComponent(which).length > MAX_TAG_IN_FORM) throw new Refusal(t('tag-rename-needs-name'));
      const fields = [{ name: 'name', label: t('tag-rename-question'), value: tag.name, required: true }];
      return ask(ctx, { title: t('tag-rename-title'), fields, values: { card: which } });
    }
    if (!name) throw new Refusal(t('tag-rename-empty-name'));
    checkTagName(name);
    const taken = caseKey(name) === tag.key ? undefined : await existingTag(ctx, name);
    if (taken) throw new Refusal(t('tag-rename-taken', { name: quoted(taken) }));
    await renameTag(ctx, tag, name);
    if (open !== undefined) await showCards(ctx, { tag: name });
    const change = { from: quoted(tag.name), to: quoted(name) };
    return changed(ctx, t('tag-change-rename', change), t('tag-renamed', change));
  },
});

const remove = command({
  name: 'delete',
  aliases: ['deltag'],
  variant: 'tag',
  usage: 'NS',
  help: t('tag-remove-help'),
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
    const count = chosen.length;
    if (count > 1) return changed(ctx, t('tag-change-remove-several', { count }), t('tag-removed-several', { count }));
    const name = quoted(chosen[0].name);
    return changed(ctx, t('tag-change-remove', { name }), t('tag-removed', { name }));
  },
});

const find = command({
  name: 'find',
  aliases: ['search'],
  variant: 'tag',
  usage: 'WORDS',
  help: t('tag-find-help'),
  examples: ['find geo'],
  views: ['tags'],
  args: { words: SEARCH_WORDS },
  run: (ctx, { words }) => showTags(ctx, words),
});

const list = command({
  name: 'list',
  variant: 'tag',
  help: t('tag-list-help'),
  examples: ['list'],
  views: ['tags'],
  run: (ctx) => showTags(ctx),
});

const ORDERS = { name: t('tag-order-name'), cards: t('tag-order-cards') };

const sort = command({
  name: 'sort',
  variant: 'tag',
  usage: 'name|cards',
  help: t('tag-sort-help'),
  examples: ['sort cards'],
  views: ['tags'],
  args: { order: sortArgument(ORDERS) },
  run: (ctx, { order }) => (order ? showTags(ctx, tagList.get(ctx)?.search, order) : sortChoices(ctx, ORDERS)),
});

const clear = command({
  name: 'clear',
  variant: 'tag',
  help: t('tag-clear-help'),
  examples: ['clear'],
  views: ['tags'],
  async run(ctx) {
    const count = (await allTags(ctx)).length;
    if (count === 0) throw new Refusal(t('tag-none-to-remove'), { redraw: true });
    if (ctx.confirmed === undefined) return askToConfirm(ctx, { text: t('tag-clear-question', { count }) });
    await removeAllTags(ctx);
    tagList.set(ctx, undefined);
    return changed(ctx, t('tag-change-clear', { count }), t('tag-cleared', { count }));
  },
});

export const tagCommands: Command[] = [tags, open, rename, remove, find, sort, list, clear];
