import { groupBy } from '../../lib/arrays.ts';
import { faultOf } from '../checks.ts';
import { keyOf, wordsOf } from '../words.ts';
import { type Candidate, SCORE } from './candidate.ts';
import { appositionOf } from './appositions.ts';
import { clozeOf } from './cloze.ts';
import { definedTerms, explainedTerms, type Target } from './definitions.ts';
import { abbreviationsIn, factsIn } from './facts.ts';
import { markedTerms } from './marked.ts';
import { centralPhrases, keyOfTarget, mentionsIn, phrasesOfHeading } from './phrases.ts';
import { startsInLowerCase, type Statement, statementsOf } from './statements.ts';
import type { Node } from './tree.ts';

/** How many of a term's sentences are worded before the best is taken. */
const MAX_TRIES = 4;
/** "X is a…" says much that is no definition, unless X is a subject of the notes. */
const PASSING_SUBJECT_DOUBT = 14;
/** An example may be made up, so only a term in it is asked, and late. */
const SUPPOSITION_DOUBT = 26;
const MAX_STRESSED_SENTENCE_WORDS = 10;
const MIN_TERM_MENTIONS = 3;
const MAX_FREQUENCY_BONUS = 6;
/** A speaker comes back to the terms that matter. */
const MIN_SPOKEN_MENTIONS = 3;

function termsIn(statement: Statement): Target[] {
  const defined = definedTerms(statement);

  const overlaps = (a: Target, b: Target): boolean => a.start < b.end && b.start < a.end;
  const marks = markedTerms(statement);
  const marked = marks.map((term) => {
    const named = defined.find((other) => overlaps(term, other));
    if (!named) return term;
    // The wording may show that a name goes on after its mark, as in "the **law** of demand".
    const [next = ''] = wordsOf(statement.text.slice(term.end, named.end));
    const isLonger = named.score === SCORE.defined || statement.node.language.termLinks.has(next);
    const goesOn = isLonger && !marks.some((other) => other !== term && overlaps(other, named));
    const end = goesOn ? Math.max(term.end, named.end) : term.end;
    return { ...term, end, score: SCORE.markedDefinition, isDefined: true };
  });
  return [...marked, ...defined.filter((term) => !marked.some((other) => overlaps(term, other)))];
}

/** Words in lower case in a long sentence, which the notes hardly use again, are stressed and not a term. */
const isStressInProse = ({ statement: { text, tokens }, start }: Target): boolean =>
  tokens.length > MAX_STRESSED_SENTENCE_WORDS && startsInLowerCase(text.slice(start));

function bestOf(targets: Target[]): Candidate[] {
  let best: Candidate | undefined;
  for (const target of targets.sort((a, b) => b.score - a.score).slice(0, MAX_TRIES)) {
    if (best && best.score >= target.score) break;
    const candidate = clozeOf(target);
    if (!candidate || candidate.score <= (best?.score ?? 0)) continue;
    if (!faultOf(candidate.draft, candidate.node.language)) best = candidate;
  }
  if (best && best.score >= SCORE.runnerUp) return [best];
  const meanings = targets.slice(0, MAX_TRIES).flatMap(appositionOf);
  best = meanings.find(({ draft, node }) => !faultOf(draft, node.language)) ?? best;
  return best ? [best] : [];
}

/** Blanks in sentences: one for each term, in the sentence that says most about it, and one for each fact. */
export function proseCandidates(nodes: Node[]): Candidate[] {
  const statements = nodes.flatMap(statementsOf);
  const written = statements.filter(({ node }) => node.role !== 'transcript');
  const mentions = mentionsIn(statements);
  const headings = new Set(nodes.filter(({ type }) => type === 'heading').flatMap(phrasesOfHeading));

  const countOf = (phrase: string): number => mentions.get(keyOf(phrase))?.length ?? 0;
  const explained = statements.flatMap((statement) => explainedTerms(statement, countOf));

  const isAsserted = ({ statement, score }: Target): boolean =>
    !statement.isSupposed || statement.marks.length > 0 || score >= SCORE.defined;
  const terms = [...statements.flatMap(termsIn), ...explained].filter(isAsserted).map((term) => {
    const key = keyOfTarget(term);
    const count = mentions.get(key)?.length ?? 1;
    let score = term.score + Math.min(Math.log2(count) * 2, MAX_FREQUENCY_BONUS);
    // Being frequent makes a doubtful card no surer.
    if (term.score < SCORE.confident) score = Math.min(score, SCORE.confident - 1);
    if (term.statement.node.role === 'transcript' && count < MIN_SPOKEN_MENTIONS) score -= SUPPOSITION_DOUBT * 2;
    if (term.score === SCORE.copula && count < 2 && !headings.has(key)) score -= PASSING_SUBJECT_DOUBT;
    if (term.score === SCORE.marked && count < MIN_TERM_MENTIONS && isStressInProse(term)) score = SCORE.runnerUp;
    if (term.statement.isSupposed && term.score < SCORE.defined) score -= SUPPOSITION_DOUBT;
    return { ...term, score };
  });
  const marked = terms.filter((term) => term.score >= SCORE.apposition || term.statement.marks.length > 0);
  const phrases = centralPhrases(mentions, new Set([...headings, ...marked.map(keyOfTarget)])).filter(
    ({ statement, isCentral }) => statement.node.role !== 'transcript' || isCentral,
  );
  const facts = factsIn(written.filter(({ isSupposed }) => !isSupposed));
  const abbreviations = groupBy(
    statements.flatMap((statement) => abbreviationsIn(statement, countOf)),
    ({ draft }) => keyOf(draft.back),
  );
  return [
    ...[...groupBy([...terms, ...phrases], keyOfTarget).values()].flatMap(bestOf),
    ...[...groupBy(facts, keyOfTarget).values()].flatMap(bestOf),
    ...[...abbreviations.values()]
      .flatMap((same) => same.slice(0, 1))
      .filter(({ draft, node }) => !faultOf(draft, node.language)),
  ];
}
