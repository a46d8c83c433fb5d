import { demand, demandLength, demandUnique } from './rules.ts';

export const OPTION = { text: 3, integer: 4, boolean: 5, number: 10, file: 11 };
export const ENTRY_POINT = 4;

/** Discord's limits on a bulk registration. */
export function checkCommands(all: any[]): void {
  const commands = all.filter((command) => command.type !== ENTRY_POINT);
  demand(commands.length <= 100, 'at most 100 commands');
  demand(all.length - commands.length <= 1, 'at most one Entry Point command');
  demandUnique(
    'command names',
    commands.map((command) => command.name),
  );
  for (const command of commands) {
    const options: any[] = command.options ?? [];
    demand(options.length <= 25, 'at most 25 options');
    demandUnique(
      'option names',
      options.map((option) => option.name),
    );
    for (const { name, description } of [command, ...options]) {
      demand(/^[-_\p{Ll}\p{N}]{1,32}$/u.test(name), `"${name}" is not a valid name`);
      demandLength('a description', description, 1, 100);
    }
    demand(
      options.every((option, at) => !option.required || at === 0 || options[at - 1].required),
      'required first',
    );
    options.forEach(checkOption);
    const parts = [command, ...options, ...options.flatMap((option) => option.choices ?? [])];
    const text = parts.flatMap(({ name, description, value }) => [name, description, value]).join('');
    demand(text.length <= 8000, 'a command holds at most 8000 characters');
  }
}

function checkOption({ type, autocomplete, choices = [], min_value: least, max_value: most }: any): void {
  const numeric = type === OPTION.integer || type === OPTION.number;
  demand(Object.values(OPTION).includes(type), 'this stand-in knows no such type of option');
  demand(
    numeric || type === OPTION.text || (!autocomplete && choices.length === 0),
    'only text and numbers are offered',
  );
  demand(!autocomplete || choices.length === 0, 'an option with choices cannot autocomplete');
  demand(choices.length <= 25, 'at most 25 choices');
  for (const { name, value } of choices) {
    demandLength('the name of a choice', name, 1, 100);
    if (numeric) demand(typeof value === 'number', 'a choice has the type of its option');
    else demandLength('the value of a choice', value, 1, 100);
  }
  for (const bound of [least, most].filter((value) => value !== undefined)) {
    demand(type === OPTION.number || (numeric && Number.isSafeInteger(bound)), 'a bound has the type of its option');
  }
  demand(!(least > most), 'the least value is above the greatest');
}

/** Whether Discord's app lets a user send this value for a registered option. */
export function accepts(option: any, value: unknown): boolean {
  const { type, choices, min_value: least = -Infinity, max_value: most = Infinity } = option;
  if (choices?.length) return choices.some((choice: any) => choice.value === value);
  if (typeof value === 'string') return type === OPTION.text;
  if (typeof value === 'boolean') return type === OPTION.boolean;
  if (typeof value !== 'number') return type === OPTION.file;
  return (
    (type === OPTION.number || (type === OPTION.integer && Number.isInteger(value))) && value >= least && value <= most
  );
}

/**
 * The options that a user fills in to say what follows a command's word: a word for each option that is not free text,
 * and the rest in the first that is. Nothing if the picker does not let them.
 */
export function fillIn(options: any[], line: string): Record<string, string | number | boolean> | undefined {
  const values: Record<string, string | number | boolean> = {};
  let rest = line;
  for (const option of options.filter(({ type }) => type !== OPTION.file)) {
    if (!rest) break;
    if (accepts(option, rest)) return { ...values, [option.name]: rest };
    const [, word = '', after = ''] = /^(\S+)\s*(.*)$/s.exec(rest) ?? [];
    const value = [word, Number(word), word === option.name || word].find((candidate) => accepts(option, candidate));
    if (value === undefined) return undefined;
    values[option.name] = value;
    rest = after;
  }
  return rest ? undefined : values;
}
