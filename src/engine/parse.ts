import { groupBy } from '../lib/arrays.ts';
import type { Argument, Arguments, Values } from './argument.ts';

export interface Line {
  /** In lower case. */
  word: string;
  rest: string;
  slashed: boolean;
}

export function splitLine(text: string): Line {
  const line = text.trim();
  const slashed = line.startsWith('/');
  const end = line.search(/\s/);
  const word = line.slice(slashed ? 1 : 0, end < 0 ? undefined : end).toLowerCase();
  return { word, rest: end < 0 ? '' : line.slice(end).trimStart(), slashed };
}

export interface ParsedArguments {
  values: Values;
  /** Text that no argument took. */
  extra: string;
}

const PREFIX = /(?<=^|\s)(\\*)([+-]?[a-z]\/)/g;
/** `1-5`, `2 4 7`, `1,3-4` and `id:12`, up to the first word that is none of those. */
const NUMBERS = /^(?:(?:id:)?\d+(?: ?[-–] ?\d+)?(?:[\s,]+|$))+/;

const argumentWithPrefix = (args: Arguments, prefix: string): string | undefined =>
  Object.keys(args).find((name) => args[name]?.prefixes?.includes(prefix));

/** The shared argument parser. A prefix counts at the start or after a space, and only if the command declares it. */
export function readArguments(args: Arguments, text: string): ParsedArguments {
  const leading = { text: '' };
  const prefixed: { name: string; text: string }[] = [];
  let from = 0;
  for (const { 0: whole, 1: escapes, 2: prefix = '', index } of text.matchAll(PREFIX)) {
    const name = argumentWithPrefix(args, prefix);
    if (!name) continue;
    (prefixed.at(-1) ?? leading).text += text.slice(from, index);
    from = index + (escapes ? 1 : whole.length);
    if (!escapes) prefixed.push({ name, text: '' });
  }
  (prefixed.at(-1) ?? leading).text += text.slice(from);

  const values: Values = {};
  let extra = leading.text.trim();
  for (const [name, { take }] of Object.entries(args)) {
    const taken = take && positionalText(extra, take);
    if (!taken) continue;
    values[name] = taken.trim();
    extra = extra.slice(taken.length).trimStart();
  }
  for (const [name, given] of groupBy(prefixed, ({ name }) => name)) {
    // Positional text that a prefixed value overrides is reported as `extra`, so it is not silently lost.
    extra ||= String(values[name] ?? '');
    const texts = given.map(({ text }) => text.trim());
    values[name] = args[name]?.many ? texts : (texts.at(-1) ?? '');
  }
  return { values, extra };
}

function positionalText(text: string, take: NonNullable<Argument['take']>): string | undefined {
  if (take === 'rest') return text;
  return (take === 'numbers' ? NUMBERS.exec(text.slice(0, 10_000)) : /^\S+/.exec(text))?.[0];
}

/** Escapes anything that looks like a prefix, so that `readArguments` returns the text unchanged. */
export function escapePrefixes(args: Arguments, text: string): string {
  return text.replace(PREFIX, (whole: string, _escapes, prefix: string) =>
    argumentWithPrefix(args, prefix) ? `\\${whole}` : whole,
  );
}

/** Builds the command line that parses to these values. */
export function writeLine(word: string, args: Arguments, values: Values): string {
  const parts = [word];
  for (const [name, { take, prefixes }] of Object.entries(args)) {
    for (const value of [values[name] ?? []].flat()) {
      const prefix = take ? undefined : prefixes?.[0];
      // The start of a prefixed value follows no space, so it needs no escape. The temporary dot prevents one.
      parts.push(prefix ? prefix + escapePrefixes(args, `.${value}`).slice(1) : escapePrefixes(args, value));
    }
  }
  return parts.join(' ');
}

/** Values as a form or slash options give them, where one text holds a repeated argument. */
export function parseNamedValues(args: Arguments, named: Record<string, string>): Values {
  return Object.fromEntries(
    Object.entries(named).map(([name, text]) => {
      const separator = args[name]?.many;
      return [name, separator ? splitMany(text, separator) : text.trim()];
    }),
  );
}

function splitMany(text: string, separator: string): string[] {
  const parts = text.split(separator === ',' ? /(?<!\\),|\n/ : separator);
  return parts.map((part) => (separator === ',' ? part.replaceAll('\\,', ',') : part).trim());
}

/** The reverse of `parseNamedValues` for one repeated argument. */
export function joinMany(values: readonly string[], separator: ',' | '\n'): string {
  return separator === ','
    ? values.map((value) => value.replaceAll(',', '\\,').replace(/\\$/, '\\ ')).join(', ')
    : values.join('\n');
}
