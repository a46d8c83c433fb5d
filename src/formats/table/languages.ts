/* eslint-disable deckhand/no-sentences -- lists of language codes */
import { searchKey } from '../../lib/notes/normalize.ts';

const STUDIED = 'en de fr es it pt nl ru ja zh ko pl tr uk ar la'.split(' ');
const OTHERS = `cs sk sv no da fi hu ro bg el he fa hi bn ta th vi id ms hr sr sl lt lv et ca eu ga cy is sw ur eo ka
  hy kk uz az af sq yue sa`.split(/\s+/);
const INFORMAL = { mandarin: 'zh', farsi: 'fa', tagalog: 'tl', castellano: 'es', 英文: 'en', 汉语: 'zh', eng: 'en' };
/** Only codes that are no everyday word on their own, or that head a column too often to leave out. */
const CODES = 'en de fr es ru ja jp zh cn ko pt nl pl'.split(' ');

let languages: Map<string, string> | undefined;

/** The code of the language that a folded word names, as speakers of the common languages or its own would name it. */
export function languageNamed(word: string): string | undefined {
  languages ??= listLanguages();
  return languages.get(word);
}

function listLanguages(): Map<string, string> {
  const names = new Map([...Object.entries(INFORMAL), ...CODES.map((code): [string, string] => [code, code])]);
  for (const locale of [...STUDIED, ...OTHERS, 'zh-Hant']) {
    const display = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
    for (const code of locale === 'en' ? [...STUDIED, ...OTHERS] : [...STUDIED, locale]) {
      const name = display.of(code);
      if (name) names.set(searchKey(name), code);
    }
  }
  return names;
}
