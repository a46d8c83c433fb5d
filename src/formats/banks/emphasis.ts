import { isGrey, type StyledRange, type StyledText } from '../document/styles.ts';
import { maskProtected } from '../text/mask.ts';

/** A longer line stays as it was written. */
const LONGEST_PARSED = 3000;
const MARKS = /(?<!\\)\*{2,3}|==|<(\/?)(b|strong|u|ins|mark|font|span)\b([^<>]{0,200})>/gi;
const STYLES: Record<string, StyledRange['style']> = {
  '**': 'bold',
  '***': 'bold',
  b: 'bold',
  strong: 'bold',
  u: 'underline',
  ins: 'underline',
  '==': 'highlight',
  mark: 'highlight',
};

interface Mark {
  from: number;
  to: number;
  attributes: string;
}

function styleOf(name: string, attributes: string): Pick<StyledRange, 'style' | 'colour'> | undefined {
  const style = STYLES[name];
  if (style) return { style };
  const colour = /(?:color|background) ?[:=] ?["']?#?(\w+)/i.exec(attributes)?.[1] ?? '';
  return isGrey(colour) ? undefined : { style: /background/i.test(attributes) ? 'highlight' : 'colour', colour };
}

/** Turns typed emphasis into styles. A mark without its partner, as in `2**3` or a question about `<b>`, is text. */
export function readEmphasis({ text, styles = [] }: StyledText, markup: boolean): StyledText {
  if (text.length > LONGEST_PARSED || !(markup ? /\*\*|==|<\// : /\*\*/).test(text)) return { text, styles };
  const open = new Map<string, Mark>();
  const marks: Mark[] = [];
  const found = [...styles];
  for (const { 0: whole, 1: slash, 2: tag, 3: attributes = '', index } of maskProtected(text).matchAll(MARKS)) {
    if (!markup && !whole.startsWith('*')) continue;
    const name = tag?.toLowerCase() ?? whole;
    const mark = { from: index, to: index + whole.length, attributes };
    const opening = open.get(name);
    if (opening && (slash || !tag)) {
      const style = styleOf(name, opening.attributes);
      if (style) found.push({ ...style, from: opening.to, to: index });
      marks.push(opening, mark);
      open.delete(name);
    } else if (tag ? !slash : !/[\w)=]/.test(text.charAt(index - 1)) && /[^\s=]/.test(text.charAt(mark.to))) {
      open.set(name, mark);
    } else if (whole === '**' && /^\W{0,4}\w[.)]$/.test(text.slice(0, index))) open.set(name, mark);
  }
  marks.sort((a, b) => a.from - b.from);
  const moved = (place: number): number =>
    marks.reduce((now, { from, to }) => (to <= place ? now - (to - from) : now), place);
  return {
    text: [...marks, undefined].map((mark, at) => text.slice(marks[at - 1]?.to ?? 0, mark?.from)).join(''),
    styles: found.map((range) => ({ ...range, from: moved(range.from), to: moved(range.to) })),
  };
}
