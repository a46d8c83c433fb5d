import { cleanText } from '../lib/notes/normalize.ts';

const EXTENSIONS =
  /(?:\.(?:txt|text|csv|tsv|tab|md|mdx|markdown|xml|json|ya?ml|gift|tex|org|mochi|cards|db|apkg|colpkg|xls[xm]?|docx?|pptx?|od[tsp]|rtf|x?html?|epub|srt|vtt|sbv|ass|jpe?g|png|webp|tiff?|hei[cf]|pdf|zip)){1,3}$/i;

// eslint-disable-next-line deckhand/no-sentences -- for callers that have no user, and so no language
const DEFAULT_NAME = 'Notes';

export const hasKnownExtension = (fileName: string): boolean => EXTENSIONS.test(fileName);

/** The deck for cards whose file names none: the file's name without its folder and extension. */
export function deckNameOf(fileName: string, defaultName = DEFAULT_NAME): string {
  const base = cleanText(fileName).split(/[\\/]/).at(-1) ?? '';
  return base.replace(EXTENSIONS, '').replace(/\s+/g, ' ').trim() || defaultName;
}
