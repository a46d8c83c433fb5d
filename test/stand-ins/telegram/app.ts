import type { Params } from './world.ts';

const LIMIT = 4096;

/** Where an app cuts a long paste: exactly at the limit, or at the best gap before it. */
export type Cut = 'limit' | 'gap';

/** The messages that a paste becomes. Telegram trims each. */
export function splitPaste(paste: string, cut: Cut): string[] {
  const parts: string[] = [];
  let rest = paste.trim();
  while (rest.length > LIMIT) {
    const gaps = cut === 'gap' ? ['\n\n', '\n', ' '].map((gap) => rest.lastIndexOf(gap, LIMIT)) : [];
    const at = gaps.find((gap) => gap > LIMIT / 2) ?? LIMIT;
    parts.push(rest.slice(0, at).trim());
    rest = rest.slice(at).trim();
  }
  return rest ? [...parts, rest] : parts;
}

export function commandEntities(text: string): Params[] | undefined {
  const command = /^\/\w+(@\w+)?/.exec(text)?.[0];
  return command ? [{ type: 'bot_command', offset: 0, length: command.length }] : undefined;
}
