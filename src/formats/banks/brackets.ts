import { relyingOn } from './marks.ts';
import { hasPlainOptions, type Question } from './question.ts';
import { TRUTH_WORD, truthOf } from './words.ts';

const IN_STEM = String.raw`[A-HＡ-Ｈ](?:[\s,，、]{0,2}[A-HＡ-Ｈ]){0,7}`;
const BRACKETED = new RegExp(
  String.raw`(?<![A-Za-z\d])[(（【\[]\s{0,12}(${IN_STEM}|${TRUTH_WORD}|[Xx])\s{0,12}[)）】\]]|_{1,12} ?(${IN_STEM}) ?_{1,12}|(?<=[)）。？?：]\s{0,8}|\p{sc=Han}\s{0,8})(${IN_STEM}|[√×])$`,
  'gu',
);

/** Moves answers that stand in brackets in the question, as in `The capital is ( B )`, to its statements. */
export function takeBracketedAnswers(questions: Question[]): void {
  const matchesOf = (question: Question): RegExpExecArray[] =>
    [...(hasPlainOptions(question) ? question.stem : question.wholeStem).matchAll(BRACKETED)].filter((match) => {
      const isCross = /^x$/i.test(match[1] ?? '');
      if (isCross && !/\p{sc=Han}[。\s]{0,8}[(（][^(（]*$/u.test(match.input.slice(0, match.index + 1).slice(-12)))
        return false;
      const isTruth = isCross || truthOf(match[1] ?? match[3] ?? '') !== undefined;
      return hasPlainOptions(question) ? !isTruth || question.options.length === 2 : isTruth;
    });
  const found = new Map(questions.map((question) => [question, matchesOf(question)]));
  const valueOf = (question: Question): string =>
    [
      ...new Set(found.get(question)?.map((match) => (match[1] ?? match[2] ?? match[3] ?? '').replace(/^x$/i, '×'))),
    ].join(',');
  for (const kind of [questions.filter(hasPlainOptions), questions.filter((question) => !hasPlainOptions(question))]) {
    const values = kind.map(valueOf).filter(Boolean);
    // “Assertion (A)” stands in every question of some banks.
    if (values.length > 2 && new Set(values).size === 1 && kind.some(hasPlainOptions)) continue;
    // In a word list, `(F)` is a gender.
    if (!kind.some(hasPlainOptions) && values.every((value) => value === 'F')) continue;
    const candidates = kind.filter((question) => hasPlainOptions(question) || valueOf(question));
    for (const question of relyingOn(
      candidates,
      (each) => valueOf(each) !== '',
      ({ statements }) => statements.length > 0,
    )) {
      if (!valueOf(question)) continue;
      question.statements.push(valueOf(question));
      const own = new Set(found.get(question)?.map(({ index }) => index));
      const blank = (whole: string, ...more: unknown[]): string => {
        if (!own.has(more[3] as number)) return whole;
        return more[2] ? '' : more[1] ? '____' : `${whole.charAt(0)} ${whole.slice(-1)}`;
      };
      const side = hasPlainOptions(question) ? 'stem' : 'wholeStem';
      question[side] = question[side].replace(BRACKETED, blank).replace(/(?<=[.?？。])\s{0,8}[(（[【] [)）\]】]$/, '');
    }
  }
}
