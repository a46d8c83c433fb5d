import { CHARACTER_SETS, MAC_ROMAN, WESTERN } from './code-pages.ts';

const MAX_STYLE_NAME = 100;
const CODE_PAGE_WORDS = new Map([
  ['mac', MAC_ROMAN],
  ['pc', 437],
  ['pca', 850],
]);

/** The tables of fonts, colours and styles with which an RTF file starts. */
export class Header {
  private codePage = WESTERN;
  private defaultFont = 0;
  private readonly fontPages = new Map<number, number | undefined>();
  private readonly colours: (string | undefined)[] = [];
  private readonly headings = new Map<number, number>();
  /** The entry that is being defined. */
  private entry: { number?: number; name: string; colour?: number[] } = { name: '' };

  codePageOf(font = this.defaultFont): number {
    return this.fontPages.get(font) ?? this.codePage;
  }

  /** As CSS writes it. Nothing for the automatic colour. */
  colourOf(number: number | undefined): string | undefined {
    return number ? this.colours[number] : undefined;
  }

  headingOf(style: number): number | undefined {
    return this.headings.get(style);
  }

  /** Takes a control word that stands in the named table, or outside any. */
  addWord(table: string | undefined, name: string, value = 0): void {
    const { entry } = this;
    const channel = ['red', 'green', 'blue'].indexOf(name);
    if (name === 'deff') this.defaultFont = value;
    else if (name === 'ansicpg') this.codePage = value;
    else if (table === undefined) this.codePage = CODE_PAGE_WORDS.get(name) ?? this.codePage;
    else if (name === (table === 'fonttbl' ? 'f' : 's')) this.entry = { number: value, name: '' };
    else if (name === 'fcharset') this.fontPages.set(entry.number ?? 0, this.pageOfSet(value));
    else if (name === 'cpg') this.fontPages.set(entry.number ?? 0, value);
    else if (channel >= 0) (entry.colour ??= [0, 0, 0])[channel] = value & 0xff;
  }

  /** A semicolon ends each entry. */
  addText(table: string, text: string): void {
    for (const [at, part] of text.split(';').entries()) {
      if (at > 0) this.endEntry(table);
      this.entry.name = (this.entry.name + part).slice(0, MAX_STYLE_NAME);
    }
  }

  /** The Western set is taken as the file's own code page where that is of one byte, as many writers mean it. */
  private pageOfSet(set: number): number | undefined {
    const isEastAsian = this.codePage >= 932 && this.codePage <= 950;
    return set === 0 && isEastAsian ? WESTERN : CHARACTER_SETS.get(set);
  }

  private endEntry(table: string): void {
    const { number, name, colour } = this.entry;
    const heading = /^(?:title|heading ([1-6]))$/i.exec(name.trim());
    if (table === 'colortbl') this.colours.push(colour && `#${Buffer.from(colour).toString('hex')}`);
    if (table === 'stylesheet' && heading && number) this.headings.set(number, Number(heading[1] ?? 1));
    this.entry = { name: '' };
  }
}
