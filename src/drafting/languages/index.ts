import { wordsOf } from '../words.ts';
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { ja } from './ja.ts';
import type { Language } from './language.ts';
import { other } from './other.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';
import { zh } from './zh.ts';

const SPACED = [en, es, pt, fr, de, ru, other];
export const LANGUAGES = [...SPACED, zh];

const SAMPLE_LENGTH = 1500;
/** Fewer function words than this share are loans or coincidence. */
const MIN_FUNCTION_SHARE = 0.1;
const MIN_SCRIPT_SHARE = 0.15;
const HAN = /[\u3400-\u9fff]/g;
const KANA = /[\u3040-\u30ff]/g;
const HANGUL = /[\uac00-\ud7af]/g;

/** The language whose function words a text uses most, or nothing when it uses too few to tell. */
export function languageOf(text: string, minShare = MIN_FUNCTION_SHARE): Language | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const share = (script: RegExp): number => (sample.match(script)?.length ?? 0) / sample.length;
  if (share(KANA) > MIN_SCRIPT_SHARE) return ja;
  if (share(HANGUL) > MIN_SCRIPT_SHARE) return other;
  if (share(HAN) > MIN_SCRIPT_SHARE) return zh;
  const words = wordsOf(sample);
  const counts = SPACED.map(({ functionWords }) => words.filter((word) => functionWords.has(word)).length);
  const most = Math.max(...counts);
  return most > words.length * minShare ? SPACED[counts.indexOf(most)] : undefined;
}

/** For headings and labels, which are too short to tell their language. */
export const inAnyLanguage = (
  kind: 'generic' | 'aside' | 'admin' | 'listWord' | 'supposition',
  text: string,
): boolean => LANGUAGES.some((language) => language[kind].test(text));
