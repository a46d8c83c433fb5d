type Parts = Record<string, string>;

const links = (targets: Parts): string =>
  `<Relationships>${Object.entries(targets)
    .map(([id, target]) => `<Relationship Id="${id}" Target="${target}"/>`)
    .join('')}</Relationships>`;

export const slideLine = (text: string, properties = '<a:pPr/>'): string =>
  `<a:p>${properties}<a:r><a:t>${text}</a:t></a:r></a:p>`;

export type Box = [x: number, y: number, width: number, height: number];

export const frame = ([x, y, cx, cy]: Box): string =>
  `<a:xfrm><a:off x="${x}" y="${y}"/><a:ext cx="${cx}" cy="${cy}"/></a:xfrm>`;

/** A placeholder of the given type, or a text box at the given place. Takes plain text, or paragraphs. */
export function shape(place: string | Box, ...lines: string[]): string {
  const [holder, box] = typeof place === 'string' ? [`<p:ph type="${place}"/>`, ''] : ['', frame(place)];
  const body = lines.map((line) => (line.startsWith('<a:p>') ? line : slideLine(line))).join('');
  return `<p:sp><p:nvSpPr><p:nvPr>${holder}</p:nvPr></p:nvSpPr><p:spPr>${box}</p:spPr><p:txBody>${body}</p:txBody></p:sp>`;
}

export const graphic = (content: string): string =>
  `<p:graphicFrame><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></p:graphicFrame>`;

export interface TestSlide {
  shapes: string[];
  notes?: string;
  hidden?: boolean;
  layout?: string;
  /** The SmartArt data that the link `diagram` leads to. */
  diagram?: string;
}

/** The files are numbered backwards, as after slides have been moved. */
export function presentationParts(...slides: TestSlide[]): Parts {
  const tree = (shapes: string[]): string => `<p:cSld><p:spTree>${shapes.join('')}</p:spTree></p:cSld>`;
  const parts: Parts = {
    'ppt/presentation.xml': `<p:presentation><p:sldIdLst>${slides.map((_, at) => `<p:sldId id="${256 + at}" r:id="r${at}"/>`).join('')}</p:sldIdLst></p:presentation>`,
    'ppt/_rels/presentation.xml.rels': links(
      Object.fromEntries(slides.map((_, at) => [`r${at}`, `slides/slide${slides.length - at}.xml`])),
    ),
  };
  for (const [at, { shapes, notes, hidden, layout, diagram }] of slides.entries()) {
    const number = slides.length - at;
    const related: Parts = {};
    const relate = (id: string, name: string, content: string): void => {
      related[id] = `../${name}${number}.xml`;
      parts[`ppt/${name}${number}.xml`] = content;
    };
    if (notes)
      relate(
        'notes',
        'notesSlides/notesSlide',
        `<p:notes>${tree([shape('sldNum', '7'), shape('body', notes)])}</p:notes>`,
      );
    if (layout) relate('layout', 'slideLayouts/slideLayout', layout);
    if (diagram) relate('diagram', 'diagrams/data', diagram);
    parts[`ppt/slides/slide${number}.xml`] = `<p:sld${hidden ? ' show="0"' : ''}>${tree(shapes)}</p:sld>`;
    parts[`ppt/slides/_rels/slide${number}.xml.rels`] = links(related);
  }
  return parts;
}

/** An EPUB whose spine has the files in the order given. `contents` is the list inside its `<nav>`. */
export function bookParts(files: Parts, contents = ''): Parts {
  const all = Object.entries({ 'menu.xhtml': `<nav epub:type="toc"><ol>${contents}</ol></nav>`, ...files });
  const items = all.map(
    ([name], at) =>
      `<item id="i${at}" href="${encodeURI(name)}" media-type="application/xhtml+xml"${at === 0 ? ' properties="nav"' : ''}/>`,
  );
  return {
    'META-INF/container.xml': '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    'OPS/book.opf': `<package><metadata><dc:title>Rivers</dc:title></metadata><manifest>${items.toReversed().join('')}<item id="css" href="a.css" media-type="text/css"/></manifest><spine>${all.map((_, at) => `<itemref idref="i${at}"/>`).join('')}</spine></package>`,
    'OPS/a.css': 'p { margin: 0 } span.term { font-weight: bold }',
    ...Object.fromEntries(
      all.map(([name, body]) => [
        `OPS/${name}`,
        `<?xml version="1.0"?><html><head><title/></head><body>${body}</body></html>`,
      ]),
    ),
  };
}
