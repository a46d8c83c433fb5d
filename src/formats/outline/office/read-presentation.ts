import { t } from '../../../protocol/phrase.ts';
import type { Archive } from '../../archive.ts';
import type { FileLimits, Problem } from '../../format.ts';
import { OutlineBuilder } from '../builder.ts';
import { fromRuns, sliceText } from '../marked-text.ts';
import type { Outline } from '../outline.ts';
import { listMarkerOf } from '../text/list-markers.ts';
import { endsSentence } from '../text/wrapping.ts';
import { isTitle, type Shape, textOfShape } from './slide-shapes.ts';
import { readSlides, type Slide } from './slides.ts';

/** A text box that is the same on this many slides, and this fraction of them, is a footer that was typed in. */
const FOOTER = { slides: 3, fraction: 0.4 };
const MAX_TITLE_LENGTH = 100;
const CONTINUED =
  /[(（](?:cont(?:inued|inuaci[oó]n|inuação|['’]?d)?\.?|forts(?:etzung|\.)|suite|продолжение|续|\d{1,2} ?(?:\/|of) ?\d{1,2})[)）]$|(?:, |[-–] )cont(?:inued|['’]?d)?\.?$/i;

/** A .pptx file. Each slide's title is a heading, and its speaker's notes follow its text. */
export function readPresentation(archive: Archive, limits: FileLimits): Outline {
  const slides = readSlides(archive, limits);
  const shown = slides.filter(({ state }) => state === 'shown');
  const isFooter = footersOf(shown);
  const builder = new OutlineBuilder();
  let title: string | undefined;
  let inSection = false;
  const blocks = shown.flatMap((slide, at) => {
    builder.page = slide.number;
    const shapes = slide.shapes.filter((shape) => !isFooter(shape));
    const heading = shapes.find(isTitle) ?? typedTitle(shapes);
    const isCover = at === 0 && slide.opensSection;
    if (heading) {
      const text = textOfShape(heading);
      builder.heading(sliceText(text, 0, CONTINUED.exec(text.text)?.index), inSection && !slide.opensSection ? 2 : 1);
      if (isCover) title = text.text.replaceAll('\n', ' ');
    }
    // Some authors give every slide the title's layout, but a section's opening has little else on it.
    inSection ||= at > 0 && slide.opensSection && shapes.length <= 2 && !shapes.some(({ tall }) => tall);
    for (const shape of shapes) {
      // A cover's subtitle names the speaker and the course.
      const isByline = isCover && shape.placeholder === 'subTitle' && !endsSentence(textOfShape(shape).text);
      if (shape !== heading && !isByline) addShape(builder, shape);
    }
    for (const { runs } of slide.notes.flatMap(({ paragraphs }) => paragraphs))
      builder.lines(runs, { role: 'speaker-note' });
    return builder.finish();
  });

  const problems: Problem[] = [];
  const [hidden = 0, missing = 0] = ['hidden', 'missing'].map(
    (state) => slides.filter((slide) => slide.state === state).length,
  );
  if (missing > 0) problems.push({ message: t('outline-missing-parts', { count: missing }) });
  if (hidden > 0) problems.push({ message: t('outline-hidden-slides', { count: hidden }), minor: true });
  return { format: 'pptx', title, pageUnit: 'slide', blocks, problems };
}

function footersOf(slides: Slide[]): (shape: Shape) => boolean {
  const keyOf = (shape: Shape): string => `${shape.box.y} ${textOfShape(shape).text.replace(/\d+/g, '')}`;
  const counts = new Map<string, number>();
  for (const { shapes } of slides)
    for (const key of new Set(shapes.map(keyOf))) counts.set(key, (counts.get(key) ?? 0) + 1);
  const least = Math.max(FOOTER.slides, slides.length * FOOTER.fraction);
  return (shape) => !shape.placeholder && !shape.table && (counts.get(keyOf(shape)) ?? 0) >= least;
}

/** On a slide with no title placeholder: a short line at the top, in type no smaller than the rest. */
function typedTitle(shapes: Shape[]): Shape | undefined {
  const sizeOf = ({ paragraphs }: Shape): number => paragraphs[0]?.size ?? 0;
  const lines = shapes.filter(
    (shape) => shape.paragraphs.length === 1 && /^[^]{0,3}\p{L}/u.test(textOfShape(shape).text),
  );
  const [top, second] = shapes.toSorted((a, b) => a.box.y - b.box.y);
  const [largest] = lines
    .filter((shape) => shape === top || shape === second)
    .sort((a, b) => sizeOf(b) - sizeOf(a) || a.box.y - b.box.y);
  if (!largest) return undefined;
  const { text } = textOfShape(largest);
  const standsOut = shapes.every(
    (shape) =>
      shape === largest || sizeOf(shape) < sizeOf(largest) || (largest === top && sizeOf(shape) === sizeOf(largest)),
  );
  return standsOut && text.length <= MAX_TITLE_LENGTH && !/[.。]$/.test(text) ? largest : undefined;
}

function addShape(builder: OutlineBuilder, { table, paragraphs }: Shape): void {
  if (table) builder.table(table.rows, table.hasHeader);
  let levels: number[] = [];
  for (const { runs, level, bullet } of paragraphs) {
    if (!bullet && level === 0) {
      builder.lines(runs);
      levels = [];
      continue;
    }
    levels = [...levels.filter((above) => above < level), level];
    const text = fromRuns(runs);
    const typed = listMarkerOf(text.text);
    builder.item(sliceText(text, typed?.length ?? 0), levels.length - 1, typed?.ordered ?? bullet === 'numbered');
  }
}
