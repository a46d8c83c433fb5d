import * as z from 'zod';
import { deckById } from '../../../collection/decks.ts';
import { cardsOf } from '../../../collection/read-notes.ts';
import { recallChance } from '../../../collection/scheduler.ts';
import { existingTag } from '../../../collection/tag-names.ts';
import { command, type Context } from '../../../engine/command.ts';
import { runLine } from '../../../engine/invoke.ts';
import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { cardSides } from '../../../lib/notes/card-sides.ts';
import { dayOf } from '../../../lib/time/days.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { lookUpDeck } from '../deck-argument.ts';
import { cardList } from '../lists.ts';
import { cardScreen, webSearchLink } from '../screens/card.ts';
import { SEARCH_WORDS, searchTerms } from '../search-terms.ts';
import { sortArgument, sortChoices } from '../sorting.ts';
import { describeNotes } from './describe.ts';
import type { NoteFilter } from './listing.ts';
import { mediaFiles } from './media-files.ts';
import { newCardList } from './page.ts';
import { NUMBERS, selectNote } from './selection.ts';
import { drawCards, openScopeFilter, showCards } from './view.ts';

const CARD_NUMBER = { ...NUMBERS, help: t('card-argument-number') };

export const show = command({
  name: 'show',
  aliases: ['open', 'select', 'selectc'],
  usage: 'N',
  help: t('card-show-help'),
  examples: ['show 1'],
  views: ['cards'],
  args: { number: CARD_NUMBER },
  async run(ctx, { number }) {
    const isDeck = /^id:/.test(number) ? await lookUpDeck(ctx, number) : !/^[\d\s,-]+$/.test(number);
    if (isDeck && ctx.invocation?.word !== 'show') return runLine(ctx, `cd ${number}`);
    const note = await selectNote(ctx, number);
    const cards = await cardsOf(ctx, [note.id]);
    const records = cards.map((card) => ({
      card,
      recall: recallChance(ctx, card),
      mistakeDay: card.mistakeAt === null ? undefined : dayOf(card.mistakeAt, ctx.account.zone),
    }));
    const { front, back } = cardSides(note, cards[0]?.ord ?? 0);
    const formulas = formulaFiles(note.kind === 'cloze' ? back : `${front}\n${back}`, ctx.account.theme);
    return {
      ...cardScreen(note, await deckById(ctx, note.deck), records, ctx.today),
      files: [...(await mediaFiles(ctx, note.media)), ...formulas],
      card: { front, back },
    };
  },
});

export const research = command({
  name: 'research',
  usage: 'N',
  help: t('card-research-help'),
  examples: ['research 1'],
  views: ['cards'],
  args: { number: CARD_NUMBER },
  async run(ctx, { number }) {
    const note = await selectNote(ctx, number);
    const { by, question, count } = describeNotes([note]);
    return {
      text: lines(by === 'question' ? question : t('count-cards', { count }), webSearchLink(note)),
      buttons: [[button(t('button-back'), 'resume')]],
      keepsPreviousButtons: true,
    };
  },
});

const FILTERS: Record<string, (ctx: Context) => NoteFilter> = {
  '-t': () => ({ untagged: true }),
  due: (ctx) => ({ dueBy: ctx.today }),
  easy: () => ({ rating: 'easy' }),
  normal: () => ({ rating: 'normal' }),
  hard: () => ({ rating: 'hard' }),
};

async function tagFilter(ctx: Context, name: string): Promise<NoteFilter> {
  const tag = await existingTag(ctx, name);
  if (tag) return { tag };
  throw new Refusal(t('card-unknown-tag', { tag: quoted(name) }), {
    buttons: [[button(t('button-tags'), 'tags'), button(t('button-back'), 'resume')]],
  });
}

/** A tag may hold spaces. Filter words after it count as part of its name only if such a tag exists. */
async function parseFilters(ctx: Context, filters: string, tag = ''): Promise<NoteFilter> {
  const isFilter = (word = ''): boolean => Object.hasOwn(FILTERS, word.toLowerCase());
  const words = filters.split(/\s+/).filter(Boolean);
  const name = tag.split(/\s+/);
  while (name.length > 1 && isFilter(name.at(-1)) && !(await existingTag(ctx, name.join(' '))))
    words.push(...name.splice(-1));
  const filter = tag ? await tagFilter(ctx, name.join(' ')) : {};
  for (const word of words) {
    if (!isFilter(word)) throw new Refusal(t('card-unknown-filter', { word: quoted(word) }));
    Object.assign(filter, FILTERS[word.toLowerCase()]?.(ctx));
  }
  return filter;
}

export const listCards = command({
  name: 'list',
  aliases: ['learn'],
  usage: '[t/TAG] [-t] [due] [easy|normal|hard]',
  help: t('card-list-help'),
  details: t('card-list-details'),
  examples: ['list', 'list t/Science', 'list due', 'learn Geography'],
  views: ['cards'],
  elsewhere: ['learn'],
  args: {
    filter: {
      type: z.string().optional(),
      help: t('card-argument-filter'),
      take: 'rest',
      completes: Object.keys(FILTERS),
    },
    tag: { type: z.string().optional(), help: t('card-argument-tag-filter'), prefixes: ['t/'], completes: 'tag' },
  },
  async run(ctx, { filter = '', tag }) {
    const isBareTag = ctx.invocation?.word === 'learn' && tag === undefined;
    const filters = isBareTag ? await parseFilters(ctx, '', filter) : await parseFilters(ctx, filter, tag);
    return showCards(ctx, { ...openScopeFilter(ctx), ...filters });
  },
});

export const findCards = command({
  name: 'find',
  aliases: ['search'],
  usage: 'WORDS "A PHRASE"',
  help: t('card-find-help'),
  details: t('card-find-details'),
  examples: ['find planet', 'find "capital of"'],
  views: ['cards'],
  menus: ['private'],
  args: { words: SEARCH_WORDS },
  run: (ctx, { words }) => showCards(ctx, { ...openScopeFilter(ctx), words: searchTerms(words) }),
});

const ORDERS = {
  name: t('card-button-sort-name'),
  score: t('card-button-sort-score'),
  due: t('card-button-sort-due'),
  created: t('card-button-sort-created'),
};

function sortBy(ctx: Context, order: keyof typeof ORDERS): Promise<Screen> {
  cardList.set(ctx, newCardList({ filter: cardList.get(ctx)?.filter ?? {}, order }));
  return drawCards(ctx);
}

export const sortCards = command({
  name: 'sort',
  aliases: ['rank'],
  usage: 'name|score|due|created',
  help: t('card-sort-help'),
  details: t('card-sort-details'),
  examples: ['sort name', 'rank'],
  views: ['cards'],
  args: { order: sortArgument(ORDERS) },
  run(ctx, args) {
    const order = args.order ?? (ctx.invocation?.word === 'rank' ? 'score' : undefined);
    return order ? sortBy(ctx, order) : sortChoices(ctx, ORDERS);
  },
});
