import { child, children, type Element, textOf } from '../../markup.ts';
import { attribute } from '../../office/package.ts';
import { descendants } from '../html/read-html.ts';
import { fromRuns, joinTexts, raisedOrLowered, type Run, type Style, textOfRuns } from '../marked-text.ts';
import type { MarkedText } from '../outline.ts';
import { gridOf } from '../table-grid.ts';
import { readEquation } from './equation.ts';
import { type Box, type Boxed, inReadingOrder } from './reading-order.ts';

export interface SlideParagraph {
  runs: Run[];
  level: number;
  bullet?: 'plain' | 'numbered';
  /** In hundredths of a point, where the slide itself sets it. */
  size: number;
}

export interface Shape extends Boxed {
  /** The type of the placeholder that it fills, such as `title` or `body`. */
  placeholder?: string;
  paragraphs: SlideParagraph[];
  table?: { rows: MarkedText[][]; hasHeader: boolean };
}

/** What a slide takes from other parts of the file. */
export interface SlideContext {
  /** The placeholders of its layout and master that one inherits from, nearest first. */
  inherited(placeholder: Element): Element[];
  /** The data of a SmartArt diagram. */
  diagram(id: string): Element | undefined;
}

const FURNITURE = ['ftr', 'hdr', 'dt', 'sldNum', 'sldImg'];
const MAX_LEVEL = 8;

export const placeholderOf = (shape: Element): Element | undefined => child(child(children(shape)[0], 'nvPr'), 'ph');

export const isTitle = ({ placeholder }: Shape): boolean => placeholder === 'title' || placeholder === 'ctrTitle';

export const textOfShape = ({ paragraphs }: Shape): MarkedText =>
  joinTexts(
    paragraphs.map(({ runs }) => fromRuns(runs)),
    '\n',
  );

/** The shapes that hold text, titles first and then in reading order. A group is read as a whole. */
export function shapesIn(tree: Element | undefined, context: SlideContext): Shape[] {
  const elements = children(tree).flatMap((each) =>
    each.name === 'AlternateContent' ? children(children(each)[0]) : [each],
  );
  const units = elements.flatMap((element) => {
    if (/^(?:1|true)$/.test(child(children(element)[0], 'cNvPr')?.attributes.hidden ?? '')) return [];
    const shapes = element.name === 'grpSp' ? shapesIn(element, context) : shapeOf(element, context);
    const [first] = shapes;
    if (!first) return [];
    const box = (element.name === 'grpSp' ? boxOf(element) : undefined) ?? first.box;
    return [{ shapes, box, tall: shapes.some(({ tall }) => tall), isTitle: shapes.some(isTitle) }];
  });
  const ordered = [...units.filter((unit) => unit.isTitle), ...inReadingOrder(units.filter((unit) => !unit.isTitle))];
  return ordered.flatMap(({ shapes }) => shapes);
}

function boxOf(shape: Element): Box | undefined {
  const frame = child(shape, 'xfrm') ?? child(child(shape, 'spPr') ?? child(shape, 'grpSpPr'), 'xfrm');
  const { x, y } = child(frame, 'off')?.attributes ?? {};
  const { cx, cy } = child(frame, 'ext')?.attributes ?? {};
  return frame && { x: Number(x) || 0, y: Number(y) || 0, width: Number(cx) || 0, height: Number(cy) || 0 };
}

function shapeOf(element: Element, context: SlideContext): Shape[] {
  const holder = placeholderOf(element);
  const placeholder = holder && (holder.attributes.type ?? 'body');
  if (FURNITURE.includes(placeholder ?? '')) return [];
  const lineage = [element, ...(holder ? context.inherited(holder) : [])];
  const box = lineage.map(boxOf).find(Boolean) ?? { x: 0, y: 0, width: 0, height: 0 };
  const graphic = child(child(element, 'graphic'), 'graphicData');
  const table = child(graphic, 'tbl');
  if (table) return [{ box, tall: true, paragraphs: [], table: tableOf(table) }];
  const diagram = attribute(child(graphic, 'relIds'), 'dm');
  const listStyles = lineage.map((shape) => child(child(shape, 'txBody'), 'lstStyle'));
  const paragraphs = diagram
    ? diagramParagraphs(context.diagram(diagram))
    : paragraphsOf(child(element, 'txBody'), listStyles, placeholder === 'body' || placeholder === 'obj');
  return paragraphs.length > 0 ? [{ box, tall: paragraphs.length > 1, placeholder, paragraphs }] : [];
}

