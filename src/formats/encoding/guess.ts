import chardet from 'chardet';
import iconv from 'iconv-lite';
import { type Phrase, t } from '../../protocol/phrase.ts';
import type { Guess } from '../format.ts';
import { quote } from '../quote.ts';
import { CODE_PAGES, type CodePage } from './code-pages.ts';

const SAMPLE_BYTES = 3000;
const ALTERNATIVES = 3;
/** chardet is often wrong on a short word list, so its opinion only tips the balance. */
const CHARDET_WEIGHT = 0.08;
/** The user is asked unless the best code page leads by this much, and fits this well on a scale where 1 is perfect. */
const MIN_WINNING_MARGIN = 0.1;
const GOOD_FIT = 0.75;
/** Fewer bytes beyond ASCII than this fit several code pages by chance. */
const ENOUGH_BYTES = 12;

/** Decodes a sample in each code page, and takes the one that looks most like writing. */
export function guessCodePage(buffer: Buffer): { encoding: string; guess: Guess } {
  const sample = wordsBeyondAscii(buffer);
  const highBytes = sample.filter((byte) => byte > 127).length;
  const opinion = chardet.detect(sample)?.toLowerCase().replace('iso-8859-1', 'windows-1252');
  const ranked = CODE_PAGES.map((page) => {
    const text = iconv.decode(sample, page.name);
    // The second byte of an East Asian character may be ASCII, but it is scored, so it is counted too.
    const counted = Math.max(highBytes, sample.length - text.replace(/[^\0-\x7f]/g, '').length);
    const fit = page.score(text) / counted + page.prior + (page.name === opinion ? CHARDET_WEIGHT : 0);
    return { ...page, text, fit };
  }).sort((a, b) => b.fit - a.fit);

  const [best, ...others] = ranked.filter((page, at) => ranked.findIndex(({ text }) => text === page.text) === at);
  if (!best) throw new Error('No code page is listed');
  const guess: Guess = {
    about: 'encoding',
    message: t('read-encoding-guessed', { encoding: labelOf(best), example: quote(best.text) }),
    doubtful: highBytes < ENOUGH_BYTES || best.fit < GOOD_FIT || best.fit - (others[0]?.fit ?? 0) < MIN_WINNING_MARGIN,
    alternatives: others.slice(0, ALTERNATIVES).map((page) => ({ label: labelOf(page), value: page.name })),
  };
  return { encoding: best.name, guess };
}

const labelOf = ({ script, name }: CodePage): Phrase => t('read-encoding-label', { script, encoding: name });

/** Splits at bytes below `0`, which no code page uses inside a character. */
function wordsBeyondAscii(buffer: Buffer): Buffer {
  let sample = '';
  for (const [word] of buffer.toString('latin1').matchAll(/[0-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word)) sample += `${word.slice(0, SAMPLE_BYTES)} `;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample, 'latin1');
}
