/**
 * Reply text. Every string in it is literal: an adapter escapes each span once, and nothing is markup.
 * `block` is preformatted text on lines of its own.
 */
export type Text = Span[];

export type Span = string | Styled;

export type Styled =
  | { style: 'bold' | 'italic' | 'strike' | 'underline' | 'code' | 'block'; text: string }
  | { style: 'link'; text: string; url: string };

/** Text in the making: nested lists are joined, and `false` or `undefined` is left out. */
export type Localizable = Span | false | undefined | readonly Localizable[];

export const bold = (text: string): Styled => ({ style: 'bold', text });
export const italic = (text: string): Styled => ({ style: 'italic', text });
export const strike = (text: string): Styled => ({ style: 'strike', text });
export const underline = (text: string): Styled => ({ style: 'underline', text });
export const code = (text: string): Styled => ({ style: 'code', text });
export const codeBlock = (text: string): Styled => ({ style: 'block', text });
export const link = (text: string, url: string): Styled => ({ style: 'link', text, url });

export function flatten(piece: Localizable, into: Text = []): Text {
  if (!piece) return into;
  if (typeof piece === 'string') into.push(piece);
  else if ('style' in piece) {
    if (piece.text) into.push(piece);
  } else for (const part of piece) flatten(part, into);
  return into;
}

export function join(separator: string, pieces: readonly Localizable[]): Text {
  const text: Text = [];
  for (const piece of pieces) {
    const spans = flatten(piece);
    if (spans.length === 0) continue;
    if (text.length > 0) text.push(separator);
    for (const span of spans) text.push(span);
  }
  return text;
}

export const lines = (...pieces: Localizable[]): Text => join('\n', pieces);

export const paragraphs = (...pieces: Localizable[]): Text => join('\n\n', pieces);

export const textOf = (span: Span): string => (typeof span === 'string' ? span : span.text);

/** The words alone, with each link's address after its label. */
export function plain(text: Text): string {
  return text
    .map((span) =>
      typeof span !== 'string' && span.style === 'link' && span.text !== span.url
        ? `${span.text}: ${span.url}`
        : textOf(span),
    )
    .join('');
}
