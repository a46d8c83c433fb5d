import type * as z from 'zod';

const REASONING = { start: '<think>', end: '</think>' };

/** Some servers leave a model's reasoning in its text. Its first tag may be missing, or its last if it was cut off. */
export function withoutReasoning(text: string): string {
  const end = text.lastIndexOf(REASONING.end);
  const rest = end < 0 ? text : text.slice(end + REASONING.end.length);
  return rest.split(REASONING.start, 1)[0]?.trim() ?? '';
}

/**
 * The JSON objects of this type in a model's text, wherever they stand: in a list, in a code fence, among remarks, or
 * before the point where the text was cut off. Only objects that hold no other object are looked at.
 */
export function objectsIn<T>(text: string, type: z.ZodType<T>): T[] {
  return [...innermostObjects(text)].flatMap((json) => {
    const parsed = type.safeParse(parseOrNothing(json));
    return parsed.success ? [parsed.data] : [];
  });
}

function* innermostObjects(text: string): Generator<string> {
  let start: number | undefined;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === '\\') at++;
      // A JSON string holds no line break, so a stray quotation mark spoils only its own line.
      else if (character === '"' || character === '\n') inString = false;
    } else if (character === '{') start = at;
    else if (character === '"') inString = start !== undefined;
    else if (character === '}' && start !== undefined) {
      yield text.slice(start, at + 1);
      start = undefined;
    }
  }
}

function parseOrNothing(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
