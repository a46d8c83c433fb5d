import { decode, type Decoded } from './encoding/decode.ts';
import type { FileInput, Overrides, Source } from './format.ts';
import { hasBinarySignature } from './unreadable.ts';

export interface OpenSource extends Source {
  /** How the text was decoded. Nothing for a binary file. */
  decoded(): Decoded | undefined;
}

export function openSource(input: FileInput): OpenSource {
  let cache: { decoded?: Decoded; text?: string } | undefined;
  const load = (): NonNullable<typeof cache> => {
    if (cache) return cache;
    const decoded = hasBinarySignature(input.bytes) ? undefined : decode(input.bytes, input.overrides.encoding);
    cache = { decoded, text: decoded && withoutFence(applyFixes(decoded.text, input.overrides)) };
    return cache;
  };
  return { ...input, text: () => load().text, decoded: () => load().decoded };
}

/** A fix stays on one line, so that the line numbers the user has seen go on holding. */
function applyFixes(text: string, { fixes }: Overrides): string {
  if (!fixes || Object.keys(fixes).length === 0) return text;
  return text
    .split('\n')
    .map((line, index) => fixes[index + 1]?.replace(/[\r\n]+/g, ' ') ?? line)
    .join('\n');
}

/** A table copied from a chat comes wrapped in a code fence. The lines keep their numbers without it. */
function withoutFence(text: string): string {
  const opening = /^\s*```\w*[ \t]*(?=\n)/.exec(text.slice(0, 100))?.[0];
  const end = opening === undefined ? -1 : text.trimEnd().length - '\n```'.length;
  if (!opening || text.indexOf('\n```', opening.length) !== end) return text;
  return opening.replace(/[^\n]/g, '') + text.slice(opening.length, end);
}
