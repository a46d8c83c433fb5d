import type { HtmlText } from '../html.ts';
import { plainText } from '../markdown/inline.ts';
import { maskProtected } from '../text/mask.ts';

const PICTURE = /!\[[^[\]\n]{0,300}\]\(([^()\s]+)(?: "[^"\n]{0,300}")?\)(?:\{:[^{}\n]{0,100}\})?/g;
const SOUND_FILE = /\.(?:mp3|wav|ogg|m4a|aac|flac)$/i;
export const FENCE = /^\s*(?:```(?!.*`)|~~~)/;

/** Markdown as the plain text of a card, and the pictures and sounds that it links to. */
export function fromMarkdown(markdown: string): HtmlText {
  const media: HtmlText['media'] = [];
  const text = markdown.replace(PICTURE, (_, source: string) => {
    media.push({ kind: SOUND_FILE.test(source) ? 'audio' : 'image', source });
    return '';
  });
  return { text: plainText(text).trim(), media };
}

export function joinSides(parts: HtmlText[], between = '\n'): HtmlText {
  const texts = parts.map(({ text }) => text).filter(Boolean);
  return { text: texts.join(between), media: parts.flatMap(({ media }) => media) };
}

/** A blank of a cloze note. Two colons in the answer would start its hint, so a word joiner parts them. */
export function blank(number: number, answer: string, hint = ''): string {
  const hidden = answer.trim().replaceAll('::', ':\u2060:');
  return `{{c${number}::${hidden}${hint.trim() && `::${hint.trim()}`}}}`;
}

/** As `replace` with a global pattern, but a match that starts in code or in a formula stays. */
export function replaceOutsideCode(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string): string {
  let isFenced = false;
  const masked = text
    .split('\n')
    .map((line) => {
      if (FENCE.test(line)) isFenced = !isFenced;
      return isFenced ? ' '.repeat(line.length) : maskProtected(line);
    })
    .join('\n');
  let result = '';
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    if (masked[match.index] !== text[match.index]) continue;
    result += text.slice(from, match.index) + replace(match);
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}

/** Takes the common indentation off. */
export function dedent(lines: string[]): string {
  const depth = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(depth).trimEnd()).join('\n');
}
