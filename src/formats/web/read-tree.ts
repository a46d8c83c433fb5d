import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { DocumentBuilder } from '../document/builder.ts';
import { isBlank } from '../document/document.ts';
import { readingsOf } from '../document/read-document.ts';
import type { Source } from '../format.ts';
import { lostParts } from '../office/word.ts';
import { type Reading, withProblems } from '../readings/reading.ts';
import { emptyFile } from '../unreadable.ts';
import type { Tree } from './tree.ts';
import { TreeReader } from './tree-reader.ts';

/** The ways to read a web page, an .odt or an .rtf file as cards. */
export function readingsOfTree(tree: Tree, source: Source): Reading[] {
  const builder = new DocumentBuilder(source.overrides);
  const reader = new TreeReader(builder, tree);
  reader.read();
  const { format, footnotes = 0, equations = 0 } = tree;
  const { document } = builder;
  if (document.tables.length === 0 && document.lines.every(isBlank)) {
    if (format === 'html') throw new FileError(t('read-is-web-page'));
    throw reader.pictures > 0 ? new FileError(t('read-word-only-pictures')) : emptyFile();
  }
  const problems = lostParts({ pictures: reader.pictures, footnotes, equations: 0 });
  if (equations > 0) problems.push({ message: t('read-objects-left-out', { count: equations }) });
  return readingsOf(document, source, format).map((reading) => withProblems(reading, problems));
}
