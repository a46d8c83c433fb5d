const BLANK = '\u0001';
/** The key of a field that Obsidian's Dataview reads inside a sentence, as in `[rating:: 4]`. */
const FIELD_KEY = String.raw`\p{L}[\p{L}\d _-]{0,40}:: `;
const PROTECTED = new RegExp(
  [
    /```[^`\n]{1,1000}```|``[^\n]{1,200}?``|`[^`\n]{1,1000}`/.source,
    /\{\{c\d{1,3}::[^\n]{0,1000}?\}\}/.source,
    String.raw`\[${FIELD_KEY}[^\]\n]{1,200}\]|\(${FIELD_KEY}[^)\n]{1,200}\)`,
    /\bhttps?:\/\/[^\s,;|]+/.source,
    /\$[^\s$](?:[^$\n]{0,300}[^\s$])?\$(?!\d)/.source,
  ].join('|'),
  'gu',
);

/** The text at the same length, with code, clozes, fields, formulas and addresses blanked, as they hold no markers. */
export function maskProtected(text: string): string {
  return /[`{$]|:\/\/|:: /.test(text) ? text.replace(PROTECTED, blankOut) : text;
}

export const blankOut = (text: string): string => BLANK.repeat(text.length);
