const BLANK = '\u0001';
const PROTECTED =
  /```[^`\n]{1,1000}```|``[^\n]{1,200}?``|`[^`\n]{1,1000}`|\{\{c\d{1,3}::[^\n]{0,1000}?\}\}|\bhttps?:\/\/[^\s,;|]+|\$[^\s$](?:[^$\n]{0,300}[^\s$])?\$(?!\d)/g;

/** The text at the same length, with code, clozes, formulas and addresses blanked, as they hold no markers. */
export function maskProtected(text: string): string {
  return /[`{$]|:\/\//.test(text) ? text.replace(PROTECTED, blankOut) : text;
}

export const blankOut = (text: string): string => BLANK.repeat(text.length);
