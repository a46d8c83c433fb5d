import { DEFAULT_LANGUAGE, PSEUDO_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { localizePlain } from '../../src/protocol/localize.ts';
import type { Localizable } from '../../src/protocol/phrase.ts';

// A chat shows no reply's code, so a test of what a user sees names the catalogue's message and compares its words.

export const english = (text: Localizable): string => localizePlain(text, DEFAULT_LANGUAGE);

export const pseudo = (text: Localizable): string => localizePlain(text, PSEUDO_LANGUAGE);
