import { t } from '../../../protocol/phrase.ts';
import { FileError } from '../../../protocol/refusal.ts';
import { dedent } from '../card-text.ts';

/** A text of LaTeX whose braces have been paired, so that an argument is found without a search. */
export class Tex {
  readonly text: string;
  private readonly closers = new Map<number, number>();

  constructor(text: string) {
    this.text = text;
    const braces: number[] = [];
    // Square brackets pair up only within the same braces.
    const brackets: (number | undefined)[] = [];
    for (const { 0: token, index } of text.matchAll(/\\.|[{}[\]]/gs)) {
      if (token === '{') brackets[braces.push(index)] = undefined;
      else if (token === '[') brackets[braces.length] = index;
      else if (token === '}' || token === ']') {
        const start = token === '}' ? braces.pop() : brackets[braces.length];
        if (start !== undefined && !this.closers.has(start)) this.closers.set(start, index);
      }
    }
  }

  /** The argument that follows a place, after spaces and at most one line break. */
  argument(from: number, opener: '{' | '[' = '{'): { text: string; end: number } | undefined {
    const space = /[ \t]*(?:\n[ \t]*)?/y;
    space.lastIndex = from;
    const start = from + (space.exec(this.text)?.[0].length ?? 0);
    const close = this.text[start] === opener ? this.closers.get(start) : undefined;
    return close === undefined ? undefined : { text: this.text.slice(start + 1, close), end: close + 1 };
  }

  /** Up to `count` arguments in braces, and those in square brackets before them. */
  arguments(from: number, count: number): { required: string[]; optional: string[]; end: number } {
    const found = { required: [] as string[], optional: [] as string[], end: from };
    while (found.required.length < count) {
      const optional = this.argument(found.end, '[');
      const next = optional ?? this.argument(found.end);
      if (!next) break;
      (optional ? found.optional : found.required).push(next.text);
      found.end = next.end;
    }
    return found;
  }
}

/** Noncharacters, which no text holds, stand in for code, and mark the lines on which commands start. */
export const HELD = /\ufdd4(\d+)\ufdd5/g;
const CODE_START =
  /\\begin\{(verbatim|lstlisting|minted|Verbatim)\}(?:\[[^\]\n]{0,200}\])?(?:\{\w+\})?|\\(?:verb\*?|lstinline)([^\w\s[{])|\\.|%.*/g;

/** Takes out the comments, and moves code into `held`. The lines keep their numbers. */
export function withoutComments(text: string, held: string[]): string {
  const pattern = new RegExp(CODE_START);
  let result = '';
  let from = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token, environment, delimiter] = match;
    const closer = environment ? `\\end{${environment}}` : delimiter;
    if (closer === undefined && !token.startsWith('%')) continue;
    result += text.slice(from, match.index);
    from = pattern.lastIndex;
    // A line that held only a comment does not end a paragraph.
    if (closer === undefined)
      result += /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, match.index - 80), match.index)) ? '\ufdd6' : '';
    else {
      const end = text.indexOf(closer, from);
      if (end < 0) break;
      const lines = text.slice(from, end).split('\n');
      const code = environment
        ? `\n\`\`\`\n${dedent(lines).replace(/^\n+/, '').trimEnd()}\n\`\`\`\n`
        : `\`${lines.join(' ')}\``;
      result += `\ufdd4${held.push(code) - 1}\ufdd5${'\n'.repeat(lines.length - 1)}`;
      from = pattern.lastIndex = end + closer.length;
    }
  }
  return (result + text.slice(from)).replaceAll('\ufdd6', '\\relax');
}

export interface Macro {
  count: number;
  /** The default of its first argument, if that is optional. */
  preset?: string;
  body: string;
}

const DEFINITION =
  /\\(?:(?:new|renew|provide)command|(DeclareMathOperator)|def)\*? ?\{?\\([a-zA-Z]+)\}?((?:#\d)*)|\\(?:re)?newenvironment\*?(?=\{)/g;

/** The author's own commands, and the text with their definitions blanked. */
export function takeMacros(tex: Tex): { macros: Map<string, Macro>; text: string } {
  const macros = new Map<string, Macro>();
  let text = '';
  let from = 0;
  for (const { 0: whole, 1: operator, 2: name, 3: parameters = '', index } of tex.text.matchAll(DEFINITION)) {
    if (index < from) continue;
    const {
      required: [body],
      optional: [count, preset],
      end,
    } = tex.arguments(index + whole.length, name ? 1 : 3);
    if (body === undefined) continue;
    if (name)
      macros.set(name, {
        count: Math.min(9, Number(count) || parameters.length / 2),
        preset,
        body: operator ? `\\operatorname{${body}}` : body,
      });
    text += tex.text.slice(from, index) + tex.text.slice(index, end).replace(/[^\n]/g, '');
    from = end;
  }
  return { macros, text: text + tex.text.slice(from) };
}

/** Commands defined through others are followed this far. One that names itself then stays. */
const MAX_ROUNDS = 5;

/** Writes out the author's commands, which a formula needs in order to be drawn. Line breaks stay where they were. */
export function expand(source: string, macros: Map<string, Macro>, maxLength: number): string {
  let text = source;
  for (let round = 0; round < MAX_ROUNDS && macros.size > 0; round++) {
    const tex = new Tex(text);
    let result = '';
    let from = 0;
    for (const { 0: whole, 1: name = '', index } of text.matchAll(/\\(?:([a-zA-Z]+)|.)/g)) {
      const macro = index < from ? undefined : macros.get(name);
      if (!macro) continue;
      const needed = macro.count - (macro.preset === undefined ? 0 : 1);
      const { required, optional, end } = tex.arguments(index + whole.length, needed);
      if (required.length < needed) continue;
      const values = macro.preset === undefined ? required : [optional[0] ?? macro.preset, ...required];
      result += text.slice(from, index);
      for (const [at, part] of macro.body.replaceAll('\n', ' ').split(/#(\d)/).entries()) {
        result += at % 2 === 0 ? part : (values[Number(part) - 1] ?? '');
        if (result.length > maxLength) throw new FileError(t('read-latex-expands'));
      }
      from = end;
    }
    if (from === 0) break;
    text = result + text.slice(from);
  }
  return text;
}
