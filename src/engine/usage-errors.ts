import { distance } from 'fastest-levenshtein';
import { Refusal } from '../protocol/refusal.ts';
import { code, lines, type Localizable } from '../protocol/text.ts';
import { listed, quoted } from '../protocol/words.ts';
import type { Command, Context } from './command.ts';
import { wordsOf, worksHere } from './registry.ts';
import { button, type Screen } from './screen.ts';

// What the core says when a message is not a command that can run here.

const MAX_OFFERED_TEXT = 8000;

export const signature = (command: Command): string => `/${command.name}${command.usage ? ` ${command.usage}` : ''}`;

export function usage(command: Command): Localizable {
  const [example] = command.examples;
  return lines(
    ['Use: ', code(signature(command))],
    command.usage && example !== undefined && ['For example: ', code(`/${example}`)],
  );
}

export const badArguments = (command: Command, problem: string): Refusal => new Refusal(lines(problem, usage(command)));

export function nearestWord(ctx: Context, word: string): string | undefined {
  const ranked = ctx.registry.commands
    .filter((command) => !command.hidden)
    .flatMap((command) =>
      wordsOf(command).map((known) => {
        // The same letters in another order are one slip. Names beat aliases, and what works here beats the rest.
        const slips = [...known].sort().join('') === [...word].sort().join('') ? 1 : distance(known, word);
        return { known, rank: slips + (known === command.name ? 0 : 0.2) + (worksHere(ctx, command, known) ? 0 : 0.1) };
      }),
    );
  const [best] = ranked.filter(({ known }) => known.length > 2).sort((a, b) => a.rank - b.rank);
  return best && best.rank < Math.min(3, word.length / 2 + 0.5) ? best.known : undefined;
}

export function unknownCommand(ctx: Context, word: string, rest: string, text: string): Refusal {
  const help = button('Help', 'help');
  const decks = button('Decks', 'decks');
  const nearest = word.length < 20 ? nearestWord(ctx, word) : undefined;
  const offer = text.length <= MAX_OFFERED_TEXT && !text.startsWith('/');
  if (offer && text.includes('\n') && !ctx.registry.views[ctx.view.name].busy) {
    const buttons = [[button('Import as cards', `import ${text}`, 'primary'), help]];
    return new Refusal('That looks like notes rather than a command. Shall I make cards of them?', { buttons });
  }
  // In `red car:coche`, the first word is no slip for redo.
  if (offer && !/^(?:add|edit)/.test(nearest ?? '') && ctx.view.name === 'cards' && /\S\s*[:：]\s*\S/.test(text)) {
    const buttons = [[button('Add as a card', `add ${text}`, 'primary'), help]];
    return new Refusal('That looks like a card rather than a command. Shall I add it?', { buttons });
  }
  const unknown = `I don’t know the command ${quoted(word, 30)}.`;
  if (!nearest) {
    const buttons = [[button('Study', 'study', 'primary'), decks, help]];
    return new Refusal(`${unknown} Tap a button, or send me a file of notes to make cards of.`, { buttons });
  }
  const meant = rest.length <= MAX_OFFERED_TEXT ? `${nearest} ${rest}`.trim() : nearest;
  return new Refusal(`${unknown} Did you mean /${nearest}?`, {
    buttons: [[button(`/${meant}`, meant, 'primary'), help]],
  });
}

export function wrongView(ctx: Context, word: string): Refusal {
  const { views, byWord } = ctx.registry;
  const names = new Set(byWord.get(word)?.flatMap((command) => (command.when ? [] : (command.views ?? []))));
  names.delete(ctx.view.name);
  const places = [...names].map((name) => views[name]);
  const where = `/${word} works ${
    listed(
      places.map((place) => place.where),
      'or',
    ) || 'elsewhere'
  }.`;
  const { busy } = views[ctx.view.name];
  return new Refusal(busy ? `${where} ${busy}` : where, { buttons: [places.map((place) => place.entry)] });
}

export function needsPrivateChat(ctx: Context, word: string): Screen {
  const url = ctx.privateLink(word);
  return {
    ok: false,
    text: `/${word} is just for you, so it works in a private chat with me.${url ? '' : ' Send it to me as a direct message.'}`,
    buttons: [[url !== undefined && { label: 'Open the private chat', url }]],
    redirect: url,
    delivery: ctx.message.input.kind === 'press' ? 'toast' : 'screen',
    keepsPreviousButtons: true,
  };
}

export const needsGroup = (word: string): Refusal =>
  new Refusal(`/${word} is for a group. Add me to a Discord server or a Telegram group, and send it there.`);
