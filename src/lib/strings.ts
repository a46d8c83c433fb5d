const graphemes = new Intl.Segmenter();

/** One line of at most `max` characters, for lists and labels. It never splits a character. */
export function excerpt(text: string, max = 40): string {
  const line = text
    .slice(0, max * 8)
    .replace(/\s+/g, ' ')
    .toWellFormed()
    .trim();
  if (line.length <= max) return line;
  return `${line.slice(0, graphemes.segment(line).containing(max - 1)?.index).trimEnd()}…`;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u202e\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Keeps right-to-left text from reordering the numbers and arrows on its line, or moving the line to the right. */
export const isolated = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u200e\u2068${text}\u2069` : text);
