import { REGISTRY } from '../../src/app.ts';

const WORD = /[\p{L}\p{M}]+/gu;
const ASCII_WORD = /^[A-Za-z]{2,}$/;

/** What is the same in every language: commands with their syntax, addresses, codes and file names. */
const UNTRANSLATED =
  /https?:\S+|\/[a-z]+(?:@\w+)?|\b[A-Z\d]{4}(?:-?[A-Z\d]{4}){2,3}\b|[\w-]*(?:\.part\w+)?\.[a-z]{2,4}\b/g;

/** Standard names of time zones and of an encoding, and that of a language, which `Intl` gives. */
const IDENTIFIERS = ['UTC', 'Europe/Berlin', 'koi8-r', 'English'];

const SYNTAX = REGISTRY.commands.flatMap(({ usage = '', args = {} }) => [
  usage,
  ...Object.values(args).flatMap(({ completes }) => (typeof completes === 'object' ? completes : [])),
]);

/**
 * Finds English in a reply in the pseudo-language, where each of our own letters has an accent. A word of plain
 * letters is English unless a user sent it, or it is a part of such a word that was cut short or masked.
 */
export function englishFinder(sentByUsers: readonly string[]): (text: string) => string[] {
  const known = [...sentByUsers, ...SYNTAX, ...IDENTIFIERS].join('\n');
  return (text) =>
    (text.replace(UNTRANSLATED, ' ').match(WORD) ?? []).filter(
      (word) => ASCII_WORD.test(word) && !known.includes(word),
    );
}
