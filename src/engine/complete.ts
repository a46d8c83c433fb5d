import { searchKey } from '../lib/notes/normalize.ts';
import { excerpt } from '../lib/strings.ts';
import type { CompletionRequest, Suggestion } from '../protocol/api.ts';
import { decksOfAccount } from '../store/queries/decks.ts';
import { tagsOfAccount } from '../store/queries/tags.ts';
import type { Argument } from './argument.ts';
import type { Engine } from './chat-transaction.ts';
import { escapePrefixes } from './parse.ts';

const MAX_SUGGESTIONS = 25;
const MAX_VALUE = 100;

/** Suggestions are hints, so they are read without the account's lock and never wait for an import. */
export async function complete(engine: Engine, request: CompletionRequest): Promise<Suggestion[]> {
  for (const { args = {} } of engine.registry.byWord.get(request.command.toLowerCase()) ?? []) {
    const [, argument] =
      Object.entries(args).find(([name, { completes }]) => completes && name === (request.option ?? name)) ?? [];
    if (!argument) continue;
    const typed = searchKey(request.typed);
    const matching = (await candidates(engine, request, argument)).filter(({ label }) =>
      searchKey(label).includes(typed),
    );
    return matching
      .map(({ label, value }) => ({
        label: excerpt(label, MAX_VALUE),
        value: argument.take ? escapePrefixes(args, value) : value,
      }))
      .filter(({ value }) => value.length <= MAX_VALUE)
      .slice(0, MAX_SUGGESTIONS);
  }
  return [];
}

async function candidates(engine: Engine, { user }: CompletionRequest, { completes }: Argument): Promise<Suggestion[]> {
  const plain = (words: Iterable<string>): Suggestion[] => [...words].map((word) => ({ label: word, value: word }));
  if (typeof completes === 'object') return plain(completes);
  const { commands } = engine.registry;
  if (completes === 'command') return plain(new Set(commands.flatMap(({ hidden, name }) => (hidden ? [] : [name]))));
  const account =
    (await engine.accountIds.find(user)) ?? (await engine.accountIds.create(user, engine.services.clock()));
  const { unlockedReader } = engine.services.store;
  if (completes === 'tag')
    return plain((await tagsOfAccount(unlockedReader, { account })).map(({ name }) => name ?? ''));
  // A deck whose name is long, or could be read as a number, is suggested as `id:N`.
  return (await decksOfAccount(unlockedReader, { account })).map(({ id, name }) => ({
    label: name,
    value: name.length > MAX_VALUE / 2 || /^(id:)?\d/.test(name) ? `id:${id}` : name,
  }));
}
