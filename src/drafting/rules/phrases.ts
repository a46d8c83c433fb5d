import { isVague } from '../checks.ts';
import { isUnspaced, keyOf, type Span, stemOf, tokensOf } from '../words.ts';
import { SCORE } from './candidate.ts';
import { subjectUnder } from './context.ts';
import type { Target } from './definitions.ts';
import type { Statement } from './statements.ts';
import { termWithin } from './terms.ts';
import type { Node } from './tree.ts';

const MAX_PHRASE_WORDS = 4;
const MIN_REPEATS = 2;
const MIN_CENTRAL_MENTIONS = 4;
const MIN_MENTIONS_PER_BLOCK = 1.3;
/** A phrase's best few sentences are enough to choose from. */
const MAX_MENTIONS_TRIED = 4;
const BONUS = { known: 12, phrase: 6, subject: 8, perDoubling: 2 };

interface Mention extends Span {
  statement: Statement;
  /** No word that might belong to it stands on either side. */
  isWhole: boolean;
  /** A link such as "of" follows it, so it may be the start of a longer term. */
  goesOn: boolean;
  followsArticle: boolean;
  isSubject: boolean;
}

/** Calls back with every run of words that starts after a small word or punctuation, and does not end in one. */
function eachPhrase(statement: Statement, stems: string[], found: (key: string, mention: Mention) => void): void {
  const { text, tokens, node } = statement;
  const { functionWords, articles, termLinks } = node.language;
  const isSmall = tokens.map(({ word }) => functionWords.has(word) || word.charAt(0) <= '9');
  const isJoined = tokens.map(
    ({ start }, at) => start - 1 === tokens[at - 1]?.end && ' -'.includes(text.charAt(start - 1)),
  );
  for (const [first, { start }] of tokens.entries()) {
    if (isSmall[first] || (isJoined[first] && !isSmall[first - 1]) || text.charAt(start - 1) === '-') continue;
    if (node.language.vagueWords.has(tokens[first]?.word ?? '') && text.charAt(tokens[first]?.end ?? 0) !== '-')
      continue;
    const isTail =
      isJoined[first] === true && termLinks.has(tokens[first - 1]?.word ?? '') && isSmall[first - 2] === false;
    const followsArticle = articles.has(tokens[first - 1]?.word ?? '');
    const isSubject = first === (followsArticle ? 1 : 0);
    let key = '';
    for (let last = first; last < first + MAX_PHRASE_WORDS; last++) {
      const token = tokens[last];
      if (!token || (last > first && !isJoined[last]) || (isSmall[last] && !termLinks.has(token.word))) break;
      key += `${key && ' '}${stems[last]}`;
      if (isSmall[last] || text.charAt(token.end) === '-') continue;
      const goesOn = isJoined[last + 1] === true && termLinks.has(tokens[last + 1]?.word ?? '') && !isSmall[last + 2];
      const isPart = last === first && (goesOn || (isTail && !followsArticle));
      const isWhole = !isPart && (!isJoined[last + 1] || isSmall[last + 1] === true);
      found(key, {
        statement,
        start,
        end: token.end,
        isWhole,
        goesOn,
        followsArticle,
        isSubject: isSubject && !goesOn,
      });
    }
  }
}

/** Where each phrase of the notes occurs, by its key. */
export function mentionsIn(statements: Statement[]): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>();
  const stems = new Map<string, string>();
  const stem = (word: string): string => stems.get(word) ?? (stems.set(word, stemOf(word)).get(word) as string);
  for (const statement of statements) {
    if (isUnspaced(statement.text)) continue;
    eachPhrase(
      statement,
      statement.tokens.map(({ word }) => stem(word)),
      (key, mention) => {
        const list = mentions.get(key);
        if (list) list.push(mention);
        else mentions.set(key, [mention]);
      },
    );
  }
  return mentions;
}

/** With no tagger, an article before a phrase is the sign that it is a noun. */
function isRepeatedNoun(mentions: Mention[]): boolean {
  const whole = mentions.filter(({ isWhole }) => isWhole);
  const hasArticles = (mentions[0]?.statement.node.language.articles.size ?? 0) > 0;
  return (
    whole.length >= MIN_REPEATS &&
    whole.some(({ followsArticle, isSubject }) => (hasArticles ? followsArticle : isSubject))
  );
}

/** A word that is everywhere is the notes' ordinary vocabulary. One that a few paragraphs dwell on is their subject. */
function isDweltOn(mentions: Mention[]): boolean {
  const blocks = new Set(mentions.map(({ statement }) => statement.node.block));
  return (
    mentions.length >= blocks.size * MIN_MENTIONS_PER_BLOCK &&
    mentions.length > MIN_REPEATS &&
    mentions.slice(0, MIN_REPEATS).some(({ isSubject }) => isSubject)
  );
}

/** One sentence that is all there is under its heading, as a law or a theorem is. */
const isMaxim = ({ text, node }: Statement): boolean => text === node.text && node.parent?.children.length === 1;

/** Phrases that the notes come back to, or that are among the `known` keys of headings and terms. */
export function centralPhrases(mentions: Map<string, Mention[]>, known: Set<string>): Target[] {
  const targets: Target[] = [];
  for (const [key, all] of mentions) {
    if (!known.has(key) && !(key.includes(' ') ? isRepeatedNoun(all) : isDweltOn(all))) continue;
    const score =
      SCORE.repeated +
      (known.has(key) ? BONUS.known : 0) +
      (key.includes(' ') ? BONUS.phrase : 0) +
      Math.log2(all.length) * BONUS.perDoubling;
    const fit = all.filter(({ isWhole, isSubject, statement }) => (isWhole || isSubject) && !statement.isSupposed);
    const best = fit.sort((a, b) => Number(b.isSubject) - Number(a.isSubject)).slice(0, MAX_MENTIONS_TRIED);
    for (const { statement, isSubject, ...found } of best) {
      const { text, node } = statement;
      const span = termWithin(text, found, node.language);
      if (!span || isVague(text.slice(found.start, found.end), node.language)) continue;
      const isTopic = isSubject && (known.has(key) || all.length >= MIN_CENTRAL_MENTIONS);
      const isInMaxim = found.followsArticle && !found.goesOn && isMaxim(statement);
      const isCentral = found.isWhole && key.includes(' ') && (isTopic || isInMaxim);
      targets.push({
        ...span,
        statement,
        isCentral,
        score: isCentral ? SCORE.central : Math.min(score + (isSubject ? BONUS.subject : 0), SCORE.apposition),
      });
    }
  }
  return targets;
}

export const keyOfTarget = ({ statement, start, end }: Target): string => keyOf(statement.text.slice(start, end));

/** The keys of a heading, and of each run of words in it. */
export function phrasesOfHeading(node: Node): string[] {
  const text = subjectUnder(node) ?? '';
  const tokens = tokensOf(text);
  const keys = [keyOf(text)];
  const stems = tokens.map(({ word }) => stemOf(word));
  eachPhrase(
    { text, marks: [], tokens, node, isSupposed: false },
    stems,
    (key, { isWhole }) => isWhole && keys.push(key),
  );
  return keys;
}
