/** Characters that move the cursor, start an escape sequence or reorder the rest of a line. */
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const PICTURES = /[\u2400-\u241f]/g;
const FIRST_PICTURE = 0x2400;

function picture(control: string): string {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(FIRST_PICTURE + code) : '\ufffd';
}

/**
 * Replaces control characters with visible ones, such as ␛, so that text cannot command the terminal. Line breaks and
 * tabs stay.
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => (control === '\n' || control === '\t' ? control : picture(control)));
}

/** Text for the input line, where a line break shows as ␊ and a tab as ␉. */
export function toOneLine(text: string): string {
  return text.replace(CONTROLS, picture);
}

export function fromOneLine(line: string): string {
  return line.replace(PICTURES, (shown) => String.fromCharCode(shown.charCodeAt(0) - FIRST_PICTURE));
}

/** JSON on one line for every reader, including those that also break lines at U+0085 and U+2028. */
export function jsonLine(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\p{Cc}\u2028\u2029]/gu, escape)}\n`;
}
