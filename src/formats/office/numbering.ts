import { child, children, type Element } from '../markup.ts';
import { attribute } from './package.ts';

interface Level {
  format: string;
  /** Such as `%1.`, where `%1` is the count of the first level. */
  template: string;
  start: number;
}

interface List {
  /** Lists with one definition count on from each other. */
  definition: string;
  levels: Map<number, Level>;
  /** Levels whose count starts again when the list is first used. */
  restarts: number[];
}

const LEVELS = 9;
const MAX_TEMPLATE_LENGTH = 40;
const BULLET = '•';
const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const CYRILLIC = 'абвгдежзиклмнопрстуфхцчшщыэюя';
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];
const CHINESE = [...'一二三四五六七八九十'];
const SIGNS = new Map<string, string[]>([
  ['lowerLetter', [...LATIN]],
  ['upperLetter', [...LATIN.toUpperCase()]],
  ['russianLower', [...CYRILLIC]],
  ['russianUpper', [...CYRILLIC.toUpperCase()]],
  ['lowerRoman', ROMAN],
  ['upperRoman', ROMAN.map((sign) => sign.toUpperCase())],
  ['decimalEnclosedCircle', [...'①②③④⑤⑥⑦⑧⑨⑩']],
  ['decimalEnclosedCircleChinese', [...'①②③④⑤⑥⑦⑧⑨⑩']],
  ['chineseCounting', CHINESE],
  ['chineseCountingThousand', CHINESE],
  ['japaneseCounting', CHINESE],
]);

const valueOf = (parent: Element | undefined, name: string): string | undefined =>
  attribute(child(parent, name), 'val');

const depthOf = (element: Element): number => Number(attribute(element, 'ilvl'));

const levelOf = (element: Element): Level => ({
  format: valueOf(element, 'numFmt') ?? 'decimal',
  template: (valueOf(element, 'lvlText') ?? '').slice(0, MAX_TEMPLATE_LENGTH),
  start: Number(valueOf(element, 'start') ?? 1) || 0,
});

/** Works out the numbers and letters that Word draws before paragraphs, which the file does not hold. */
export class Numbering {
  private readonly lists = new Map<string, List>();
  private readonly counts = new Map<string, (number | undefined)[]>();
  /** The `numPr` of each style that has one. */
  private readonly ofStyles = new Map<string | undefined, Element | undefined>();

  constructor(numbering: Element | undefined, styles: Element[]) {
    for (const style of styles) this.ofStyles.set(attribute(style, 'styleId'), child(child(style, 'pPr'), 'numPr'));
    const definitions = new Map(
      children(numbering, 'abstractNum').map((each) => [
        attribute(each, 'abstractNumId'),
        children(each, 'lvl')
          .slice(0, LEVELS)
          .map((level) => [depthOf(level), levelOf(level)] as const),
      ]),
    );
    for (const element of children(numbering, 'num')) {
      const definition = valueOf(element, 'abstractNumId') ?? '';
      const list: List = { definition, levels: new Map(definitions.get(definition)), restarts: [] };
      for (const override of children(element, 'lvlOverride')) {
        const [depth, own, start] = [depthOf(override), child(override, 'lvl'), valueOf(override, 'startOverride')];
        const level = own ? levelOf(own) : list.levels.get(depth);
        if (level) list.levels.set(depth, start === undefined ? level : { ...level, start: Number(start) || 0 });
        if (level && start !== undefined && depth < LEVELS) list.restarts.push(depth);
      }
      this.lists.set(attribute(element, 'numId') ?? '', list);
    }
  }

  /** Counts a paragraph, and gives its label. Paragraphs must come in their order. */
  next(paragraph: Element): string | undefined {
    const properties = child(paragraph, 'pPr');
    const [own, inherited] = [child(properties, 'numPr'), this.ofStyles.get(valueOf(properties, 'pStyle') ?? '')];
    const list = this.lists.get(valueOf(own, 'numId') ?? valueOf(inherited, 'numId') ?? '');
    const depth = Number(valueOf(own, 'ilvl') ?? valueOf(inherited, 'ilvl') ?? 0);
    const level = list?.levels.get(depth);
    if (!list || !level || !(depth < LEVELS)) return undefined;

    const counts = (this.counts.get(list.definition) ?? []).slice(0, depth + 1);
    for (const restarted of list.restarts.splice(0)) counts[restarted] = undefined;
    counts[depth] = (counts[depth] ?? level.start - 1) + 1;
    this.counts.set(list.definition, counts);
    if (level.format === 'bullet') return BULLET;
    if (level.format === 'none') return undefined;
    return level.template.replace(/%([1-9])/g, (_, digit: string) => {
      const { format = '', start = 1 } = list.levels.get(Number(digit) - 1) ?? {};
      const count = counts[Number(digit) - 1] ?? start;
      return SIGNS.get(format)?.[count - 1] ?? String(count);
    });
  }
}
