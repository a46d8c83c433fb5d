import { readdirSync, readFileSync } from 'node:fs';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { packagePath } from '../lib/package.ts';

export const DEFAULT_LANGUAGE = 'en';

/** English with every letter accented. In tests, any plain English in a reply has bypassed the catalogues. */
export const PSEUDO_LANGUAGE = 'en-XA';

/** The same, treated as a language that is written from right to left. */
export const PSEUDO_RTL_LANGUAGE = 'en-XB';

const RIGHT_TO_LEFT = new Set(['ar', 'fa', 'he', 'ur', PSEUDO_RTL_LANGUAGE]);

/** The messages of one language, from the Fluent files in its folder of `locales`. */
export interface Catalogue {
  bundle: FluentBundle;
  /** What `Intl` is given for numbers, dates and lists. */
  locale: string;
  isRightToLeft: boolean;
  /** Applied to the catalogue's own words and to those of `Intl`, and never to arguments. */
  transform: (words: string) => string;
}

let available: string[] | undefined;
const loaded = new Map<string, Catalogue>();

/** Every language that a reader can be given: the folders of `locales`, and the pseudo-languages. */
export const allLanguages = (): readonly string[] =>
  (available ??= [...readdirSync(packagePath('locales')), PSEUDO_LANGUAGE, PSEUDO_RTL_LANGUAGE]);

/** The language that we have for a platform's tag, such as `en` for `en-US`. English where we have none. */
export function matchLanguage(tag: string | null | undefined): string {
  const wanted = (tag ?? '').toLowerCase();
  const match = (name: string | undefined): string | undefined =>
    allLanguages().find((language) => language.toLowerCase() === name);
  return match(wanted) ?? match(wanted.split('-')[0]) ?? DEFAULT_LANGUAGE;
}

export function catalogueFor(tag: string | null | undefined): Catalogue {
  const language = tag && loaded.has(tag) ? tag : matchLanguage(tag);
  const catalogue = loaded.get(language) ?? load(language);
  loaded.set(language, catalogue);
  return catalogue;
}

function load(language: string): Catalogue {
  const isPseudo = language === PSEUDO_LANGUAGE || language === PSEUDO_RTL_LANGUAGE;
  const source = isPseudo ? DEFAULT_LANGUAGE : language;
  // The English is British: 2 March, and no comma before "and".
  const locale = source === DEFAULT_LANGUAGE ? 'en-GB' : language;
  const transform = isPseudo ? accented : (words: string): string => words;
  // Fluent would isolate every argument for every reader. `localize` does it only where it is needed.
  const bundle = new FluentBundle(locale, { useIsolating: false, transform });
  for (const file of readdirSync(packagePath('locales', source)).filter((name) => name.endsWith('.ftl'))) {
    bundle.addResource(new FluentResource(readFileSync(packagePath('locales', source, file), 'utf8')));
  }
  return { bundle, locale, isRightToLeft: RIGHT_TO_LEFT.has(language), transform };
}

const PLAIN_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED_LETTERS = 'áƀçďéƒĝĥíĵķĺḿñóṗɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹḾÑÓṖɊŔŠŤÚṼŴẊÝŽ';

/** Commands such as `/study` are the same in every language, so they are left as they are. */
function accented(words: string): string {
  return words.replace(/(?<!\w)\/[a-z]+|[a-z]/gi, (found) =>
    found.length > 1 ? found : ACCENTED_LETTERS.charAt(PLAIN_LETTERS.indexOf(found)),
  );
}
