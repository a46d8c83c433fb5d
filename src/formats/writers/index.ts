import type { Writer } from '../format.ts';
import { markdownWriter } from '../markdown/write.ts';
import { ankiTextWriter } from './anki-text.ts';
import { apkgWriter } from './apkg.ts';
import { csvWriter } from './csv.ts';
import { jsonWriter } from './json.ts';

/** By the word that follows `export`. */
export const writers = {
  csv: csvWriter,
  txt: ankiTextWriter,
  md: markdownWriter,
  json: jsonWriter,
  apkg: apkgWriter,
} satisfies Record<string, Writer>;
