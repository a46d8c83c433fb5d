#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { packagePath } from '../src/lib/package.ts';
import { describeFault } from '../src/protocol/fault.ts';
import { StoreError } from '../src/store/store.ts';
import { type Invocation, parseArguments, USAGE, UsageError } from './cli/arguments.ts';
import { isSqliteUnbuilt, SQLITE_UNBUILT } from './cli/unbuilt-sqlite.ts';
import { StartError } from './common/bot.ts';

/** Each command loads only what it uses, and resolves to the exit status. */
async function run({ command, operands, user, json, count }: Invocation): Promise<number> {
  if (command === 'help' || command === 'version') {
    console.log(command === 'help' ? USAGE : version());
    return 0;
  }
  if (command === 'doctor') return (await import('./cli/doctor/index.ts')).doctor(process.env, json);
  const settings = (await import('./cli/settings.ts')).readSettings(process.env);
  const [first = '', second = ''] = operands;
  if (command === 'check') return (await import('./cli/check.ts')).check(settings, first, json);
  if (command === 'make') return (await import('./cli/make.ts')).make(settings, operands, { count, json });
  if (command === 'backup') return (await import('./cli/backup.ts')).backup(settings, first);
  if (command === 'copy') return (await import('./cli/copy.ts')).copy(settings, first, second);
  if (command === 'run' && (settings.DISCORD_TOKEN || settings.TELEGRAM_TOKEN)) {
    return (await import('./cli/serve.ts')).serve(settings);
  }
  return (await import('./cli/chat.ts')).chat(settings, { user, json, isFallback: command === 'run' });
}

function version(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}

function explain(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (isSqliteUnbuilt(error)) return SQLITE_UNBUILT;
  if (error instanceof UsageError || error instanceof StartError || error instanceof StoreError) return message;
  if (code === 'ERR_MODULE_NOT_FOUND') return `The installation is incomplete, so install Deckhand again. ${message}`;
  return `Deckhand stopped on an unexpected error: ${JSON.stringify(describeFault(error), null, 2)}`;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', () => undefined);

let status: number;
try {
  status = await run(parseArguments(process.argv.slice(2)));
} catch (error) {
  console.error(explain(error));
  status = error instanceof UsageError ? 2 : 1;
}
// A library's idle socket or timer must not keep the process, and a pipe must get all that was written to it.
process.stdout.write('', () => process.exit(status));
