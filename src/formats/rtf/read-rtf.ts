import { damagedFile } from '../archive.ts';
import type { FileLimits } from '../format.ts';
import { tooDeep } from '../markup.ts';
import type { Tree } from '../web/tree.ts';
import { Body, type ParagraphFormat } from './body.ts';
import { decodeBytes } from './code-pages.ts';
import { Header } from './header.ts';
import { type Token, tokensOf } from './tokens.ts';

/** What a group inherits from the one around it. */
interface Group {
  /** Where its text goes, if not into the body. */
  destination?: 'nowhere' | 'label' | 'fonttbl' | 'colortbl' | 'stylesheet';
  /** How many characters follow each `\u` for readers that do not know Unicode. */
  fallbackLength: number;
  /** The values of the control words in `TEXT_WORDS`. */
  text: Partial<Record<string, number>>;
  paragraph: ParagraphFormat;
}

const TEXT_WORDS = /^(?:[biv]|ul|f|cf|cb|chcbpat|highlight|strike|deleted|super|sub)$/;
const UNDERLINES = /^ul(?:d|db|dash|th|w|wave)$/;
const UNSEEN =
  /^(?:info|header[lrf]?|footer[lrf]?|footnote|pict|NeXTGraphic|nonshppict|nonesttables|objdata|fldinst|listtable|listoverridetable|pn|xe|tc|sp|annotation)$/;
/** Groups that are marked as safe to skip, and hold something to read or to count. */
const WANTED = /^(?:shppict|shpinst|listtext|footnote)$/;
const CHARACTERS = new Map(
  Object.entries({
    tab: '\t',
    line: '\n',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    emspace: ' ',
    enspace: ' ',
    nestcell: '\t',
    nestrow: '\n',
    '~': ' ',
    _: '-',
  }),
);

/** Written here, since the libraries that were tried garble `\u` escapes. */
export function readRtf(bytes: Uint8Array, limits: FileLimits): Tree {
  const reader = new RtfReader(limits.nesting);
  for (const token of tokensOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'))) {
    const tree = reader.take(token);
    if (tree) return tree;
  }
  throw damagedFile();
}

class RtfReader {
  private readonly nesting: number;
  private readonly header = new Header();
  private readonly body = new Body();
  private readonly outer: Group[] = [];
  private group: Group = { fallbackLength: 1, text: {}, paragraph: {} };
  /** A character may take two bytes, so they are decoded together. */
  private bytes = '';
  private toSkip = 0;
  private afterStar = false;
  private isMerged = false;
  private footnotes = 0;
  private equations = 0;

  constructor(nesting: number) {
    this.nesting = nesting;
  }

  /** Gives the tree at the file's last brace. */
  take(token: Token): Tree | undefined {
    if (token.type === 'bytes') {
      if (this.group.destination !== 'nowhere') this.bytes += token.bytes.slice(this.toSkip);
      this.toSkip = Math.max(this.toSkip - token.bytes.length, 0);
      return undefined;
    }
    const { group, outer, body, footnotes, equations } = this;
    this.addText(decodeBytes(this.bytes, this.header.codePageOf(group.text.f)));
    [this.bytes, this.toSkip] = ['', 0];
    if (token.type === 'word') this.addWord(token.name, token.value);
    else if (token.type === 'open') {
      if (outer.push(group) > this.nesting) throw tooDeep(this.nesting);
      this.group = { ...group, text: { ...group.text }, paragraph: { ...group.paragraph } };
    } else if (outer.length > 1) this.group = outer.pop() ?? group;
    else return { format: 'rtf', root: body.finish(group.paragraph), footnotes, equations };
    return undefined;
  }

  private addText(raw: string): void {
    const { destination, text: look } = this.group;
    if (raw === '' || destination === 'nowhere' || look.v || look.deleted) return;
    // TextEdit writes a line break as a line separator.
    const text = raw.replaceAll('\u2028', '\n');
    if (destination === 'label') this.body.label += text;
    else if (destination) this.header.addText(destination, text);
    else {
      const colour = this.header.colourOf(look.cf);
      const shade = this.header.colourOf(look.highlight || look.chcbpat || look.cb);
      const css = [
        look.b && 'font-weight:bold',
        look.i && 'font-style:italic',
        look.ul && 'text-decoration:underline',
        colour && `color:${colour}`,
        shade && `background-color:${shade}`,
      ];
      const tag = look.strike ? 's' : look.super ? 'sup' : look.sub ? 'sub' : undefined;
      this.body.addText(text, css.filter(Boolean).join(';'), tag);
    }
  }

  private addWord(name: string, value?: number): void {
    const { group, afterStar } = this;
    this.afterStar = name === '*';
    if (group.destination === 'nowhere' || name === '*') return;
    if (name === 'footnote') this.footnotes++;
    if (name === 'mmath' || name === 'object') this.equations++;
    if (name === 'pict' || name === 'NeXTGraphic') this.body.addPicture();
    const character = CHARACTERS.get(name);

    if (UNSEEN.test(name) || (afterStar && !WANTED.test(name))) group.destination = 'nowhere';
    else if (name === 'fonttbl' || name === 'colortbl' || name === 'stylesheet') group.destination = name;
    else if (name === 'listtext' || name === 'pntext') group.destination = 'label';
    else if (name === 'uc') group.fallbackLength = Math.max(value ?? 1, 0);
    else if (name === 'u') {
      // The number is a UTF-16 unit, and is negative from 32768 on.
      this.addText(String.fromCharCode(value ?? 0));
      this.toSkip = group.fallbackLength;
    } else if (character) this.addText(character);
    else if (group.destination === undefined) this.addBodyWord(name, value);
    else if (group.destination !== 'label') this.header.addWord(group.destination, name, value);
  }

  private addBodyWord(name: string, value = 1): void {
    const { group, body } = this;
    const { text, paragraph } = group;
    if (TEXT_WORDS.test(name)) text[name] = value;
    else if (UNDERLINES.test(name) || name === 'ulnone') text.ul = name === 'ulnone' ? 0 : value;
    else if (name === 'nosupersub') text.super = text.sub = 0;
    else if (name === 'plain') group.text = {};
    else if (name === 'pard') group.paragraph = {};
    else if (name === 'intbl') paragraph.inTable = true;
    else if (name === 's') paragraph.heading = this.header.headingOf(value);
    else if (name === 'outlinelevel' && value >= 0 && value < 6) paragraph.heading = value + 1;
    else if (name === 'ls' && value > 0) paragraph.listLevel ??= 0;
    else if (name === 'ilvl' && value > 0) paragraph.listLevel = value;
    else if (name === 'par' || name === 'sect' || name === 'page') body.endParagraph(paragraph);
    else if (name === 'cell') body.endCell(paragraph);
    else if (name === 'row') body.endRow();
    else if (name === 'trowd') body.merges = [];
    else if (name === 'clvmrg') this.isMerged = true;
    else if (name === 'cellx') {
      body.merges.push(this.isMerged);
      this.isMerged = false;
    } else this.header.addWord(undefined, name, value);
  }
}
