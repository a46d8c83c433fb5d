export type Token =
  | { type: 'open' | 'close' }
  | { type: 'word'; name: string; value?: number }
  /** A character for each byte, in the code page of the font. */
  | { type: 'bytes'; bytes: string };

const TOKEN = /[{}]|\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\([^])|[^\\{}\r\n]+|[\r\n]+/y;

/** The parts of an RTF file that was read as Latin-1. A symbol such as `\~` is a word of one character. */
export function* tokensOf(source: string): Generator<Token> {
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [whole, name, value, hex, symbol] = match;
    if (whole === '{' || whole === '}') yield { type: whole === '{' ? 'open' : 'close' };
    else if (name === 'bin') pattern.lastIndex += Math.max(Number(value ?? 0), 0);
    else if (name) yield { type: 'word', name, value: value === undefined ? undefined : Number(value) };
    else if (hex) yield { type: 'bytes', bytes: String.fromCharCode(parseInt(hex, 16)) };
    else if (symbol && '\\{}'.includes(symbol)) yield { type: 'bytes', bytes: symbol };
    else if (symbol) yield { type: 'word', name: /[\r\n]/.test(symbol) ? 'par' : symbol };
    else if (!/^[\r\n]/.test(whole)) yield { type: 'bytes', bytes: whole };
  }
}
