import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { allDecks } from '../../collection/decks.ts';
import { type Command, command, type Context } from '../../engine/command.ts';
import { repliesArePublic, runLine } from '../../engine/invoke.ts';
import { findCommand, worksHere } from '../../engine/registry.ts';
import type { Screen } from '../../engine/screen.ts';
import { nearestWord } from '../../engine/usage-errors.ts';
import { button } from '../../protocol/actions.ts';
import { listed, type Localizable, paragraphs, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { stoppedReminderNotice } from '../reminders/command.ts';
import { commandHelp, overview, WELCOME } from './screens.ts';

/** How many commands the overview describes. It only names the rest. */
const MAX_MAIN_COMMANDS = 10;
/** Only this much of an unknown word is compared with the commands, since edit distance is slow on long text. */
const MAX_COMPARED_LENGTH = 20;
/** These lead the overview, except during a session or an import. */
const EVERYDAY_COMMANDS = ['study', 'import', 'make', 'undo'];

/** The commands that a deep link may run. Anyone can write a link, so none of them changes data without asking. */
const DEEP_LINK_COMMANDS =
  /^(?:(?:get|missed)_[\w-]+|decks|study|play|review|test|choose|match|tags|report|stats|settings|remind|import|make|export|backup|create|help)$/;

const visibleCommands = (ctx: Context): Command[] => ctx.registry.commands.filter((command) => !command.hidden);

/** Commands that share a help message do the same thing, so only the first of them is kept. */
const withoutSynonyms = (commands: readonly Command[]): Command[] =>
  commands.filter(({ help }, index) => commands.findIndex((other) => isDeepStrictEqual(other.help, help)) === index);

function groupHelp(ctx: Context): Screen {
  const url = ctx.privateLink();
  const here = visibleCommands(ctx).filter((command) => command.menus?.includes('group'));
  return {
    text: paragraphs(overview(t('help-group-title'), here, []), t('help-group-private-chat')),
    buttons: [[url !== undefined && { label: t('button-open-private-chat'), url }]],
    keepsPreviousButtons: true,
  };
}

function viewHelp(ctx: Context): Screen {
  const { name: view } = ctx.view;
  const { where, busy } = ctx.registry.views[view];
  const working = visibleCommands(ctx).filter(
    (command) => worksHere(ctx, command, command.name) && (!command.when || command.when(ctx, '')),
  );
  const own = working
    .filter((command) => command.views?.length === 1 && command.views[0] === view)
    .filter((command) => view !== 'import' || findCommand(ctx, command.name, '') === command)
    // An import's commands differ with what waits, and those for just this kind come first.
    .sort((a, b) => (view === 'import' ? Number(!a.when) - Number(!b.when) : 0));
  const everyday = busy ? [] : EVERYDAY_COMMANDS.flatMap((word) => working.filter(({ name }) => name === word));
  const main = [...everyday, ...withoutSynonyms(own)].slice(0, MAX_MAIN_COMMANDS);
  return {
    text: overview(t('help-overview-title', { where }), main, working),
    buttons: [
      [
        button(t('button-back'), 'resume'),
        !busy && button(t('button-study'), 'study', 'primary'),
        !busy && view !== 'decks' && button(t('button-decks'), 'decks'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}

function wordHelp(ctx: Context, word: string): Screen {
  const commands = ctx.registry.byWord.get(word);
  if (!commands) {
    const nearest = nearestWord(ctx, word.slice(0, MAX_COMPARED_LENGTH));
    const buttons = [
      [
        nearest !== undefined && button(t('help-button-command', { command: nearest }), `help ${nearest}`),
        button(t('button-help'), 'help'),
      ],
    ];
    throw new Refusal(t('help-no-such-command', { word: quoted(word) }), { buttons });
  }
  const where = ({ views, chats }: Command): Localizable => {
    if (commands.length === 1) return undefined;
    if (chats === 'group') return t('help-where-group');
    const places = views?.map((view) => ctx.registry.views[view].where);
    return places && listed(places, 'or');
  };
  return {
    text: paragraphs(...commands.map((command) => commandHelp(command, where(command)))),
    buttons: repliesArePublic(ctx)
      ? []
      : [[button(t('button-back'), 'resume'), button(t('help-button-all-commands'), 'help')]],
    keepsPreviousButtons: true,
  };
}

export const helpCommand = command({
  name: 'help',
  usage: '[COMMAND]',
  help: t('help-help'),
  examples: ['help add', 'help'],
  chats: 'any',
  menus: ['private', 'group'],
  args: {
    command: {
      type: z.string().toLowerCase().optional(),
      help: t('help-argument'),
      take: 'word',
      completes: 'command',
    },
  },
  run(ctx, { command }) {
    if (command) return wordHelp(ctx, command.replace(/^\//, ''));
    return repliesArePublic(ctx) ? groupHelp(ctx) : viewHelp(ctx);
  },
});

export const start = command({
  name: 'start',
  help: t('help-start-help'),
  examples: ['start'],
  chats: 'any',
  args: { link: { type: z.string().optional(), help: t('help-start-argument'), take: 'rest' } },
  async run(ctx, { link = '' }) {
    if (DEEP_LINK_COMMANDS.test(link)) return runLine(ctx, link.replace('_', ' '));
    if (repliesArePublic(ctx)) return groupHelp(ctx);
    if (ctx.registry.views[ctx.view.name].busy) {
      return {
        text: WELCOME,
        buttons: [[button(t('help-button-continue'), 'resume', 'primary'), button(t('button-help'), 'help')]],
        keepsPreviousButtons: true,
      };
    }
    const [first, second] = (await allDecks(ctx)).filter((deck) => deck.cardCount > 0);
    return {
      text: paragraphs(
        await stoppedReminderNotice(ctx),
        WELCOME,
        first && !second && t('help-welcome-try-deck', { name: quoted(first.name) }),
      ),
      buttons: [
        [first && button(t('button-study'), second ? 'study' : `study id:${first.id}`, 'primary')],
        [button(t('button-decks'), 'decks'), button(t('button-import'), 'import'), button(t('button-help'), 'help')],
      ],
    };
  },
});
