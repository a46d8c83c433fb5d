import type { HtmlText } from '../html.ts';
import { dedent } from './card-text.ts';

/** A heading of an Org file, with the text before the next one. */
export interface OrgEntry {
  line: number;
  level: number;
  title: string;
  tags: string[];
  /** By their names in capitals. `SCHEDULED` is among them. */
  properties: Map<string, string>;
  body: string[];
  children: OrgEntry[];
}

const HEADING = /^(\*+)(?:[ \t]+|$)/;
const TAGS = /^:(?:[\p{L}\p{N}_@#%-]+:)+$/u;

/** All the entries, in the file's order. */
export function readEntries(text: string): OrgEntry[] {
  const entries: OrgEntry[] = [];
  const open: OrgEntry[] = [];
  let inDrawer = false;
  for (const [at, line] of text.split('\n').entries()) {
    const [marker, stars] = HEADING.exec(line) ?? [];
    const entry = open.at(-1);
    const trimmed = line.trim();
    if (marker && stars) {
      const words = line
        .slice(marker.length)
        .trim()
        .split(/[ \t]+/);
      const tags = TAGS.test(words.at(-1) ?? '') ? (words.pop() ?? '').split(':').filter(Boolean) : [];
      const next: OrgEntry = {
        line: at + 1,
        level: stars.length,
        title: words.join(' '),
        tags,
        properties: new Map(),
        body: [],
        children: [],
      };
      while ((open.at(-1)?.level ?? 0) >= next.level) open.pop();
      open.at(-1)?.children.push(next);
      open.push(next);
      entries.push(next);
      inDrawer = false;
    } else if (inDrawer || /^:(?:PROPERTIES|LOGBOOK):$/i.test(trimmed)) {
      const [, name = '', value = ''] = /^:([\w-]+):(.*)/.exec(trimmed) ?? [];
      inDrawer = name.toUpperCase() !== 'END';
      entry?.properties.set(name.toUpperCase(), value.trim());
    } else if (/^(?:SCHEDULED|DEADLINE|CLOSED): *[<[]/.test(trimmed)) {
      entry?.properties.set('SCHEDULED', /SCHEDULED: *(<[\d-]+)/.exec(trimmed)?.[1] ?? '');
    } else entry?.body.push(line);
  }
  return entries;
}

const LINK = /\[\[([^[\]\n]+)\](?:\[([^[\]]+)\])?\]/g;
const PICTURE_FILE = /\.(?:png|jpe?g|gif|svg|webp)$/i;
const EMPHASIS = /(?<=^|[\s("'[])([*/_=~])(?=[^\s*/_=~])([^\n]{0,300}?[^\s])\1(?=$|[\s.,;:!?)"'\]-])/gm;
const CODE_OR_FORMULA = /(^```[^]*?^```|\$\$[^$]*\$\$|\$[^$\n]+\$|\\\([^\n]{0,1000}?\\\)|\\\[[^]{0,1000}?\\\])/m;

export const withoutEmphasis = (text: string): string =>
  text.replace(EMPHASIS, (_, mark: string, inner: string) => ('=~'.includes(mark) ? `\`${inner}\`` : inner));

/** Org's markup as the plain text of a card. `rewrite` is given what is neither code nor a formula. */
export function fromOrg(lines: string[], rewrite = (text: string): string => text): HtmlText {
  const media: HtmlText['media'] = [];
  let isCode = false;
  const kept = dedent(lines)
    .split('\n')
    .flatMap((line) => {
      const [, edge, language = ''] = /^\s*#\+(begin|end)_(?:src|example)\b *([\w+-]*)/i.exec(line) ?? [];
      if (edge === undefined) return !isCode && /^\s*#(?:\+| |$)/.test(line) ? [] : [line];
      isCode = edge.toLowerCase() === 'begin';
      return [`\`\`\`${language}`];
    });
  const plain = (part: string): string =>
    withoutEmphasis(
      rewrite(
        part.replace(LINK, (_, target: string, label?: string) => {
          if (!PICTURE_FILE.test(target)) return label ?? target;
          media.push({ kind: 'image', source: target.replace(/^file:/, '') });
          return '';
        }),
      ),
    );
  const parts = kept.join('\n').split(CODE_OR_FORMULA);
  return {
    text: parts
      .map((part, at) => (at % 2 === 0 ? plain(part) : part))
      .join('')
      .trim(),
    media,
  };
}
