import { child, children, type Element } from '../markup.ts';
import { attribute } from '../office/package.ts';

/** Styles may name each other as parents in a circle. */
const MAX_ANCESTORS = 10;
const MAX_VALUE_LENGTH = 40;
/** The properties that CSS has too, with its name for each. */
const CSS_NAMES = {
  'font-weight': 'font-weight',
  'font-style': 'font-style',
  color: 'color',
  'background-color': 'background-color',
  'text-underline-style': 'text-decoration',
};

/** What a style comes to, with all that it inherits. */
export interface Look {
  css: string;
  isBold: boolean;
  isHidden: boolean;
  isStruck: boolean;
  position?: 'sub' | 'sup';
  /** For a paragraph in the style of a title or a heading. */
  heading?: number;
}

/** The named and the automatic styles of an OpenDocument file. */
export class Styles {
  private readonly styles = new Map<string, Element>();
  /** For each list style, how its levels are numbered, from the first. */
  private readonly lists = new Map<string, (string | undefined)[]>();
  private readonly looks = new Map<string, Look>();

  constructor(parts: (Element | undefined)[]) {
    const groups = parts.flatMap((part) => [child(part, 'styles'), child(part, 'automatic-styles')]);
    for (const style of groups.flatMap((group) => children(group))) {
      const name = attribute(style, 'name') ?? '';
      if (style.name === 'style') this.styles.set(name, style);
      if (style.name === 'list-style') {
        this.lists.set(
          name,
          children(style).map((level) => attribute(level, 'num-format') || undefined),
        );
      }
    }
  }

  /** Such as `1` or `a`. Nothing for bullets. */
  numbering(list: string, depth: number): string | undefined {
    return this.lists.get(list)?.[depth];
  }

  lookOf(name = ''): Look {
    const look = this.looks.get(name) ?? this.resolve(name);
    this.looks.set(name, look);
    return look;
  }

  private resolve(name: string): Look {
    const names = [name];
    for (let parent; names.length < MAX_ANCESTORS; names.push(parent)) {
      parent = attribute(this.styles.get(names.at(-1) ?? ''), 'parent-style-name');
      if (parent === undefined) break;
    }
    const valueOf = (property: string, group = 'text-properties'): string | undefined =>
      names
        .map((each) => attribute(child(this.styles.get(each), group), property))
        .find((value) => value !== undefined)
        ?.slice(0, MAX_VALUE_LENGTH);
    const declarations = Object.entries(CSS_NAMES).flatMap(([property, css]) => {
      const value = valueOf(property);
      if (value === undefined) return [];
      return `${css}:${css === 'text-decoration' && value !== 'none' ? 'underline' : value}`;
    });
    const position = valueOf('text-position') ?? '';
    const rank = names.map((each) => /^(?:Title|Heading_20_([1-6]))$/.exec(each)).find(Boolean);
    return {
      css: declarations.join(';'),
      isBold: /^(?:bold|[6-9]00)$/.test(valueOf('font-weight') ?? ''),
      isHidden:
        valueOf('display') === 'none' ||
        valueOf('display', 'table-properties') === 'false' ||
        valueOf('visibility', 'drawing-page-properties') === 'hidden',
      isStruck: (valueOf('text-line-through-style') ?? 'none') !== 'none',
      position: /^(?:super|[1-9])/.test(position) ? 'sup' : /^(?:sub|-)/.test(position) ? 'sub' : undefined,
      heading: rank ? Number(rank[1] ?? 1) : undefined,
    };
  }
}
