import type { Language } from './languages/language.ts';
import { stemOf, wordsOf } from './words.ts';

/** "Such as", "it is possible to", "il faut" and "es gibt" point at nothing. */
const IMPERSONAL =
  /\b(?:such (?:\w+ )?(?:as|that)|it is (?:\w+ ){1,2}(?:to|that)|it takes|is it called|il (?:y a|faut|existe)|ce qu[ei]?|es gibt|gibt es)\b/gi;

const MIN_DESCRIPTION_WORDS = 8;

/** "This loss of water through the pores of a leaf is called…" says itself what "this" is. */
function describesSubject(sentence: string, { naming, demonstratives, termLinks }: Language): boolean {
  const subject = wordsOf(sentence.slice(0, naming.exec(sentence)?.index ?? 0));
  const isDescribed = subject.slice(2, 4).some((word) => termLinks.has(word));
  return subject.length >= MIN_DESCRIPTION_WORDS && demonstratives.has(subject[0] ?? '') && isDescribed;
}

/** Whether a sentence leans on the one before it, as "It has two lobes" and "Such cells divide" do. */
export function leansOnPrevious(sentence: string, language: Language): boolean {
  if (language.dependentOpening.test(sentence)) return true;
  const words = wordsOf(sentence.replace(IMPERSONAL, ''));
  const named = new Set<string>();
  for (const [index, word] of words.entries()) {
    if (language.pronouns.has(word) && named.size === 0) return true;
    const { plural } = language;
    if (plural?.pronouns.has(word) && !words.slice(0, index).some((noun) => plural.noun.test(noun))) return true;
    if (language.demonstratives.has(word) && !describesSubject(sentence, language)) {
      const next = words.slice(index + 1, index + 3);
      if (!next.some((noun) => named.has(stemOf(noun)))) return true;
    }
    if (!language.functionWords.has(word)) named.add(stemOf(word));
  }
  return false;
}
