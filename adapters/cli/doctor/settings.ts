import { closest, distance } from 'fastest-levenshtein';
import { type Finding, note, ok, problem } from '../../common/finding.ts';
import { missingOcrLanguages } from '../ocr-languages.ts';
import { readEnvFile, SETTING_NAMES, type Settings } from '../settings.ts';

const CHECK = 'Settings';
/** The share of a setting's letters in which a misspelling may differ from it. */
const MAX_TYPO_SHARE = 1 / 3;

/** For settings that have been read without a fault: mistakes that a start would not report. */
export function checkSettings(settings: Settings): Finding[] {
  const findings = misspelt(Object.keys(readEnvFile('.env')));
  if (findings.length === 0) findings.push(ok(CHECK, 'Every value is valid.'));
  findings.push(...missingOcrLanguages(settings).map(({ text, fix }) => problem('OCR languages', text, fix)));
  if (!settings.DISCORD_TOKEN && !settings.TELEGRAM_TOKEN) {
    findings.push(note('Tokens', 'Neither DISCORD_TOKEN nor TELEGRAM_TOKEN is set, so only the terminal chat runs.'));
  }
  return findings;
}

/** Other programs may share the file, so only a name that is close to a setting's counts. */
function misspelt(names: string[]): Finding[] {
  return names.flatMap((name) => {
    const meant = closest(name.toUpperCase(), SETTING_NAMES);
    if (name === meant || distance(name.toUpperCase(), meant) > meant.length * MAX_TYPO_SHARE) return [];
    return note(CHECK, `.env sets ${name}, which Deckhand does not read. If you meant ${meant}, rename it.`);
  });
}
