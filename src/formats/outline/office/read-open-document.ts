import type { Archive } from '../../archive.ts';
import type { FileLimits } from '../../format.ts';
import type { OpenDocumentFormat } from '../../opendocument/package.ts';
import { readOpenSheets } from '../../opendocument/sheets.ts';
import { readOpenSlides, readOpenText } from '../../opendocument/text.ts';
import { OutlineBuilder } from '../builder.ts';
import { HtmlReader } from '../html/html-reader.ts';
import { outlineOfTree } from '../html/read-html.ts';
import { checkParts } from '../limits.ts';
import type { Outline } from '../outline.ts';
import { outlineOfSheets } from './read-workbook.ts';

export function readOpenDocument(archive: Archive, format: OpenDocumentFormat, limits: FileLimits): Outline {
  if (format === 'odt') return outlineOfTree(readOpenText(archive, limits));
  if (format === 'ods') return outlineOfSheets(readOpenSheets(archive, limits), format);
  const slides = readOpenSlides(archive, limits);
  checkParts(slides.length);
  const builder = new OutlineBuilder();
  for (const [at, slide] of slides.entries()) {
    builder.page = at + 1;
    if (slide) new HtmlReader(builder).read(slide.root);
  }
  return { format, pageUnit: 'slide', blocks: builder.finish(), problems: [] };
}
