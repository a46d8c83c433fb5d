import type { CommandInfo, Suggestion } from '../../src/protocol/api.ts';

export interface Completion {
  line: string;
  /** Where the cursor goes, if not to the end. */
  cursor?: number;
  /** Shown when several fit. */
  choices?: string[];
}

type Suggest = (command: string, typed: string) => Promise<Suggestion[]>;

/** What Tab does: finishes a command word, fills in its template, or finishes a name such as a deck's. */
export async function complete(line: string, commands: readonly CommandInfo[], suggest: Suggest): Promise<Completion> {
  const [, slash = '', typedWord = '', rest] = /^(\s*\/?)(\S*)(?:\s+(.*))?$/s.exec(line) ?? [];
  const word = typedWord.toLowerCase();
  if (rest === undefined) {
    const starting = (words: string[]): string[] => words.filter((each) => each.startsWith(word)).sort();
    const names = starting(commands.map((command) => command.name));
    const words = names.length > 0 ? names : starting(commands.flatMap((command) => command.aliases));
    return choose(slash, typedWord, words, ' ');
  }
  const command = commands.find(({ name, aliases }) => name === word || aliases.includes(word));
  if (!command) return { line };
  const start = line.slice(0, line.length - rest.length);
  if (!rest && command.template) {
    const firstBlank = command.template.indexOf('/ ');
    return { line: start + command.template, cursor: firstBlank < 0 ? undefined : start.length + firstBlank + 1 };
  }
  // In `move 3 Bio` the numbers come before the name.
  const numbers = /^(?:[\d,-]+\s+)*/.exec(rest)?.[0] ?? '';
  for (const before of new Set(['', numbers])) {
    const typed = rest.slice(before.length);
    const values = (await suggest(command.name, typed)).map((suggestion) => suggestion.value);
    if (values.length > 0) return choose(start + before, typed, values, '');
  }
  return { line };
}

function choose(start: string, typed: string, choices: string[], ending: string): Completion {
  const [first] = choices;
  if (first === undefined) return { line: start + typed };
  if (choices.length === 1) return { line: start + first + ending };
  let shared = '';
  for (const character of first) {
    if (!choices.every((choice) => choice.startsWith(shared + character))) break;
    shared += character;
  }
  return { line: start + (shared.length > typed.length ? shared : typed), choices };
}
