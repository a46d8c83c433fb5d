import { child, children, type Element } from '../../markup.ts';
import { attribute } from '../../office/package.ts';
import type { Style } from '../marked-text.ts';

/** Ends a chain of styles that are based on each other in a circle. */
const MAX_INHERITANCE = 12;
/** Word stores English names, but other programs store the ones that they show. */
const HEADING_NAME = /^(?:heading|[üu]?berschrift|t[ií]?tulo|titre|titolo|encabezado|заголовок|标题|標題) ?([1-9])$/i;
const BODY_TEXT_LEVEL = 9;

export const valueOf = (parent: Element | undefined, name: string): string | undefined =>
  attribute(child(parent, name), 'val');

/** Looks a property up in an element's own properties, and then in those of its styles. */
export type Properties = (name: string) => Element | undefined;

interface Definition {
  name: string;
  basedOn?: string;
  /** The children of its `pPr` and `rPr`, by name. */
  properties: Map<string, Element>;
}

/** A document's styles and the formats of its lists. */
export class WordStyles {
  private readonly styles = new Map<string, Definition>();
  /** Whether each level is numbered, by the list's id. */
  private readonly lists = new Map<string, boolean[]>();
  readonly defaultSize: number;

  constructor(styles: Element | undefined, numbering: Element | undefined) {
    let size = valueOf(child(child(child(styles, 'docDefaults'), 'rPrDefault'), 'rPr'), 'sz');
    for (const style of children(styles, 'style')) {
      const parts = [...children(child(style, 'pPr')), ...children(child(style, 'rPr'))];
      const name = valueOf(style, 'name') ?? '';
      const properties = new Map(parts.map((part) => [part.name, part]));
      this.styles.set(attribute(style, 'styleId') ?? '', { name, basedOn: valueOf(style, 'basedOn'), properties });
      if (/^normal$/i.test(name)) size = attribute(properties.get('sz'), 'val') ?? size;
    }
    this.defaultSize = Number(size ?? 22);
    const formats = new Map(
      children(numbering, 'abstractNum').map((list) => [
        attribute(list, 'abstractNumId'),
        children(list, 'lvl').map((level) => !['bullet', 'none'].includes(valueOf(level, 'numFmt') ?? 'bullet')),
      ]),
    );
    for (const list of children(numbering, 'num')) {
      this.lists.set(attribute(list, 'numId') ?? '', formats.get(valueOf(list, 'abstractNumId')) ?? []);
    }
  }

  /** A style and those that it is based on, nearest first. One that is not defined is known by its id. */
  private chain(id: string | undefined): Definition[] {
    const chain: Definition[] = [];
    for (let next = id; next !== undefined && chain.length < MAX_INHERITANCE; next = chain.at(-1)?.basedOn) {
      chain.push(this.styles.get(next) ?? { name: next, properties: new Map() });
    }
    return chain;
  }

  names(id: string | undefined): string[] {
    return this.chain(id).map(({ name }) => name);
  }

  properties(own: Element | undefined, ...styleIds: (string | undefined)[]): Properties {
    const chain = styleIds.flatMap((id) => this.chain(id));
    return (name) => child(own, name) ?? chain.find(({ properties }) => properties.has(name))?.properties.get(name);
  }

  headingLevel(own: Element | undefined, id: string | undefined): number | undefined {
    const named = this.names(id).map((name) => HEADING_NAME.exec(name)?.[1]);
    const outline = Number(attribute(this.properties(own, id)('outlineLvl'), 'val'));
    if (named[0]) return Number(named[0]);
    if (outline >= 0) return outline < BODY_TEXT_LEVEL ? outline + 1 : undefined;
    return Number(named.find(Boolean)) || undefined;
  }

  isNumbered(list: string, level: number): boolean {
    return this.lists.get(list)?.[level] ?? false;
  }

  emphasisOf(run: Element | undefined, paragraphStyle: string | undefined): Style[] {
    const id = valueOf(run, 'rStyle');
    const find = this.properties(run, id, paragraphStyle);
    const isOn = (name: string): boolean =>
      !!find(name) && !/^(?:0|false|off|none)$/.test(attribute(find(name), 'val') ?? '');
    const [name = ''] = this.names(id);
    // Google Docs highlights by shading.
    const shaded = !/^(?:auto|f{6}|)$/i.test(attribute(child(run, 'shd'), 'fill') ?? '');
    const styles: Style[] = [];
    if (isOn('b') || (!find('b') && /^strong$/i.test(name))) styles.push('bold');
    if (isOn('i')) styles.push('italic');
    if (isOn('u') && !/link/i.test(name)) styles.push('underline');
    if (isOn('highlight') ? attribute(find('highlight'), 'val') !== 'white' : shaded) styles.push('highlight');
    return styles;
  }
}
