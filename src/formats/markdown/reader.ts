import { t } from '../../protocol/phrase.ts';
import type { Document } from '../document/document.ts';
import { readingsOf } from '../document/read-document.ts';
import type { ParsedFile } from '../format.ts';
import { amended, type Reader } from '../readings/reading.ts';
import { isOtherData } from '../unreadable.ts';
import { showsPicture } from './inline.ts';
import { scanText, showsMarkdown } from './scan.ts';

const MARKDOWN_NAME = /\.(?:md|mdx|markdown)$/i;

/** Any text: Markdown, or notes as people type them. */
export const notesReader: Reader = {
  offer(source) {
    const text = source.text();
    if (text === undefined || isOtherData(source)) return [];
    const markup = MARKDOWN_NAME.test(source.name) || showsMarkdown(text);
    const document = scanText(text, markup);
    const readings = readingsOf(document, source, markup ? 'markdown' : 'text');
    return readings.map((reading) => amended(reading, (file) => withDeckAndPictures(file, document)));
  },
};

function withDeckAndPictures(file: ParsedFile, { preamble = '', markup }: Document): ParsedFile {
  const name = /^name *= *"(.+)"/m.exec(preamble)?.[1];
  if (name) for (const note of file.notes) note.deck ??= name;
  const pictured = markup ? file.notes.filter(showsPicture) : [];
  if (pictured.length > 0) {
    const message = t('read-markdown-linked-media', { count: pictured.length });
    file.problems.push({ line: pictured[0]?.line, message });
  }
  return file;
}
