import { posix } from 'node:path';
import type { Archive } from '../../archive.ts';
import type { FileLimits } from '../../format.ts';
import { child, children, type Element } from '../../markup.ts';
import { readPart, relatedParts } from '../../office/package.ts';
import { checkParts } from '../limits.ts';
import { placeholderOf, type Shape, shapesIn, type SlideContext } from './slide-shapes.ts';

export const PRESENTATION = 'ppt/presentation.xml';

export interface Slide {
  /** As PowerPoint counts, hidden slides included. */
  number: number;
  state: 'shown' | 'hidden' | 'missing';
  /** Its layout is that of a title or of the start of a section. */
  opensSection: boolean;
  shapes: Shape[];
  notes: Shape[];
}

/** A layout or a master. */
interface Template {
  type?: string;
  byIndex: Map<string | undefined, Element>;
  byType: Map<string | undefined, Element>;
  master?: Template;
}

const treeOf = (slide: Element | undefined): Element | undefined => child(child(slide, 'cSld'), 'spTree');
const NO_CONTEXT: SlideContext = { inherited: () => [], diagram: () => undefined };

/** A presentation's slides, in the order in which they are shown. */
export function readSlides(archive: Archive, limits: FileLimits): Slide[] {
  const part = (name = ''): Element | undefined => readPart(archive, name, limits);
  const linksOf = (name: string): Map<string, string> =>
    relatedParts(archive, posix.dirname(name), posix.basename(name), limits);
  const linked = (links: Map<string, string>, folder: string): string | undefined =>
    [...links.values()].find((name) => name.includes(`/${folder}/`));

  const templates = new Map<string, Template>();
  function templateOf(name: string | undefined, isLayout: boolean): Template | undefined {
    if (name === undefined || templates.has(name)) return templates.get(name ?? '');
    const root = part(name);
    const holders = children(treeOf(root)).filter(placeholderOf).reverse();
    const template: Template = {
      type: root?.attributes.type,
      byIndex: new Map(holders.map((shape) => [placeholderOf(shape)?.attributes.idx ?? '0', shape])),
      byType: new Map(holders.map((shape) => [placeholderOf(shape)?.attributes.type ?? 'body', shape])),
      master: isLayout ? templateOf(linked(linksOf(name), 'slideMasters'), false) : undefined,
    };
    templates.set(name, template);
    return template;
  }

  const slideNames = linksOf(PRESENTATION);
  const ids = children(child(part(PRESENTATION), 'sldIdLst'));
  checkParts(ids.length);
  return ids.map(({ attributes }, at): Slide => {
    // The id without a prefix is the slide's own, and the other is its link's.
    const name = slideNames.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '') ?? '';
    const root = part(name);
    const state = !root ? 'missing' : /^(?:0|false)$/.test(root.attributes.show ?? '') ? 'hidden' : 'shown';
    if (state !== 'shown') return { number: at + 1, state, opensSection: false, shapes: [], notes: [] };
    const links = linksOf(name);
    const layout = templateOf(linked(links, 'slideLayouts'), true);
    const shapes = shapesIn(treeOf(root), {
      inherited: ({ attributes: { idx, type = 'body' } }) =>
        [layout?.byIndex.get(idx) ?? layout?.byType.get(type), layout?.master?.byType.get(type)].filter(
          (shape) => shape !== undefined,
        ),
      diagram: (id) => part(links.get(id)),
    });
    const notes = shapesIn(treeOf(part(linked(links, 'notesSlides'))), NO_CONTEXT).filter(
      ({ placeholder }) => placeholder === 'body',
    );
    const opensSection = layout?.type === 'secHead' || shapes.some(({ placeholder }) => placeholder === 'ctrTitle');
    return { number: at + 1, state, opensSection, shapes, notes };
  });
}
