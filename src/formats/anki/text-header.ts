/** The `#name:value` lines that open a text file from Anki. */
export interface Header {
  settings: Map<string, string>;
  /** How many lines and characters come before the first row. */
  lines: number;
  length: number;
}

const SETTING = /^#(separator|html|columns|deck|notetype|tags|if matches|(?:guid|notetype|deck|tags) column):(.*)$/i;

export const SEPARATORS = new Map([
  ['tab', '\t'],
  ['pipe', '|'],
  ['semicolon', ';'],
  ['comma', ','],
  ['colon', ':'],
  ['space', ' '],
]);

export function readHeader(text: string): Header {
  const header: Header = { settings: new Map(), lines: 0, length: 0 };
  const opening = /(#[^\n]*|)(?:\n|$)/y;
  for (let lines = 1; opening.lastIndex < text.length; lines++) {
    const line = opening.exec(text)?.[1];
    if (line === undefined) break;
    const [, name, value = ''] = SETTING.exec(line) ?? [];
    if (name === undefined) continue;
    // A spreadsheet pads these lines with empty cells when it saves.
    const unpadded = name === 'columns' ? value : (/^(.[^\t]*?)[\t,;]{0,99}$/.exec(value)?.[1] ?? value);
    header.settings.set(name.toLowerCase(), unpadded);
    header.lines = lines;
    header.length = opening.lastIndex;
  }
  return header;
}

/** Takes a name such as `Tab`, or the characters themselves. */
export function separatorOf(value: string): string {
  return SEPARATORS.get(value.trim().toLowerCase()) ?? (value.trim() || value);
}

const FORMATTING =
  /[^\s>]<br ?\/?>\S|\S<div>|<\/div><div>|\S&nbsp;|<(?:span|div|p|font) (?:style|color)=|<img src=""|\[sound:/;
const MENTION = /(?:^|\s)<\/?(?!br|div)\w+>(?:[\s?.,]|$)|(?:^|[\t ])(?:<br>|<div>|&nbsp;)(?:[\t?.,]| [a-z]|$)/;
/** One or two of these may be an example in a card about HTML. */
const EMPHASIS = /\w <([biu])>[^<>]+<\/\1>|<([biu])>[^<>]+<\/\2> \w/;
const SAMPLE_LENGTH = 200_000;

/** Whether tags format the text, as in Anki's older exports, and are not what the cards are about. */
export function isFormattedAsHtml(text: string): boolean {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n');
  const emphasised = lines.filter((line) => EMPHASIS.test(line)).length;
  const formatted = lines.filter((line) => FORMATTING.test(line)).length + (emphasised > 2 ? emphasised : 0);
  return formatted > lines.filter((line) => MENTION.test(line) && !FORMATTING.test(line)).length;
}
