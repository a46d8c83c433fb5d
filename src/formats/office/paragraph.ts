import { BOLD_LINE, type Line } from '../document/document.ts';
import { isGrey, type StyledRange } from '../document/styles.ts';
import { htmlToText } from '../html.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import { attribute } from './package.ts';

export interface Paragraph extends Pick<Line, 'heading' | 'item' | 'boldLength' | 'styles'> {
  text: string;
  bold: boolean;
}

/** What a paragraph holds besides its text. */
export interface Extras {
  pictures: number;
  footnotes: number;
  equations: number;
  /** Text boxes, whose content is read after the paragraph that anchors them. */
  boxes: Element[];
}

export interface WordRun {
  text: string;
  bold: boolean;
  /** Its `rPr` element. */
  properties?: Element;
}

/** Gives an equation's text. Without one, an equation is flattened. */
type EquationReader = (equation: Element) => string;

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
/* eslint-disable deckhand/no-sentences -- names of XML elements */
/** Properties, tracked deletions, field codes, and the second copy that Word keeps for older versions. */
const UNSEEN = new Set(['pPr', 'rPr', 'del', 'moveFrom', 'instrText', 'Fallback', 'sdtPr']);
/* eslint-enable deckhand/no-sentences */
/** The arrows that Word's autocorrect makes of `-->` and `==>`, in the Wingdings font. */
const ARROWS = /[\uf0e0\uf0e8\uf0f0]/g;

export function isOn(properties: Element | undefined, name: string): boolean {
  const mark = child(properties, name);
  return mark !== undefined && !['0', 'false', 'off'].includes(attribute(mark, 'val') ?? '');
}

/** `styleNames` gives a style's English name by its id, which is in the writer's language. */
export function readParagraph(element: Element, styleNames: Map<string, string>, extras: Extras): Paragraph {
  const runs = readRuns(element, extras);
  const text = runs.map((run) => run.text).join('');
  const firstPlain = runs.findIndex((run) => !run.bold && /[\p{L}]/u.test(run.text));
  const bold = firstPlain < 0 && runs.some((run) => run.bold);
  const boldLength = runs
    .slice(0, runs.slice(0, Math.max(firstPlain, 0)).findLastIndex((run) => run.bold) + 1)
    .reduce((sum, run) => sum + run.text.length, 0);

  const properties = child(element, 'pPr');
  const id = attribute(child(properties, 'pStyle'), 'val') ?? '';
  const style = styleNames.get(id) ?? id;
  const rank = /^(?:sub)?title$/i.test(style) ? '1' : /^heading ?([1-6])/i.exec(style)?.[1];
  const numbering = child(properties, 'numPr');
  const listed = numbering !== undefined || /^list ?(?:number|bullet)/i.test(style);
  return {
    text,
    bold,
    boldLength,
    styles: stylesOf(runs),
    heading:
      text.trim() === '' ? undefined : rank ? Number(rank) : bold && !/[\t\n]/.test(text) ? BOLD_LINE : undefined,
    item: listed ? Number(attribute(child(numbering, 'ilvl'), 'val')) || 0 : undefined,
  };
}

function stylesOf(runs: WordRun[]): StyledRange[] {
  const styles: StyledRange[] = [];
  let from = 0;
  for (const { text, bold, properties } of runs) {
    const range = { from, to: (from += text.length) };
    const valueOf = (name: string, key = 'val'): string => attribute(child(properties, name), key) ?? '';
    // Google Docs highlights by shading.
    const highlight = [valueOf('highlight'), valueOf('shd', 'fill')].find(
      (each) => !/^(?:none|white|auto|f{6}|)$/i.test(each),
    );
    if (bold) styles.push({ ...range, style: 'bold' });
    if (child(properties, 'u') && valueOf('u') !== 'none') styles.push({ ...range, style: 'underline' });
    if (highlight) styles.push({ ...range, style: 'highlight', colour: highlight });
    if (!isGrey(valueOf('color'))) styles.push({ ...range, style: 'colour', colour: valueOf('color') });
  }
  return styles;
}

/** The text that a paragraph shows, with its tracked changes accepted. */
export function readRuns(paragraph: Element, extras: Extras, readEquation?: EquationReader): WordRun[] {
  const runs: WordRun[] = [];
  collect(paragraph, undefined, runs, extras, readEquation);
  return runs;
}

function collect(
  element: Element,
  style: Element | undefined,
  runs: WordRun[],
  extras: Extras,
  readEquation?: EquationReader,
): void {
  const add = (text: string): void => {
    const bold = isOn(style, 'b') || attribute(child(style, 'rStyle'), 'val') === 'Strong';
    runs.push({ text: text.replace(ARROWS, '→'), bold, properties: style });
  };
  for (const part of children(element)) {
    const { name } = part;
    const character = CHARACTERS.get(name);
    if (name === 'blip' || name === 'imagedata') extras.pictures++;
    if (name === 'footnoteReference' || name === 'endnoteReference') extras.footnotes++;
    if (name === 'oMath') extras.equations++;

    if (UNSEEN.has(name) || isOn(child(part, 'rPr'), 'vanish')) continue;
    if (character) add(character);
    else if (name === 'oMath' && readEquation) add(readEquation(part));
    else if (name === 't') add(raisedOrLowered(textOf(part), style));
    else if (name === 'sym') add(String.fromCharCode(parseInt(attribute(part, 'char') ?? '', 16) || 32));
    else if (name === 'txbxContent') extras.boxes.push(part);
    else if (name === 'ruby') add(`${textOf(child(part, 'rubyBase')).trim()}(${textOf(child(part, 'rt')).trim()})`);
    else {
      if (name === 'sup' || name === 'sub' || name === 'den') add({ sup: '^', sub: '_', den: '/' }[name]);
      collect(part, name === 'r' ? child(part, 'rPr') : style, runs, extras, readEquation);
    }
  }
}

function raisedOrLowered(text: string, style: Element | undefined): string {
  const tag = /^su[bp]/.exec(attribute(child(style, 'vertAlign'), 'val') ?? '')?.[0];
  return tag && /^[^\s<&]+$/.test(text) ? htmlToText(`<${tag}>${text}</${tag}>`, { nesting: 1 }).text : text;
}
