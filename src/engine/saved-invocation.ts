import type { Command, Invocation, Registry } from './command.ts';

/** An invocation as JSON, to be run when the user has answered a question or sent a form. */
export interface SavedInvocation {
  word: string;
  /** The command's `variant`, or an empty string if it has none. Release 0.1.0 stored a number. */
  variant: string | number;
  values: Invocation['values'];
}

/** In 0.1.0 the number was the command's place among those that shared the word. These are the variants in that order. */
const LEGACY_VARIANT_ORDERS: [words: string[], variants: string[]][] = [
  [['edit'], ['session', '', 'deck', 'tag']],
  [
    ['skip', 'editc', 'editm', 'editcard', 'suspend', 'undo', 'stop', 'back', 'exit', 'quit'],
    ['session', ''],
  ],
  [
    ['add', 'delete', 'open', 'select', 'list', 'find', 'search', 'sort', 'clear'],
    ['', 'deck', 'tag'],
  ],
  [['show'], ['', 'tag']],
  [['rename'], ['deck', 'tag']],
  [
    ['confirm', 'cancel'],
    ['import', ''],
  ],
  [['link'], ['', 'public']],
];

export function saveInvocation({ command, word, values }: Invocation): SavedInvocation {
  return { word, variant: command.variant ?? '', values };
}

export function restoreInvocation(registry: Registry, saved: SavedInvocation): Invocation | undefined {
  const command = commandOf(registry, saved);
  return command && { command, word: saved.word, values: saved.values };
}

function commandOf({ byWord }: Registry, { word, variant }: SavedInvocation): Command | undefined {
  const commands = byWord.get(word) ?? [];
  const withVariant = (name?: string): Command | undefined => commands.find(({ variant = '' }) => variant === name);
  if (typeof variant === 'string') return withVariant(variant);
  const [, order] = LEGACY_VARIANT_ORDERS.find(([words]) => words.includes(word)) ?? [];
  return order ? withVariant(order[variant]) : commands[variant];
}
