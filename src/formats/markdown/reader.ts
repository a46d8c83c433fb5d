import { t } from '../../protocol/phrase.ts';
import { readDocument } from '../document/read-document.ts';
import type { Reader } from '../format.ts';
import { isOtherData } from '../unreadable.ts';
import { showsPicture } from './inline.ts';
import { scanText, showsMarkdown } from './scan.ts';

const MARKDOWN_NAME = /\.(?:md|mdx|markdown)$/i;

/** Any text that is no table of cells: Markdown, or notes as people type them. */
export const notesReader: Reader = {
  accepts: (source) => source.text() !== undefined && !isOtherData(source),
  read(source) {
    const text = source.text() ?? '';
    const markup = MARKDOWN_NAME.test(source.name) || showsMarkdown(text);
    const document = scanText(text, markup);
    const result = readDocument(document, source);
    const name = /^name *= *"(.+)"/m.exec(document.preamble ?? '')?.[1];
    if (name) for (const note of result.notes) note.deck ??= name;
    const pictured = markup ? result.notes.filter(showsPicture) : [];
    if (pictured.length > 0) {
      const message = t('read-markdown-linked-media', { count: pictured.length });
      result.problems.push({ line: pictured[0]?.line, message });
    }
    return { format: markup ? 'markdown' : 'text', media: [], ...result };
  },
};
