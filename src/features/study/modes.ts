import * as z from 'zod';
import type { Argument, Arguments } from '../../engine/argument.ts';
import { type Command, command, type Context, type Outcome } from '../../engine/command.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { extraCards } from '../../study/daily.ts';
import { modeOf } from '../../study/modes/index.ts';
import type { Mode } from '../../study/modes/mode.ts';
import { study } from '../../study/modes/study.ts';
import { DECK, pickDeck } from '../browse/deck-argument.ts';
import { lastEnded } from './present.ts';
import { startMode, studyCards } from './start.ts';
import { resolveTarget, type StudyArguments } from './target.ts';

const EXTRA_CARDS = 10;
/** Every view except an import's, since starting a session would discard the import. */
const VIEWS = ['decks', 'cards', 'tags', 'study'] as const;
/** `cards:1,2,3` in place of a deck. Buttons use it to start a session on specific cards. */
const CARD_IDS = /^cards:(\d{1,15}(?:,\d{1,15})*)$/;

const TAG = {
  type: z
    .string()
    .min(1, encodeText(t('study-tag-missing')))
    .optional(),
  help: t('study-argument-tag'),
  prefixes: ['t/'],
  completes: 'tag',
} satisfies Argument;

const COUNT = {
  type: z.string().optional(),
  help: t('study-argument-count'),
  integer: { least: 1 },
} satisfies Argument;

async function run(ctx: Context, mode: Mode, args: StudyArguments): Promise<Outcome> {
  const ids = mode.daily ? undefined : CARD_IDS.exec(args.deck ?? '')?.[1];
  if (ids)
    return studyCards(ctx, { title: t('study-title-chosen'), cardIds: ids.split(',').map(Number), mode: mode.name });
  const target = await resolveTarget(ctx, args, mode.counts);
  const { top, tag } = target.scope;
  if (!mode.daily && !args.deck && !top && tag === undefined) return pickDeck(ctx, mode.name);
  return startMode(ctx, mode, target);
}

export function modeCommand(mode: Mode): Command {
  const { name, aliases, help, details, counts } = mode;
  const args: Arguments = counts ? { deck: DECK, count: COUNT, tag: TAG } : { deck: DECK, tag: TAG };
  return command({
    name,
    aliases,
    usage: counts ? '[DECK | t/TAG] [COUNT]' : '[DECK | t/TAG]',
    help,
    details,
    examples: [`${name} 1`, `${name} General knowledge${counts ? ' 5' : ''}`, `${name} t/Science`],
    views: VIEWS,
    menus: mode.inMenu ? ['private'] : undefined,
    args,
    run: (ctx, args) => run(ctx, mode, args),
  });
}

export const studyMore = command({
  name: 'studymore',
  usage: '[DECK | t/TAG]',
  help: t('study-more-help', { count: EXTRA_CARDS }),
  examples: ['studymore 1'],
  views: VIEWS,
  hidden: true,
  args: { deck: DECK, tag: TAG },
  async run(ctx, args) {
    const more: Mode = { ...study, pick: (collection, scope) => extraCards(collection, scope, EXTRA_CARDS) };
    return startMode(ctx, more, await resolveTarget(ctx, args));
  },
});

export const retry = command({
  name: 'retry',
  help: t('study-retry-help'),
  examples: [],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  run(ctx) {
    const ended = lastEnded.get(ctx);
    if (!ended?.missed.length) throw new Refusal(t('study-nothing-to-retry'));
    const { name, retryIn = name } = modeOf(ended.session);
    return studyCards(ctx, { title: t('study-title-missed'), cardIds: ended.missed, mode: retryIn });
  },
});
