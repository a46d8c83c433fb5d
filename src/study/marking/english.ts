import type { Token } from './tokens.ts';

// English word lists for cases that edit distance gets wrong: spelling variants of one word, and distinct words that
// look alike.

const TO_AMERICAN: [RegExp, string][] = [
  [/(?<=^od|[a-z]{3})our/, 'or'],
  [/^oe(?=sophag|str|dema)/, 'e'],
  [/^ae(?=sthet|tiolog|on)/, 'e'],
  [/(?<=al|di)ogue/, 'og'],
  [/(?<=gram)me/, ''],
  [/^grey/, 'gray'],
  [/^tyre/, 'tire'],
  [/^mould/, 'mold'],
  [/^plough/, 'plow'],
  [/^aeroplane/, 'airplane'],
  [/^doughnut/, 'donut'],
  [/^jewellery/, 'jewelry'],
  [/^manoeuvre/, 'maneuver'],
];

const american = (word: string): string =>
  TO_AMERICAN.reduce((spelled, [pattern, spelling]) => spelled.replace(pattern, spelling), word);

/** Whether two words in lower case are the British and the American spelling of one. */
export const areSpellingVariants = (a: string, b: string): boolean => american(a) === american(b);

const CONFUSABLE_WORDS = new Set(
  `altitude/latitude angel/angle casual/causal dairy/diary diner/dinner farmed/framed later/latter marital/martial
  plant/planet quiet/quite sacred/scared silver/sliver super/supper there/three trail/trial tired/tried united/untied
  breath/breathe cloths/clothes loose/loses though/through thorough/through though/thought personal/personnel
  moral/morale human/humane choose/chose lightening/lightning statue/statute curse/course manger/manager`.split(/\s+/),
);

/** Whether these are two common words, which only look like a typo of each other. */
export function areConfusable(a: string, b: string): boolean {
  const [one, other] = [a, b].map((word) => word.replace(/(?<=[^s])s$/, ''));
  return [`${a}/${b}`, `${b}/${a}`, `${one}/${other}`, `${other}/${one}`].some((pair) => CONFUSABLE_WORDS.has(pair));
}

const CONTRACTION = /^(i|you|we|they|he|she|it|that|there|here|what|who|where|how|let)'(m|re|ve|ll|d|s)$/;
const EXPANSIONS: Record<string, RegExp> = {
  m: /^am$/,
  re: /^are$/,
  ve: /^have$/,
  ll: /^(?:will|shall)$/,
  d: /^(?:would|had)$/,
  s: /^(?:is|has|us)$/,
};

/** Whether a token such as "I'm" is short for the two tokens from `at`. */
export function isContractionOf(short: Token, tokens: Token[], at: number): boolean {
  const [, subject, verb = ''] = CONTRACTION.exec(short.text.toLowerCase()) ?? [];
  return (
    subject !== undefined && tokens[at]?.key === subject && EXPANSIONS[verb]?.test(tokens[at + 1]?.key ?? '') === true
  );
}
