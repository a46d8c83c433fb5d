const OPENING_LENGTH = 2000;

export const isRtf = (bytes: Uint8Array): boolean => /^\{\\rtf\d?/.test(String.fromCharCode(...bytes.subarray(0, 6)));

const openingOf = (text: string): string =>
  text
    .trimStart()
    .slice(0, OPENING_LENGTH)
    .replace(/<\?xml[^<>]*>|<!--[^<>]*>/g, '')
    .trimStart();

export function isHtml(text: string, fileName: string): boolean {
  const start = openingOf(text);
  if (/^<(?:!doctype html|html)\b/i.test(start)) return true;
  if (!/^<(?:head|body|meta|title|link|style|h[1-6]|p|div|table|[uod]l|main|article|section)\b/i.test(start))
    return false;
  // Markdown may start with a tag too, but has lines that stand outside any.
  return /\.x?html?$/i.test(fileName) || (text.trimEnd().endsWith('>') && !/^(?:#{1,6}|[-*]) /m.test(text));
}

/** The cards of a text file may be written in HTML, or ask about it. A separator then follows a tag on its first line. */
export function isWebPage(text: string, fileName: string): boolean {
  if (!isHtml(text, fileName)) return false;
  if (/\.x?html?$/i.test(fileName)) return true;
  const [first = ''] = openingOf(text).split('\n', 1);
  return !/\.(?:md|mdx|markdown|[ct]sv)$/i.test(fileName) && !/\t|> ?(?:[,;|]|::|[-–=] )/.test(first);
}
