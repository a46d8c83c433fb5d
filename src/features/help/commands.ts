import { z } from 'zod';
import { allDecks } from '../../collection/decks.ts';
import { type Command, command, type Context } from '../../engine/command.ts';
import { repliesArePublic, runLine } from '../../engine/invoke.ts';
import { worksHere } from '../../engine/registry.ts';
import type { Screen } from '../../engine/screen.ts';
import { nearestWord } from '../../engine/usage-errors.ts';
import { button } from '../../protocol/actions.ts';
import { listed, type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { quoted } from '../../protocol/words.ts';
import { stoppedReminderNotice } from '../reminders/command.ts';
import { commandHelp, overview, WELCOME } from './screens.ts';

const MAIN_COMMANDS = 10;
const EVERYDAY = ['study', 'import', 'undo'];

/** What a link may run. Anyone can write a link, so none of these changes anything of the user's without asking. */
const LINKED =
  /^(?:(?:get|missed)_[\w-]+|decks|study|play|review|test|choose|match|tags|report|stats|settings|remind|import|export|backup|create|help)$/;

const showable = (ctx: Context): Command[] => ctx.registry.commands.filter((command) => !command.hidden);

function inGroup(ctx: Context): Screen {
  const url = ctx.privateLink();
  const here = showable(ctx).filter((command) => command.menus?.includes('group'));
  return {
    text: paragraphs(overview('In a group', here, []), 'Your own decks and sessions are in a private chat with me.'),
    buttons: [[url !== undefined && { label: 'Open the private chat', url }]],
    keepsPreviousButtons: true,
  };
}

function whatWorks(ctx: Context): Screen {
  const { name: view } = ctx.view;
  const { where, busy } = ctx.registry.views[view];
  const working = showable(ctx).filter(
    (command) => worksHere(ctx, command, command.name) && (!command.when || command.when(ctx, '')),
  );
  const own = working.filter(({ views }) => views?.length === 1 && views[0] === view);
  const everyday = busy ? [] : working.filter(({ name }) => EVERYDAY.includes(name));
  const main = [
    ...everyday,
    ...own.filter(({ help }, index) => own.findIndex((other) => other.help === help) === index),
  ].slice(0, MAIN_COMMANDS);
  return {
    text: overview(`What works ${where}`, main, working),
    buttons: [
      [
        button('Back', 'resume'),
        !busy && button('Study', 'study', 'primary'),
        !busy && view !== 'decks' && button('Decks', 'decks'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}

function aboutWord(ctx: Context, word: string): Screen {
  const commands = ctx.registry.byWord.get(word);
  if (!commands) {
    const nearest = nearestWord(ctx, word.slice(0, 20));
    const buttons = [
      [nearest !== undefined && button(`Help on /${nearest}`, `help ${nearest}`), button('Help', 'help')],
    ];
    throw new Refusal(`There is no command ${quoted(word)}. Send /help to see what works here.`, { buttons });
  }
  const where = ({ views, chats }: Command): Localizable =>
    commands.length === 1
      ? undefined
      : chats === 'group'
        ? 'in a group'
        : listed(views?.map((view) => ctx.registry.views[view].where) ?? [], 'or');
  return {
    text: paragraphs(...commands.map((command) => commandHelp(command, where(command)))),
    buttons: repliesArePublic(ctx) ? [] : [[button('Back', 'resume'), button('All commands', 'help')]],
    keepsPreviousButtons: true,
  };
}

export const helpCommand = command({
  name: 'help',
  usage: '[COMMAND]',
  help: 'See what works here, or how to use one command',
  examples: ['help add', 'help'],
  chats: 'any',
  menus: ['private', 'group'],
  args: {
    command: { type: z.string().toLowerCase().optional(), help: 'A command', take: 'word', completes: 'command' },
  },
  run(ctx, { command }) {
    if (command) return aboutWord(ctx, command.replace(/^\//, ''));
    return repliesArePublic(ctx) ? inGroup(ctx) : whatWorks(ctx);
  },
});

export const start = command({
  name: 'start',
  help: 'See the welcome, and where to begin',
  examples: ['start'],
  chats: 'any',
  args: { link: { type: z.string().optional(), help: 'What a link to me carries', take: 'rest' } },
  async run(ctx, { link = '' }) {
    if (LINKED.test(link)) return runLine(ctx, link.replace('_', ' '));
    if (repliesArePublic(ctx)) return inGroup(ctx);
    if (ctx.registry.views[ctx.view.name].busy) {
      return {
        text: WELCOME,
        buttons: [[button('Carry on', 'resume', 'primary'), button('Help', 'help')]],
        keepsPreviousButtons: true,
      };
    }
    const [first, second] = (await allDecks(ctx)).filter((deck) => deck.cardCount > 0);
    const study = first && !second ? `study id:${first.id}` : 'study';
    return {
      text: paragraphs(
        await stoppedReminderNotice(ctx),
        WELCOME,
        first && !second && `Or tap Study to try ${quoted(first.name)}.`,
      ),
      buttons: [
        [first && button('Study', study, 'primary')],
        [button('Decks', 'decks'), button('Import', 'import'), button('Help', 'help')],
      ],
    };
  },
});
