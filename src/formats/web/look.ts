import type { Element } from '../markup.ts';
import { stylesOfElement } from '../outline/html/styles.ts';
import type { Style } from '../outline/marked-text.ts';

/** How text is shown. Colours are `rrggbb`, or a name. */
export interface Look {
  styles: readonly Style[];
  colour?: string;
  /** The colour of its highlight. */
  shade?: string;
}

const COLOUR = /(?:^|;)\s{0,20}color: ?([^;]{1,40})/gi;
const SHADE = /background(?:-color)?: ?([^;]{1,40})/gi;
const MARK_SHADE = 'yellow';

/** The look inside an element, given its CSS declarations and the look around it. */
export function lookOf({ name, attributes }: Element, css: string, outer: Look): Look {
  const last = (property: RegExp): string | undefined => [...css.matchAll(property)].at(-1)?.[1];
  // A link's colour says only that it is one.
  const colour = name === 'a' ? undefined : (last(COLOUR) ?? attributes.color);
  return {
    // A header cell is shown in bold.
    styles: stylesOfElement(name === 'th' ? 'b' : name, css, outer.styles),
    colour: plainColour(colour) ?? outer.colour,
    shade: plainColour(last(SHADE)) ?? (name === 'mark' ? MARK_SHADE : outer.shade),
  };
}

function plainColour(css: string | undefined): string | undefined {
  const value = css?.trim().toLowerCase() ?? '';
  const channels = /^rgba?\((\d+),? *(\d+),? *(\d+)/.exec(value)?.slice(1);
  if (channels) return Buffer.from(channels.map(Number)).toString('hex');
  if (/^#[\da-f]{3}$/.test(value)) return value.slice(1).replace(/./g, '$&$&');
  if (/^(?:inherit|initial|unset|currentcolor|transparent|windowtext)$/.test(value)) return undefined;
  return /^#([\da-f]{6})/.exec(value)?.[1] ?? /^[a-z]+$/.exec(value)?.[0];
}
