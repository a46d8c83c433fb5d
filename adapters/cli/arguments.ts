import { parseArgs } from 'node:util';
import { MAX_DRAFTS } from '../../src/features/make/limits.ts';

export const USAGE = `Deckhand: flashcards on Discord, on Telegram and in the terminal.

  deckhand                              Run each bot that has a token; with none, the terminal chat
  deckhand chat [--user NAME] [--json]  Chat in the terminal; --json prints one line per input line
  deckhand check FILE [--json]          Show the cards and problems that an import would find
  deckhand make FILE… [--count N] [--json]
                                        Show the cards that would be drafted from notes or photos
  deckhand backup FILE                  Copy the SQLite database, also while the bots run
  deckhand copy FROM_URL TO_URL         Move everything between SQLite and PostgreSQL
  deckhand doctor [--json]              Check the settings, the database and the tokens, and name each fix
  deckhand --help, --version

Settings come from the environment, or from a .env file in the working folder:

  DISCORD_TOKEN, TELEGRAM_TOKEN         Each alone is enough for its bot
  DATABASE_URL                          A SQLite file (data/deckhand.db) or postgres://…
  PORT, PUBLIC_URL                      Health and metrics; webhooks

The rest are in docs/hosting.md.`;

const FLAGS = {
  user: { type: 'string' },
  json: { type: 'boolean' },
  count: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** `run` is the command without a word. An operand that ends in `…` can be repeated. */
export const COMMANDS = {
  run: { operands: [], flags: [] },
  chat: { operands: [], flags: ['user', 'json'] },
  check: { operands: ['FILE'], flags: ['json'] },
  make: { operands: ['FILE…'], flags: ['count', 'json'] },
  backup: { operands: ['FILE'], flags: [] },
  copy: { operands: ['FROM_URL', 'TO_URL'], flags: [] },
  doctor: { operands: [], flags: ['json'] },
} satisfies Record<string, { operands: string[]; flags: (keyof typeof FLAGS)[] }>;

export interface Invocation {
  command: keyof typeof COMMANDS | 'help' | 'version';
  operands: string[];
  user: string;
  json: boolean;
  count?: number;
}

export class UsageError extends Error {
  constructor(cause: string) {
    super(`${cause}\nRun \`deckhand --help\` to see the commands.`);
  }
}

export function parseArguments(args: string[]): Invocation {
  const { values, positionals } = split(args);
  const [word = 'run', ...operands] = positionals;
  const given = { operands, user: values.user?.trim() ?? 'me', json: values.json ?? false };
  if (values.help || word === 'help') return { ...given, command: 'help' };
  if (values.version) return { ...given, command: 'version' };
  if (!Object.hasOwn(COMMANDS, word)) throw new UsageError(`There is no command "${word}".`);

  const command = word as keyof typeof COMMANDS;
  const expected: { operands: string[]; flags: string[] } = COMMANDS[command];
  const usage = ['deckhand', ...positionals.slice(0, 1), ...expected.operands].join(' ');
  const stray = Object.keys(values).find((flag) => !expected.flags.includes(flag));
  if (stray) throw new UsageError(`--${stray} does not go with \`${usage}\`.`);
  const extra = operands.length - expected.operands.length;
  const repeats = expected.operands.at(-1)?.endsWith('…');
  if (extra < 0 || (extra > 0 && !repeats) || operands.includes('')) throw new UsageError(`Usage: ${usage}`);
  if (!given.user) throw new UsageError('--user needs a name.');
  return values.count === undefined ? { ...given, command } : { ...given, command, count: parseCount(values.count) };
}

function parseCount(text: string): number {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count < 1 || count > MAX_DRAFTS) throw new UsageError(`--count needs a whole number from 1 to ${MAX_DRAFTS}.`);
  return count;
}

function split(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${firstSentence}.`);
  }
}