function paragraphsOf(
  body: Element | undefined,
  listStyles: (Element | undefined)[] = [],
  bulleted = false,
): SlideParagraph[] {
  return children(body, 'p').flatMap((paragraph) => {
    const runs = children(paragraph).flatMap(runsOf);
    if (textOfRuns(runs).trim() === '') return [];
    const own = child(paragraph, 'pPr');
    const level = Math.min(Math.trunc(Math.abs(Number(own?.attributes.lvl))) || 0, MAX_LEVEL);
    const settings = [own, ...listStyles.map((style) => child(style, `lvl${level + 1}pPr`))].flatMap((each) =>
      children(each),
    );
    const mark = settings.find(({ name }) => /^bu(?:None|AutoNum|Char|Blip)$/.test(name))?.name;
    const plain = mark ? mark !== 'buNone' : bulleted;
    const size = Number(child(child(paragraph, 'r'), 'rPr')?.attributes.sz) || 0;
    return [{ runs, level, size, bullet: mark === 'buAutoNum' ? 'numbered' : plain ? 'plain' : undefined }];
  });
}

function runsOf(part: Element): Run[] {
  if (part.name === 'br') return [{ text: '\n', styles: [] }];
  if (part.name === 'm')
    return descendants(part, 'oMath').map((equation) => ({ text: readEquation(equation), styles: [] }));
  if (part.name !== 'r' && (part.name !== 'fld' || /^(?:slidenum|datetime)/.test(part.attributes.type ?? '')))
    return [];
  const properties = child(part, 'rPr');
  const { b = '', i = '', u = 'none', baseline, strike = 'no' } = properties?.attributes ?? {};
  if (!strike.startsWith('no')) return [];
  const styles: Style[] = [];
  if (/^(?:1|true)$/.test(b)) styles.push('bold');
  if (/^(?:1|true)$/.test(i)) styles.push('italic');
  if (u !== 'none' && !child(properties, 'hlinkClick')) styles.push('underline');
  if (child(properties, 'highlight')) styles.push('highlight');
  // The first is the arrow that autocorrect makes of `-->`, in the Wingdings font.
  const text = textOf(child(part, 't'))
    .replace(/[\uf0e0\uf0e8]/g, '→')
    .replaceAll('\v', '\n');
  const shift = Number.parseInt(baseline ?? '') || 0;
  return [
    {
      text: shift === 0 ? text : text.replace(/\S+/, (word) => raisedOrLowered(word, shift > 0 ? 'sup' : 'sub')),
      styles,
    },
  ];
}

function tableOf(table: Element): Shape['table'] {
  const rows = children(table, 'tr').map((row) =>
    children(row, 'tc').map((cell) => ({
      text: joinTexts(
        paragraphsOf(child(cell, 'txBody')).map(({ runs }) => fromRuns(runs)),
        '\n',
      ),
      continues: /^(?:1|true)$/.test(cell.attributes.vMerge ?? ''),
    })),
  );
  return { rows: gridOf(rows), hasHeader: /^(?:1|true)$/.test(child(table, 'tblPr')?.attributes.firstRow ?? '') };
}

/** SmartArt is a tree of points, which becomes a nested list. */
function diagramParagraphs(data: Element | undefined): SlideParagraph[] {
  const points = new Map(children(child(data, 'ptLst')).map((point) => [point.attributes.modelId, point]));
  const links = children(child(data, 'cxnLst')).filter(({ attributes }) => (attributes.type ?? 'parOf') === 'parOf');
  const below = new Map<string | undefined, (string | undefined)[]>();
  for (const { attributes } of links.sort((a, b) => Number(a.attributes.srcOrd) - Number(b.attributes.srcOrd))) {
    if (!below.get(attributes.srcId)?.push(attributes.destId)) below.set(attributes.srcId, [attributes.destId]);
  }
  const visit = (id: string | undefined, level: number): SlideParagraph[] => {
    const point = points.get(id);
    if (!points.delete(id) || level > MAX_LEVEL) return [];
    const own =
      level < 0 ? [] : paragraphsOf(child(point, 't'), [], true).map((paragraph) => ({ ...paragraph, level }));
    return own.concat((below.get(id) ?? []).flatMap((next) => visit(next, level + 1)));
  };
  return visit([...points.values()].find(({ attributes }) => attributes.type === 'doc')?.attributes.modelId, -1);
}
