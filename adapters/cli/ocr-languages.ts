import { findLanguageFile } from '../../src/formats/ocr/languages.ts';
import type { Settings } from './settings.ts';

/** Each language of the settings that is not installed, with the step that installs it. OCR goes on without them. */
export function missingOcrLanguages({ OCR_LANGUAGES }: Settings): { text: string; fix: string }[] {
  return OCR_LANGUAGES.filter((code) => !findLanguageFile(code)).map((code) => ({
    text: `OCR_LANGUAGES names ${code}, which is not installed.`,
    fix:
      `Run \`npm install @tesseract.js-data/${code}\` in Deckhand's folder, ` +
      `or \`apt install tesseract-ocr-${code.replaceAll('_', '-')}\` on Debian or Ubuntu.`,
  }));
}
