/** What the rules know of how one language words things. None of it is about a subject. */
export interface Language {
  /** Articles, prepositions, conjunctions, pronouns, auxiliaries and the commonest adverbs. */
  functionWords: Set<string>;
  articles: Set<string>;
  /** The function words that may stand inside a term, as "of" does in "rule of law". */
  termLinks: Set<string>;
  /** Words that are too general to be a term alone, such as "idea" and "important". */
  vagueWords: Set<string>;
  /** An opening that only ties a sentence to the one before, such as "However,". It can be cut. */
  connective: RegExp;
  /** An opening that makes no sense without the sentence before, such as "Another". */
  dependentOpening: RegExp;
  /** These lean on the sentence before, unless something in their own comes first. */
  pronouns: Set<string>;
  /** These lean on the sentence before, unless their noun has been named. */
  demonstratives: Set<string>;
  /** Points at another part of the notes, such as "see above" or "Figure 3". */
  reference: RegExp;
  /** The author or speaker talking, and not the subject. */
  chat: RegExp;
  /** Opens an example or a supposition. */
  supposition: RegExp;
  /** Says that what follows is untrue. */
  denial: RegExp;
  /** Gives a view as someone's, which the sentences after it may go on to set out: "believed that". */
  attribution: RegExp;
  /** The running of a course, and bills. */
  admin: RegExp;
  /** A whole heading or label that names no subject, such as "Introduction" or "Note". */
  generic: RegExp;
  /** Opens a heading or lead-in under which nothing is stated, such as "Objectives". */
  aside: RegExp;
  /** A word that announces a list, such as "types" or "advantages". */
  listWord: RegExp;
  /** The term follows it: "is called". */
  naming: RegExp;
  /** The term comes before it: "refers to". */
  defining: RegExp;
  /** The term may come before it: "is a". */
  copula: RegExp;
  /** Follows a term anywhere in a sentence, and explains it: ", which means". */
  explaining: RegExp;
  /** The same, less surely: ", where". */
  apposition?: RegExp;
  /** Opens a definition whose term is the heading above: "The process of…", "Refers to…". */
  bareDefinition: RegExp;
  /** A word that cannot end a term, by its look: an adverb or a participle. */
  notNoun?: RegExp;
  /** Pronouns that need a plural before them, and the look of one. */
  plural?: { pronouns: Set<string>; noun: RegExp };
  /** Shows that a sentence is a step of an argument or a passing remark, and not a statement of its own: "therefore". */
  followsOn: RegExp;
  /** Early in what follows a `copula`, it narrows a kind down to one thing, as a definition does: "that". */
  relative: RegExp;
  capitalisesNouns?: boolean;
  /** The whole label "Definition". */
  definitionLabel: RegExp;
  /** Words before a defined term that are no part of it: "the term". */
  termOpening: RegExp;
  /** A word that makes "X is a…" a judgement and not a definition, such as "useful". */
  opinion: RegExp;
  /** The term may also come before a `naming` phrase. */
  namesBefore?: boolean;
  /** A name follows it: "discovered by". */
  agent: RegExp;
  /** Matches a year that dates something, as its first group. */
  year: RegExp;
}

/** JavaScript's `\b` knows only ASCII, and Unicode classes are several times slower than this one. */
const LETTER = '[a-zà-öø-ɏа-яё]';
const EDGE_BEFORE = `(?<!${LETTER})`;
const EDGE_AFTER = `(?!${LETTER})`;

/** Line breaks in a template are only layout, and `~` stands for any ending of a word. */
const source = ({ raw }: TemplateStringsArray): string =>
  raw.join('').replace(/\n */g, '').replaceAll('~', `${LETTER}{0,12}`);

export const words = ({ raw }: TemplateStringsArray): Set<string> => new Set(raw.join('').trim().split(/\s+/));

export const anywhere = (pattern: TemplateStringsArray): RegExp =>
  new RegExp(`${EDGE_BEFORE}(?:${source(pattern)})${EDGE_AFTER}`, 'i');

export const opening = (pattern: TemplateStringsArray): RegExp =>
  new RegExp(`^(?:${source(pattern)})${EDGE_AFTER}`, 'i');

export const whole = (pattern: TemplateStringsArray): RegExp => new RegExp(`^(?:${source(pattern)})$`, 'i');

/** For scripts without spaces, where a word has no edges. */
export const unspaced = (pattern: TemplateStringsArray): RegExp => new RegExp(source(pattern), 'i');

export const NOTHING = /(?!)/;
