import type { FileLimits } from '../../format.ts';
import { type HtmlText, htmlToText } from '../../html.ts';
import { textOnly } from '../collector.ts';
import { type Answer, plainAnswer } from './questions.ts';

// GIFT as teachers write it, which is looser than Moodle's grammar: braces and equals signs often go unescaped.

export interface GiftAnswers {
  kind: 'choice' | 'typed' | 'pairs' | 'essay';
  answers: Answer[];
  remark: string;
}

const SPECIAL = '~=#{}:\\';
/** Noncharacters, which no text holds, stand in for the escaped characters until the markup has been read. */
const FIRST_STAND_IN = 0xfde0;

export const hideEscapes = (text: string): string =>
  text.replace(/\\([~=#{}:\\])/g, (_, char: string) => String.fromCharCode(FIRST_STAND_IN + SPECIAL.indexOf(char)));

export const unescape = (text: string): string =>
  text
    .replace(/\\n(?!(?:eq?|u|ot|otin|abla|eg)\b)/g, '\n')
    .replace(/[\ufde0-\ufde6]/g, (char) => SPECIAL.charAt(char.charCodeAt(0) - FIRST_STAND_IN));

const HAS_HTML =
  /<\/(?:p|b|i|u|em|strong|span|div|su[bp]|code|pre|li|td|a|font|h\d)>|.<br ?\/?>|<img [^<>]*src=|&(?:nbsp|[lg]t|amp|quot|#\d+);/i;

/** Moodle's default format: text that may hold HTML. A lone tag is what the question asks about. */
export function fromAutoFormat(text: string, limits: FileLimits): HtmlText {
  const html = HAS_HTML.test(text) ? htmlToText(text, limits) : undefined;
  return html && (html.text !== '' || html.media.length > 0) ? html : textOnly(text.trim());
}

const TRUTH = /^(?:T(?:RUE)?|(F(?:ALSE)?))\s*(?:#|$)/i;
const EMBEDDED_KIND = /^\d*:([A-Z_]+):/;

/** What stands between a question's braces. */
export function parseAnswers(inside: string, toText: (raw: string) => HtmlText): GiftAnswers {
  const text = (raw = ''): HtmlText => toText(unescape(raw).trim());
  const [whole = '', general] = hideEscapes(inside).split('####');
  const remark = text(general).text;
  const embedded = EMBEDDED_KIND.exec(whole.trim());
  let body = whole.trim().slice(embedded?.[0].length);
  if (body === '') return { kind: 'essay', answers: [], remark };

  const truth = embedded ? null : TRUTH.exec(body);
  if (truth) {
    // The first feedback is for a wrong answer, and the second for a right one.
    const [, ifWrong, ifRight] = body.split('#');
    const answers = ['true', 'false'].map((word, at) => plainAnswer(word, (at === 1) === Boolean(truth[1]) ? 100 : 0));
    return { kind: 'choice', answers, remark: remark || text(ifRight ?? ifWrong).text };
  }

  const isNumerical = embedded ? embedded[1]?.startsWith('N') === true : body.startsWith('#');
  if (isNumerical) body = body.replace(/^#\s*/, '');
  if (!/^[=~]/.test(body)) body = (embedded && body.includes('~') ? '~' : '=') + body;
  const parts = splitAnswers(body, embedded !== null);
  const hasWrong = parts.some((part) => part.startsWith('~'));
  const isPairs = !hasWrong && parts.length > 1 && parts.every((part) => part.includes('->'));
  const answers = parts.map((part): Answer => {
    const [mark = '', percent] = /^[~=]=?\s*(?:%(-?[\d.,]+)%)?/.exec(part) ?? [];
    // The sign in `C#` and `&#39;` starts no feedback.
    const [raw = '', ...feedback] = isPairs
      ? [part.slice(mark.length)]
      : part.slice(mark.length).split(/(?<!^|&|\b[CF])#/);
    const weight = percent ? Number.parseFloat(percent) : mark.includes('=') ? 100 : 0;
    const shown = isNumerical
      ? textOnly(
          raw
            .trim()
            .replace(/:[\d.]*$/, '')
            .replace('..', '–'),
        )
      : text(raw);
    return { text: shown, weight, feedback: text(feedback.join('#')).text };
  });
  return {
    kind: isPairs ? 'pairs' : hasWrong && !isNumerical && !/^S/.test(embedded?.[1] ?? '') ? 'choice' : 'typed',
    answers,
    remark,
  };
}

/** Where each answer has a line, a sign further on in it is part of the answer. */
function splitAnswers(body: string, isEmbedded: boolean): string[] {
  const byLine = body.split(/\n[ \t]*(?=[=~])/);
  if (byLine.length > 1 && !byLine.every((line) => /\s~\S/.test(line))) return byLine;
  if (isEmbedded && body.includes('~')) return body.split(/(?=~)/);
  const parts = body.split(/(?=~)|(?<!~)(?==)/);
  // In `~x = 1 =x = 2`, an equals sign with a space after it is text, unless every answer starts so.
  return /^[=~]\s/.test(body) ? parts : body.split(/(?=~)|(?<!~)(?==\S)/);
}

export interface GiftBlock {
  line: number;
  text: string;
  category: string;
}

/** Questions end at a blank line outside braces, at a title, or where one follows another's closing brace. */
export function splitQuestions(whole: string): GiftBlock[] {
  const blocks: GiftBlock[] = [];
  let category = '';
  let open: GiftBlock | undefined;
  let depth = 0;
  let previous = '';
  for (const [at, raw] of hideEscapes(whole).split('\n').entries()) {
    const line = raw.trim();
    if (line.startsWith('//')) continue;
    const isAfterGap = previous === '';
    const followsAnswers =
      depth === 0 &&
      /^\}$|[?:.] ?\{[^{}]*\}$/.test(previous) &&
      !/^[\p{Ll}.,<]/u.test(line) &&
      open?.text.startsWith('::') === false;
    previous = line;
    if (line.startsWith('$CATEGORY:')) {
      category = line.slice('$CATEGORY:'.length);
      open = undefined;
    } else if (line !== '') {
      const continues = depth > 0 ? /^[=~#}]/.test(line) : line.startsWith('{');
      if (!open || line.startsWith('::') || followsAnswers || (isAfterGap && !continues)) {
        blocks.push((open = { line: at + 1, text: raw.trimStart(), category }));
        depth = 0;
      } else open.text += `\n${raw}`;
      depth = Math.max(0, depth + line.split('{').length - line.split('}').length);
    }
  }
  return blocks;
}

/** How answers start, which tells their braces from those of code and formulas. */
const ANSWERS = /^\s*(?:[=~]|#\s*[-=\d.]|####|\d*:[A-Z_]+:|(?:T|F|TRUE|FALSE)\s*(?:#|$))/i;

/** A question's text and its groups of answers, by turns. It starts and ends with text. */
export function splitAtAnswers(text: string): string[] {
  const groups: [number, number][] = [];
  const opened: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    const start = brace === '{' ? void opened.push(index) : opened.pop();
    if (start === undefined) continue;
    while ((groups.at(-1)?.[0] ?? -1) > start) groups.pop();
    groups.push([start, index]);
  }
  const isFormula = (start: number): boolean =>
    /(?:\\[a-z]+|[^_]_|\^|\})$/i.test(text.slice(Math.max(0, start - 20), start));
  const found = groups.filter(([start, end]) => ANSWERS.test(text.slice(start + 1, end)) && !isFormula(start));
  // An essay has nothing between its braces, and a lone short answer needs no sign.
  const last = groups.at(-1);
  if (found.length === 0 && last?.[1] === text.trimEnd().length - 1 && !isFormula(last[0])) found.push(last);
  const parts = found.flatMap(([start, end], at) => [
    text.slice((found[at - 1]?.[1] ?? -1) + 1, start),
    text.slice(start + 1, end),
  ]);
  return [...parts, text.slice((found.at(-1)?.[1] ?? -1) + 1)];
}

/** Whether a group of answers marks a right one, as only GIFT does. */
export const marksAnswer = (inside: string): boolean =>
  ANSWERS.test(inside) && (!inside.trim().startsWith('~') || /[=%]/.test(inside));
