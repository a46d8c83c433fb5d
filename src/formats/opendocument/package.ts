import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { type Archive, damagedFile } from '../archive.ts';
import type { FileLimits } from '../format.ts';
import { child, type Element } from '../markup.ts';
import { readPart } from '../office/package.ts';
import { withMarkupLimit } from '../outline/limits.ts';
import { Styles } from './styles.ts';

export type OpenDocumentFormat = 'odt' | 'ods' | 'odp';

const CONTENT = 'content.xml';
const MANIFEST = 'META-INF/manifest.xml';
/** The word for each format in its media type, which is also the name of its body's element. */
const KINDS: Record<OpenDocumentFormat, string> = { odt: 'text', ods: 'spreadsheet', odp: 'presentation' };

const textIn = (archive: Archive, name: string): string =>
  archive.names.includes(name) ? Buffer.from(archive.read(name)).toString() : '';

export function openDocumentFormat(archive: Archive): OpenDocumentFormat | undefined {
  const type = textIn(archive, 'mimetype') || (archive.names.includes(CONTENT) ? textIn(archive, MANIFEST) : '');
  const kind = /vnd\.oasis\.opendocument\.([a-z]+)/.exec(type)?.[1];
  return (['odt', 'ods', 'odp'] as const).find((format) => KINDS[format] === kind);
}

export function openContent(
  whole: Archive,
  format: OpenDocumentFormat,
  limits: FileLimits,
): { body: Element; styles: Styles } {
  if (textIn(whole, MANIFEST).includes('encryption-data')) throw new FileError(t('read-locked'));
  const archive = withMarkupLimit(whole);
  const content = readPart(archive, CONTENT, limits);
  const body = child(child(content, 'body'), KINDS[format]);
  if (!body) throw damagedFile();
  return { body, styles: new Styles([readPart(archive, 'styles.xml', limits), content]) };
}
