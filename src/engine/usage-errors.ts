import { distance } from 'fastest-levenshtein';
import { button } from '../protocol/actions.ts';
import { lines, listed, type Localizable, quoted, sentences, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { code } from '../protocol/text.ts';
import type { Command, Context } from './command.ts';
import { wordsOf, worksHere } from './registry.ts';
import type { Screen } from './screen.ts';

// What the core says when a message is not a command that can run here.

const MAX_OFFERED_TEXT = 8000;

export const signature = (command: Command): string => `/${command.name}${command.usage ? ` ${command.usage}` : ''}`;

export function usage(command: Command): Localizable {
  const [example] = command.examples;
  return lines(
    t('usage-line', { usage: code(signature(command)) }),
    command.usage && example !== undefined && t('usage-example', { example: code(`/${example}`) }),
  );
}

export const badArguments = (command: Command, problem: Localizable): Refusal =>
  new Refusal(lines(problem, usage(command)));

export function nearestWord(ctx: Context, word: string): string | undefined {
  const ranked = ctx.registry.commands
    .filter((command) => !command.hidden)
    .flatMap((command) =>
      wordsOf(command).map((known) => {
        // The same letters in another order count as one typo. Names beat aliases, and what works here beats the rest.
        const typos = [...known].sort().join('') === [...word].sort().join('') ? 1 : distance(known, word);
        return { known, rank: typos + (known === command.name ? 0 : 0.2) + (worksHere(ctx, command, known) ? 0 : 0.1) };
      }),
    );
  const [best] = ranked.filter(({ known }) => known.length > 2).sort((a, b) => a.rank - b.rank);
  return best && best.rank < Math.min(3, word.length / 2 + 0.5) ? best.known : undefined;
}

export function unknownCommand(ctx: Context, word: string, rest: string, text: string): Refusal {
  const help = button(t('button-help'), 'help');
  const decks = button(t('button-decks'), 'decks');
  const nearest = word.length < 20 ? nearestWord(ctx, word) : undefined;
  const offer = text.length <= MAX_OFFERED_TEXT && !text.startsWith('/');
  if (offer && text.includes('\n') && !ctx.registry.views[ctx.view.name].busy) {
    const buttons = [[button(t('button-import-as-cards'), `import ${text}`, 'primary'), help]];
    return new Refusal(t('unknown-looks-like-notes'), { buttons });
  }
  // In `red car:coche`, the first word is not a typo of redo.
  if (offer && !/^(?:add|edit)/.test(nearest ?? '') && ctx.view.name === 'cards' && /\S\s*[:：]\s*\S/.test(text)) {
    const buttons = [[button(t('button-add-as-card'), `add ${text}`, 'primary'), help]];
    return new Refusal(t('unknown-looks-like-card'), { buttons });
  }
  if (!nearest) {
    const buttons = [[button(t('button-study'), 'study', 'primary'), decks, help]];
    return new Refusal(t('unknown-command', { word: quoted(word, 30) }), { buttons });
  }
  const meant = rest.length <= MAX_OFFERED_TEXT ? `${nearest} ${rest}`.trim() : nearest;
  return new Refusal(t('unknown-command-near', { word: quoted(word, 30), nearest }), {
    buttons: [[button(`/${meant}`, meant, 'primary'), help]],
  });
}

export function wrongView(ctx: Context, word: string): Refusal {
  const { views, byWord } = ctx.registry;
  const commands = byWord.get(word) ?? [];
  const unconditional = commands.filter(({ when }) => !when);
  const names = new Set((unconditional.length > 0 ? unconditional : commands).flatMap(({ views = [] }) => views));
  names.delete(ctx.view.name);
  const places = [...names].map((name) => views[name]);
  const where =
    places.length > 0
      ? t('wrong-view', {
          command: word,
          places: listed(
            places.map((place) => place.where),
            'or',
          ),
        })
      : t('wrong-view-elsewhere', { command: word });
  const { busy } = views[ctx.view.name];
  return new Refusal(sentences(where, busy), { buttons: [places.map((place) => place.entry)] });
}

export function needsPrivateChat(ctx: Context, word: string): Screen {
  const url = ctx.privateLink(word);
  return {
    ok: false,
    text: sentences(t('needs-private-chat', { command: word }), !url && t('needs-direct-message')),
    buttons: [[url !== undefined && { label: t('button-open-private-chat'), url }]],
    redirect: url,
    delivery: ctx.message.input.kind === 'press' ? 'toast' : 'screen',
    keepsPreviousButtons: true,
  };
}

export const needsGroup = (word: string): Refusal => new Refusal(t('needs-group', { command: word }));
