import type { StyledRange } from '../document/styles.ts';
import type { Rule } from './rules.ts';

/** What a font's name says of it. */
export interface FontStyle {
  name?: string;
  bold?: boolean;
  italic?: boolean;
  monospace?: boolean;
  math?: boolean;
}

/** A word, or any other stretch of text in one font. Measures are in points, from the top left of the page. */
export interface Fragment {
  text: string;
  left: number;
  right: number;
  /** Of the baseline. */
  y: number;
  size: number;
  font?: FontStyle;
  /** Colours, highlights and underlines. They are looked for only where they may mark a right option. */
  styles?: StyledRange[];
  /** It does not run from left to right, as a watermark or the label of an axis. */
  rotated?: boolean;
}

/** A page as positioned text, whether a PDF or OCR gave it. */
export interface TextPage {
  width: number;
  height: number;
  /** In the order of writing, at least within each line. */
  fragments: Fragment[];
  rules?: Rule[];
  /** It holds a picture, and no more text than a scanner's stamp. */
  scanned?: boolean;
  /** Some of its text is in a font that could not be read, and is not among the fragments. */
  lostText?: boolean;
}

/** An entry of a PDF's own table of contents. */
export interface Bookmark {
  title: string;
  /** From 0. */
  depth: number;
  /** From 1. */
  page: number;
}

// TeX's fonts have a code for a name: CMBX10, SFTI1095.
const BOLD =
  /bold|black|heavy|demi(?!light)|-medi(?!um)|^(?:cm|sf|ec|cs)(?:ss)?(?:bx|b\d|bi|sx|rb)|[-.](?:bd|sb|b|bi)(?:it|cn)?$|^lin[a-z]+[ot][bz]i?$/i;
const ITALIC =
  /ital|obli|slant|kursiv|^(?:cm|sf|ec|cs)(?:bx)?(?:ti|sl|ssi|si|bi)\d|[-.](?:i|bi)$|^lin[a-z]+[ot][bz]?i$/i;
const MONOSPACE =
  /mono(?!type)|courier|consol|menlo|typewriter|nimbusmon|sourcecode|^(?:cm|sf|ec|cs|tx|t1x)(?:sl|i)?tt/i;
const MATH = /math|^(?:cm(?:mi|sy|ex|bsy)|ms[ab]m|eu[fsr]m|rsfs|r?[tp]x(?:mi|sy|ex)|mt(?:mi|sy|ex|-?extra)|symbol)/i;

export function styleOfFont(fullName: string): FontStyle {
  // Six letters and a plus mark a font of which only a part is embedded.
  const name = fullName.replace(/^[A-Z]{6}\+/, '');
  if (MATH.test(name)) return { name, math: true };
  return {
    name,
    bold: BOLD.test(name),
    italic: ITALIC.test(name) || /It(?:MT)?$/.test(name),
    monospace: MONOSPACE.test(name),
  };
}
