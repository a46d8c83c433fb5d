import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { packagePath } from '../../lib/package.ts';

/** Where the packages of Debian, Ubuntu, Fedora, Arch, Alpine and Homebrew, and the Windows installer, put them. */
const SYSTEM_FOLDERS = [
  '/usr/share/tesseract-ocr/5/tessdata',
  '/usr/share/tesseract-ocr/4.00/tessdata',
  '/usr/share/tesseract/tessdata',
  '/usr/share/tessdata',
  '/usr/local/share/tessdata',
  '/opt/homebrew/share/tessdata',
  // eslint-disable-next-line deckhand/no-sentences -- a folder
  'C:\\Program Files\\Tesseract-OCR\\tessdata',
];

/** Tesseract's names, such as `fra` and `chi_sim`. */
export const LANGUAGE_CODE = /^[a-z]{3}(?:_[a-z]+){0,2}$/;

/** The file of a language's model on this machine. None is ever downloaded. */
export function findLanguageFile(code: string): string | undefined {
  if (!LANGUAGE_CODE.test(code)) return undefined;
  const name = `${code}.traineddata`;
  const moduleFolders = createRequire(packagePath('package.json')).resolve.paths('@tesseract.js-data') ?? [];
  return [
    ...moduleFolders.map((folder) => path.join(folder, '@tesseract.js-data', code, '4.0.0_best_int', `${name}.gz`)),
    ...SYSTEM_FOLDERS.map((folder) => path.join(folder, name)),
  ].find((file) => existsSync(file));
}

/** Those of the operator's languages that are installed, or else English, which always is. */
export function usableLanguages(codes: string[]): string[] {
  const installed = codes.filter(findLanguageFile);
  return installed.length > 0 ? installed : ['eng'];
}
