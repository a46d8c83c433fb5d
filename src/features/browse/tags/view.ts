import { revisionOf } from '../../../collection/collection.ts';
import { allTags, type Tag } from '../../../collection/tags.ts';
import type { Context, View } from '../../../engine/command.ts';
import { goTo } from '../../../engine/navigate.ts';
import { itemsOn, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { caseKey } from '../../../lib/notes/normalize.ts';
import { button } from '../../../protocol/actions.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { PAGE_SIZE, tagList } from '../lists.ts';
import { parseSelection, selectedNumbers, staleListRefusal } from '../numbers.ts';
import { tagsScreen } from '../screens/tags.ts';
import { matchesAll, searchTerms } from '../search-terms.ts';
import { interpretShortcut } from '../shortcuts.ts';

export const tagsView: View = {
  where: t('tag-view-where'),
  entry: button(t('button-tags'), 'tags'),
  draw: (ctx) => drawTags(ctx),
  interpret: interpretShortcut,
};

async function listedTags(ctx: Context): Promise<Tag[]> {
  const { search, order } = tagList.get(ctx) ?? {};
  const terms = search === undefined ? [] : searchTerms(search);
  const tags = (await allTags(ctx)).filter((tag) => matchesAll(tag.name, terms));
  return order === 'cards' ? tags.sort((a, b) => b.cards - a.cards) : tags;
}

export async function showTags(ctx: Context, search?: string, order = tagList.get(ctx)?.order): Promise<Screen> {
  await goTo(ctx, 'tags');
  tagList.set(ctx, { search, order, page: 1, keys: [], revision: 0 });
  return drawTags(ctx);
}

export async function drawTags(ctx: Context, wantedPage?: number): Promise<Screen> {
  const { search, order, page: shownPage = 1 } = tagList.get(ctx) ?? {};
  const all = await listedTags(ctx);
  const page = pageWithin(wantedPage ?? shownPage, all.length, PAGE_SIZE);
  const tags = itemsOn(all, page.page, PAGE_SIZE);
  tagList.set(ctx, { search, order, page: page.page, keys: tags.map(({ key }) => key), revision: revisionOf(ctx) });
  const first = (page.page - 1) * PAGE_SIZE + 1;
  return tagsScreen(
    tags.map((tag, index) => ({ ...tag, number: first + index })),
    page,
    search,
  );
}

/** The tags that had these numbers when the list was last shown, or the tag with this name. */
export async function selectTags(ctx: Context, text: string): Promise<[Tag, ...Tag[]]> {
  const all = await allTags(ctx);
  const selection = parseSelection(text);
  const list = tagList.get(ctx);
  if (!selection?.ranges.length || !list) {
    const named = all.find(({ key }) => key === caseKey(text.replace(/^t\//, '')));
    if (named) return [named];
    throw new Refusal(t('tag-not-found', { name: quoted(text) }), { redraw: true });
  }
  const before = (list.page - 1) * PAGE_SIZE;
  const listed = await listedTags(ctx);
  const numbers = selectedNumbers(selection, Math.max(listed.length, before + list.keys.length), 'tag');
  // If the account has changed since the list was shown, only the numbers on that page can still be resolved.
  const byKey = new Map<string | undefined, Tag>(all.map((tag) => [tag.key, tag]));
  const tags = numbers.map((number) =>
    list.revision === revisionOf(ctx) ? listed[number - 1] : byKey.get(list.keys[number - before - 1]),
  );
  if (tags.includes(undefined)) throw staleListRefusal();
  return tags as [Tag, ...Tag[]];
}
