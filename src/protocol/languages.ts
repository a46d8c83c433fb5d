import { readdirSync } from 'node:fs';
import { packagePath } from '../lib/package.ts';
import { PSEUDO_LANGUAGE, PSEUDO_RTL_LANGUAGE } from './catalogue.ts';

let languages: readonly string[] | undefined;

/** Every language that a reader can be given: the folders of `locales`, and the pseudo-languages. */
export const allLanguages = (): readonly string[] =>
  (languages ??= [...readdirSync(packagePath('locales')), PSEUDO_LANGUAGE, PSEUDO_RTL_LANGUAGE]);
