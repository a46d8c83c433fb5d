import { posix } from 'node:path';
import { type Archive, damagedFile } from '../archive.ts';
import { decode } from '../encoding/decode.ts';
import type { FileLimits } from '../format.ts';
import { children, type Element, parseMarkup } from '../markup.ts';

/** The root element of one part of a Word or Excel file. Writers choose their own prefixes, so names lose theirs. */
export function readPart(archive: Archive, name: string, { nesting }: FileLimits): Element | undefined {
  if (!archive.names.includes(name)) return undefined;
  const [root] = children(parseMarkup(decode(archive.read(name))?.text ?? '', 'xml', nesting));
  if (!root) throw damagedFile();
  dropPrefixes(root);
  return root;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function dropPrefixes(element: Element): void {
  element.name = localName(element.name);
  for (const node of element.content) if (typeof node !== 'string') dropPrefixes(node);
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return Object.entries(element?.attributes ?? {}).find(([key]) => localName(key) === name)?.[1];
}

/** The names in the archive of the parts that one part refers to, by their ids. */
export function relatedParts(archive: Archive, folder: string, part: string, limits: FileLimits): Map<string, string> {
  const links = children(readPart(archive, `${folder}/_rels/${part}.rels`, limits));
  return new Map(
    links.map(({ attributes: { Id = '', Target = '' } }) => [Id, posix.resolve('/', folder, Target).slice(1)]),
  );
}
