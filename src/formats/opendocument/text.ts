import type { Archive } from '../archive.ts';
import type { FileLimits } from '../format.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import { attribute } from '../office/package.ts';
import { element, type Tree, verbatim } from '../web/tree.ts';
import { openContent } from './package.ts';
import type { Styles } from './styles.ts';

type Content = Element['content'];

const MAX_SPACES = 40;
/** Deleted text, comments, generated lists, the descriptions of pictures, and the number that a list draws. */
const UNSEEN =
  /^(?:tracked-changes|annotation|forms|table-of-content|(?:alphabetical|illustration|table|object|user)-index|bibliography|title|desc|number|page-number|page-thumbnail|binary-data|script|covered-table-cell|[\w-]+-decls)$/;
/** By their role on a slide. */
const SLIDE_MARGINS = /^(?:header|footer|date-time|page-number)$/;

/** An .odt file. */
export function readOpenText(archive: Archive, limits: FileLimits): Tree {
  const { body, styles } = openContent(archive, 'odt', limits);
  return new Converter(styles).treeOf('odt', body);
}

/** An .odp file: a tree for each slide, and none for one that is hidden. */
export function readOpenSlides(archive: Archive, limits: FileLimits): (Tree | undefined)[] {
  const { body, styles } = openContent(archive, 'odp', limits);
  const isTitle = (shape: Element): number => Number(attribute(shape, 'class') === 'title');
  return children(body, 'page').map((page) => {
    if (styles.lookOf(attribute(page, 'style-name')).isHidden) return undefined;
    const shapes = children(page).sort((a, b) => isTitle(b) - isTitle(a));
    return new Converter(styles).treeOf('odp', element('page', shapes));
  });
}

export const spacesOf = (mark: Element): string =>
  ' '.repeat(Math.min(Math.max(Number(attribute(mark, 'c')) || 1, 1), MAX_SPACES));

/** Gives OpenDocument's elements the names that they have in HTML. */
class Converter {
  private readonly styles: Styles;
  private footnotes = 0;
  private equations = 0;
  /** The style of the list that is open, which those inside it share. */
  private list = { style: '', depth: -1 };
  /** How many items each style of list has had at its top level, for a list that goes on counting. */
  private readonly counted = new Map<string, number>();

  constructor(styles: Styles) {
    this.styles = styles;
  }

  treeOf(format: string, body: Element): Tree {
    const root = element('body', this.contentOf(body));
    return { format, root, footnotes: this.footnotes, equations: this.equations };
  }

  private contentOf(parent: Element): Content {
    return parent.content.flatMap((node) => (typeof node === 'string' ? node : this.convert(node)));
  }

  private convert(node: Element): Content {
    if (UNSEEN.test(node.name)) return [];
    switch (node.name) {
      case 'p':
      case 'h':
      case 'span':
        return this.styled(node);
      case 's':
        return [verbatim(spacesOf(node))];
      case 'tab':
        return [verbatim('\t')];
      case 'line-break':
        return [element('br')];
      case 'ruby':
        return [`${textOf(child(node, 'ruby-base'))}(${textOf(child(node, 'ruby-text'))})`];
      case 'note':
        this.footnotes++;
        return [];
      case 'list':
        return [this.listOf(node)];
      case 'table':
        return [element('table', this.contentOf(node))];
      case 'table-header-rows':
        return [element('thead', this.contentOf(node))];
      case 'table-row':
        return [element('tr', this.contentOf(node))];
      case 'table-cell': {
        const [colspan = '', rowspan = ''] = ['columns', 'rows'].map((way) => attribute(node, `number-${way}-spanned`));
        return [element('td', this.contentOf(node), { colspan, rowspan })];
      }
      case 'frame':
        return this.frameOf(node);
      default:
        return this.contentOf(node);
    }
  }

  private styled(node: Element): Content {
    const { css, isHidden, isStruck, position, heading } = this.styles.lookOf(attribute(node, 'style-name'));
    if (isHidden) return [];
    const level = node.name === 'h' ? Math.trunc(Number(attribute(node, 'outline-level'))) || 1 : heading;
    if (node.name !== 'span' && level) return [element(`h${Math.min(Math.max(level, 1), 6)}`, this.contentOf(node))];
    const span = element('span', this.contentOf(node), { style: css });
    if (node.name === 'p') return [element('p', [span])];
    return [isStruck ? element('s', [span]) : position ? element(position, [span]) : span];
  }

  private listOf(node: Element): Element {
    const outer = this.list;
    const style = attribute(node, 'style-name') ?? outer.style;
    const depth = outer.depth + 1;
    this.list = { style, depth };
    const items = children(node).map((item) => {
      const value = attribute(item, 'start-value');
      return element(item.name === 'list-item' ? 'li' : 'div', this.contentOf(item), value ? { value } : {});
    });
    this.list = outer;
    const type = this.styles.numbering(style, depth);
    if (!type) return element('ul', items);
    const goesOn = attribute(node, 'continue-list') ?? attribute(node, 'continue-numbering') === 'true';
    const before = goesOn && depth === 0 ? (this.counted.get(style) ?? 0) : 0;
    const numbered = children(node, 'list-item').filter((item) => children(item)[0]?.name !== 'list');
    if (depth === 0) this.counted.set(style, before + numbered.length);
    return element('ol', items, { type, start: String(before + 1) });
  }

  /** A frame holds a text box, a table or an object, and may hold a picture of it as well. */
  private frameOf(frame: Element): Content {
    const role = attribute(frame, 'class') ?? '';
    if (SLIDE_MARGINS.test(role)) return [];
    const text = child(frame, 'text-box') ?? child(frame, 'table');
    if (text) return [element(role === 'title' ? 'h1' : 'div', this.convert(text))];
    if (!child(frame, 'object')) return [element('img')];
    this.equations++;
    return [];
  }
}
