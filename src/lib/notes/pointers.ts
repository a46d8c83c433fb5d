// An option such as "All of the above" or "Both A and B" means something only while the options keep their places.

export interface Pointer {
  /** The indexes of the options that it names. Empty if it speaks of them all. */
  named: number[];
  /** What it names them by. */
  by?: 'letter' | 'number';
  /** It says that none of them is right. */
  denies?: boolean;
}

/** Longer text is an answer in its own right. */
const MAX_POINTER_LENGTH = 70;

const fold = (text: string): string => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');

const wordSet = (words: string): Set<string> => new Set(fold(words).split(/\s+/));

/* eslint-disable deckhand/no-sentences -- words to recognise in cards, in several languages */
const QUANTIFIERS = wordSet(`all both any either todas todos ambas ambos toutes tous deux alle alles beide beides
  tutte tutti entrambe entrambi wszystkie obie oba все всё оба обе усі всі hepsi tümü semua`);

const DENIALS = wordSet(`none neither no ninguna ninguno nenhuma nenhum aucune aucun keine keiner keines nichts nessuna
  nessuno geen żadna żadne żaden ни нет ничего жодна жоден hiçbiri`);

const REFERENCES = wordSet(`above below these those them preceding previous following listed mentioned aforementioned
  answers answer options option choices choice statements alternatives correct true right incorrect false wrong apply
  anteriores anterior estas estos ellas ellos opciones respuestas correctas correcta correctos verdaderas falsas
  acima alternativas opções respostas corretas correta destas dessas
  dessus précédentes précédents ces réponses réponse propositions proposition correctes exactes vraies
  oben obigen genannten oberen davon diese dieser antworten antwort aussagen richtig falsch
  precedenti sopra queste questi risposte corrette corretta bovenstaande deze antwoorden juist
  powyższe powyższych odpowiedzi odpowiedź poprawne prawidłowe
  перечисленное перечисленные перечисленного перечисленных вышеперечисленное вышеперечисленные вышеперечисленного
  вышеперечисленных ответы ответа ответов варианты вариантов верны верно верного правильного перелічене відповіді
  yukarıdakilerin yukarıdakilerden atas jawaban benar salah`);

const FILLERS = wordSet(`of the are is one other others given only just and or nor but not
  de las los la lo son es y o ni solo sólo das dos da as os estão está são e ou nem apenas somente
  des les ci sont est n et seulement der die den von sind ist und oder weder noch sowohl als auch nur
  delle dei le i sono è di sia che né van het zijn en z są jest oraz lub tylko
  из один одно и или только з і та ve veya yalnız dan atau`);

/** These point at the other options even when they stand alone, as "None" or "Both" need not. */
const ALONE = wordSet('hepsi hiçbiri');
/* eslint-enable deckhand/no-sentences */

/** Scripts that are written without spaces, or that join endings to their words. */
const UNSPACED =
  /^(?:(?:以上|上述|上記)(?:の|选项|選項|答案|说法|說法|各项|各項)?(?:都|皆|均|全|すべて|いずれ|どれ)|위의? ?(?:보기 ?)?(?:모두|모든)|(?:جميع|كل|لا شيء) ?م?ما (?:سبق|ذكر)|(?:उपरोक्त|उपर्युक्त|इनमें से) (?:सभी|कोई नहीं|में से कोई नहीं))/u;

const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'абвгдежзик'];

/** What the option at `index` of `count` says about the others, if anything. */
export function pointerOf(option: string, count: number, index?: number): Pointer | undefined {
  if (option.length > MAX_POINTER_LENGTH) return undefined;
  if (UNSPACED.test(option)) return { named: [], denies: /不|非|ない|아니|لا |नहीं/u.test(option) };
  // Sums, code and decimals are made of letters and numbers too.
  if (/[^\p{L}\p{M}\p{N}\s,.&()'’、，。-]|\d[.,]\d|[a-z][.(][a-z]|(?:^|\s)-|[\d\s]-/u.test(option)) return undefined;
  const words = fold(option).match(/[和与與及と]|[^\s,.&()'’、，。和与與及と-]+/gu) ?? [];
  const named = namedBy(words, count, option.includes('&'));
  if (named) return named.named.includes(index ?? -1) ? undefined : named;
  return speaksOfAll(words) ? { named: [], denies: words.some((word) => DENIALS.has(word)) } : undefined;
}

const isQuantifier = (word: string): boolean => QUANTIFIERS.has(word) || DENIALS.has(word);

const isKnown = (word: string): boolean =>
  isQuantifier(word) || REFERENCES.has(word) || FILLERS.has(word) || /^[和与與及と]$/u.test(word);

function speaksOfAll(words: string[]): boolean {
  if (!words.every(isKnown) || !words.some((word) => isQuantifier(word))) return false;
  // "All right" and "no answer" are phrases of their own.
  if (words.length === 2 && /^(?:all right|no answer|no choice|no option)$/.test(words.join(' '))) return false;
  return words.some((word) => REFERENCES.has(word) || ALONE.has(word));
}

/** Two or more labels, with nothing between them but words such as "both" and "and". */
function namedBy(words: string[], count: number, isJoined: boolean): Pointer | undefined {
  for (const by of ['letter', 'number'] as const) {
    const indexes = words.map((word) => labelIndex(word, by));
    const isLabel = (at: number): boolean => (indexes[at] ?? -1) >= 0 && (indexes[at] ?? 0) < count;
    // In "A e B" and "a, b i c" the last letter but one is the word for "and".
    const joinsLabels = (at: number): boolean =>
      at === words.length - 2 && isLabel(at - 1) && isLabel(at + 1) && FILLERS.has(words[at] ?? '');
    const isNamed = (at: number): boolean => isLabel(at) && !joinsLabels(at);
    const named = [...new Set(indexes.filter((_, at) => isNamed(at)))];
    const others = words.filter((_, at) => !isNamed(at));
    // A bare list of labels in another order is an ordering, and one of numbers is a value.
    const isAscending = named.every((index, at) => index > (named[at - 1] ?? -1));
    const hasWords = others.length > 0 || isJoined || (by === 'letter' && isAscending);
    if (named.length >= 2 && hasWords && others.every(isKnown)) return { named, by };
  }
  return undefined;
}

function labelIndex(word: string, by: Pointer['by']): number {
  if (by === 'number') return /^\d{1,2}$/.test(word) ? Number(word) - 1 : -1;
  return word.length === 1 ? Math.max(...ALPHABETS.map((letters) => letters.indexOf(word))) : -1;
}

/** For each option, in the order written, what it says about the others. */
export const pointersOf = (options: readonly string[]): (Pointer | undefined)[] =>
  options.map((option, index) => pointerOf(option, options.length, index));
