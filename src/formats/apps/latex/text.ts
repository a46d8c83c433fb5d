import { textToField } from '../../anki/field.ts';
import type { FileLimits } from '../../format.ts';
import { DRAWING, type HtmlText, htmlToText } from '../../html.ts';
import {
  ACCENTS,
  DRAWN_ENVIRONMENT,
  ENVIRONMENT_SETTINGS,
  MATH_COMMAND,
  MATH_ENVIRONMENT,
  SETTINGS,
  SYMBOLS,
} from './commands.ts';
import { HELD, Tex } from './source.ts';

const TOKEN = /\\(?:([a-zA-Z]+)\*?|[^a-zA-Z])|\$\$?|[{}~&]|\n(?:[ \t]*\n)+|\n|``|''|---?/g;
const LITERAL: Record<string, string> = {
  '~': ' ',
  '&': ' | ',
  '\n': ' ',
  '``': '“',
  "''": '”',
  '--': '–',
  '---': '—',
  '{': '',
  '}': '',
};
const MATH_CLOSER: Record<string, string> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' };

/** LaTeX as the plain text of a card. Formulas stay as they are. Commands that show something unknown go into `unknown`. */
export function fromLatex(source: string, held: string[] = [], unknown = new Set<string>()): HtmlText {
  return new Converter(source, unknown).convert(held);
}

/** The HTML of an Anki field, with what stands between `[latex]` and `[/latex]` as text and formulas. */
export function withoutLatexMarkup(html: string, limits: FileLimits): string {
  const [before = '', ...parts] = html.split('[latex]');
  const converted = parts.map((part) => {
    const [inside = '', ...after] = part.split('[/latex]');
    const source = htmlToText(inside, limits);
    const { text, media } = fromLatex(source.text.replaceAll('\n', '\\newline '));
    if (media.length + source.media.length > 0 || inside.includes('{{c')) return part;
    return textToField(text) + after.join('');
  });
  return before + converted.join('');
}

class Converter {
  private readonly tex: Tex;
  private readonly unknown: Set<string>;
  private readonly media: HtmlText['media'] = [];
  /** For each open list, the number of its last item, or nothing if it has bullets. */
  private readonly lists: (number | undefined)[] = [];
  private at = 0;

  constructor(source: string, unknown: Set<string>) {
    this.tex = new Tex(source);
    this.unknown = unknown;
  }

  convert(held: string[]): HtmlText {
    const { text } = this.tex;
    const pattern = new RegExp(TOKEN);
    let result = '';
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      result += text.slice(this.at, match.index);
      this.at = pattern.lastIndex;
      result += match[1] === undefined ? this.symbol(match[0]) : this.command(match[1]);
      pattern.lastIndex = this.at;
    }
    const lines = (result + text.slice(this.at)).split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
    const tidy = lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .replace(/\n\n(?=- |\d+\. )/g, '\n');
    return { text: tidy.replace(HELD, (_, index: string) => held[Number(index)] ?? '').trim(), media: this.media };
  }

  /** Moves past the closer, and gives what stood before it. */
  private upTo(closer: string): string {
    const { text } = this.tex;
    let end = text.indexOf(closer, this.at);
    while (closer === '$' && end > 0 && text[end - 1] === '\\' && text[end - 2] !== '\\')
      end = text.indexOf(closer, end + 1);
    const inside = text.slice(this.at, end < 0 ? undefined : end);
    this.at = end < 0 ? text.length : end + closer.length;
    return inside
      .replace(/\\(?:relax|begingroup|endgroup)\b|\\label\{[^{}]*\}/g, '')
      .replace(/\s+/g, ' ')
      .trim();
  }

  private take(count: number): string[] {
    const { required, end } = this.tex.arguments(this.at, count);
    this.at = end;
    return required;
  }

  private takeOptional(): string | undefined {
    const found = this.tex.argument(this.at, '[');
    this.at = found?.end ?? this.at;
    return found?.text;
  }

  private symbol(token: string): string {
    const closer = MATH_CLOSER[token];
    if (closer) return token === '$' || token === '\\(' ? `$${this.upTo(closer)}$` : `\n$$${this.upTo(closer)}$$\n`;
    if (!token.startsWith('\\')) return LITERAL[token] ?? '\n\n';
    const char = token.charAt(1);
    if (char === '\\' && /^\[-?[\d.]/.test(this.tex.text.slice(this.at, this.at + 3))) this.takeOptional();
    if (ACCENTS.has(char)) return this.accent(char);
    return char === '\\' ? '\n' : /[\s,;:]/.test(char) ? ' ' : /[-/!@]/.test(char) ? '' : char;
  }

  private accent(name: string): string {
    const [whole = '', letter = name] = /^ ?\{?\\?([a-zA-Z])\}?/.exec(this.tex.text.slice(this.at, this.at + 5)) ?? [];
    this.at += whole.startsWith('{') || !whole.endsWith('}') ? whole.length : whole.length - 1;
    return whole ? (letter + (ACCENTS.get(name) ?? '')).normalize('NFC') : name;
  }

  private command(name: string): string {
    if (name === 'begin') return this.begin(this.take(1)[0] ?? '');
    if (name === 'end') {
      if (/itemize|enumerate|description|compact/.test(this.take(1)[0] ?? '')) this.lists.pop();
      return '\n';
    }
    if (name === 'item') return this.item();
    if (ACCENTS.has(name)) return this.accent(name);
    if (MATH_COMMAND.test(name)) return `$${name === 'ce' ? '\\ce' : ''}{${this.take(1).join('')}}$`;
    if (name === 'includegraphics') this.media.push({ kind: 'image', source: this.take(1).join('') });
    else if (SETTINGS.has(name)) this.take(SETTINGS.get(name) ?? 0);
    else if (SYMBOLS.has(name)) {
      // The space after a letter's name only ends the name.
      if (name.length <= 2 && this.tex.text[this.at] === ' ') this.at++;
      return SYMBOLS.get(name) ?? '';
    } else {
      this.takeOptional();
      if (!this.tex.argument(this.at)) this.unknown.add(`\\${name}`);
    }
    return '';
  }

  private begin(name: string): string {
    if (MATH_ENVIRONMENT.test(name)) {
      const formula = this.upTo(`\\end{${name}}`);
      return /^(?:equation|displaymath|math)/.test(name)
        ? `\n$$${formula}$$\n`
        : `\n$$\\begin{${name}}${formula}\\end{${name}}$$\n`;
    }
    if (DRAWN_ENVIRONMENT.test(name)) {
      this.upTo(`\\end{${name}}`);
      this.media.push({ kind: 'image', source: DRAWING });
    } else if (/itemize|enumerate|description|compact/.test(name))
      this.lists.push(name.includes('enum') ? 0 : undefined);
    this.takeOptional();
    this.take(ENVIRONMENT_SETTINGS.get(name) ?? 0);
    return '\n';
  }

  /** An item's own label follows as text. */
  private item(): string {
    const label = this.takeOptional()?.replace(/\\text\w+|[{}]/g, '');
    const number = this.lists.pop();
    this.lists.push(number === undefined ? undefined : number + 1);
    return `\n${label ?? (number === undefined ? '-' : `${number + 1}.`)} `;
  }
}
