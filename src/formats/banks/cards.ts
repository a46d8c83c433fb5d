import { choiceNote } from '../../lib/notes/choices.ts';
import { type Phrase, t } from '../../protocol/phrase.ts';
import type { FileNote } from '../format.ts';
import { noteAt } from '../parse-result.ts';
import { quote } from '../quote.ts';
import type { Entry } from './entries.ts';
import { hasPlainOptions, type Option, type Question, textOf } from './question.ts';
import { resolve, truthIn } from './resolve.ts';
import { isOnlySigns } from './statements.ts';
import { PICTURE_MENTION, truthOf } from './words.ts';

/** What became of a question. With both a note and a problem, the card is kept but needs a look. */
export interface Outcome {
  question: Question;
  note?: FileNote;
  problem?: Phrase;
  /** What made it a multiple-choice card. */
  by?: 'statement' | 'mark' | 'truth';
}

export interface Context {
  marks: Map<Question, Option[][]>;
  /** The file's answers that say true or false, in lower case. They show its language. */
  truths: Set<string>;
  /** Takes the markup off a text. */
  plain: (text: string) => string;
}

const MATCHING = /^match\b|\bmatch (?:the following|each)\b|连线|配对/i;

function choiceCard(
  question: Question,
  stem: string,
  options: string[],
  right: number[],
  rests: string[],
  { plain }: Context,
): FileNote {
  const remark = plain([...new Set([...rests, ...question.remarks])].filter(Boolean).join('\n'));
  const note = choiceNote({
    question: plain(stem),
    options: options.map((text) => plain(text) || text),
    right,
    remark,
  });
  return { ...note, line: question.first.line.number };
}

/** Whether the line directly below the answer is nothing but another option, which may be right too. */
function namesAnother(question: Question, right: Option[]): boolean {
  const { entries, options } = question;
  const at = entries.findIndex(({ answer }) => answer);
  const below = at < 0 ? undefined : entries[at + 1];
  if (!below || below.isApart || options.some(({ entry }) => entry === below)) return false;
  const named =
    below.answer || below.label?.kind === 'letter' ? resolve(below.answer ?? below.text, question) : undefined;
  return named?.rest === '' && named.right.some((option) => !right.includes(option));
}

function withOptions(question: Question, context: Context): Outcome | undefined {
  const { options, statements, stem } = question;
  const text = quote(stem || question.first.text);
  const marked = context.marks.get(question) ?? [];
  const resolved = statements.map((statement) => resolve(statement, question));
  const answers = [...resolved.flatMap((each) => (each ? [each.right] : [])), ...marked];
  const [right] = answers;
  if (!right && !hasPlainOptions(question)) return undefined;

  // Beside a mark, words that name no option only explain it.
  const isAside = (statement: string): boolean =>
    marked.length > 0 && !/^\W?\w\b/.test(statement) && !isOnlySigns(statement);
  const unclear = statements.find((statement, at) => !resolved[at] && !isAside(statement));
  if (MATCHING.test(stem) && (!right || unclear)) return { question, problem: t('read-bank-matching', { text }) };
  if (unclear !== undefined)
    return { question, problem: t('read-bank-no-such-option', { text, answer: quote(unclear) }) };
  if (!right) return { question, problem: t('read-no-answer', { text }) };
  if (
    answers.some((other) => new Set([...right, ...other]).size !== Math.min(new Set(right).size, new Set(other).size))
  ) {
    return { question, problem: t('read-bank-answers-disagree', { text }) };
  }
  if (options.some((option) => option.text === '')) return { question, problem: t('read-bank-empty-option', { text }) };

  // Options typed as one sentence end in semicolons, and the full stop would give the last one away.
  const isSentence = options.every(
    (option, at) => option.text.length > 1 && option.text.endsWith(at < options.length - 1 ? ';' : '.'),
  );
  const texts = options.map((option) => (isSentence ? option.text.slice(0, -1) : option.text));
  const rests = statements.map((statement, at) => resolved[at]?.rest ?? statement);
  rests.push(...right.map(({ feedback = '' }) => feedback));
  const note = choiceCard(
    question,
    stem,
    texts,
    right.map((option) => options.indexOf(option)),
    rests,
    context,
  );
  const { label: { form } = {}, line } = options[0]?.entry ?? question.first;
  const isStray = (entry: Entry): boolean =>
    entry.line.number < line.number &&
    entry.label?.kind === 'letter' &&
    entry.label.form === form &&
    entry !== question.first;
  const isIrregular = options.some(({ place }, at) => place !== at) || question.entries.some(isStray);
  const doubt = namesAnother(question, right) ? t('read-bank-further-answer', { text }) : undefined;
  const problem = isIrregular ? t('read-bank-odd-labels', { text }) : doubt;
  return { question, note, problem, by: resolved.some(Boolean) ? 'statement' : 'mark' };
}

function withoutOptions(question: Question, context: Context): Outcome {
  const { wholeStem, statements, entries, first } = question;
  const text = quote(wholeStem || first.text);
  const [statement] = statements;
  if (statement === undefined) {
    // A lone option, `a.` or `A:`, is how several tools write a short answer.
    const at = entries.findIndex(({ label }, place) => place > 0 && label?.kind === 'letter');
    const [only, ...more] = at > 0 ? entries.slice(at) : [];
    if (only && /^a$/i.test(only.label?.sign ?? '') && !more.some(({ label }) => label?.kind === 'letter')) {
      const front = textOf(entries.slice(0, at), wholeStem.split('\n', 1)[0]);
      const back = textOf([only, ...more], only.text.slice(only.label?.length).replace(/^\*(?=[^*]+$)/, ''));
      return { question, note: noteAt(first.line.number, context.plain(front), context.plain(back)) };
    }
    return { question, problem: t(MATCHING.test(wholeStem) ? 'read-bank-matching' : 'read-no-answer', { text }) };
  }
  const said = statements.map(truthIn);
  const truth = truthOf(said[0]?.word ?? '');
  if (truth) {
    if (said.some((each) => truthOf(each?.word ?? '')?.place !== truth.place))
      return { question, problem: t('read-bank-answers-disagree', { text }) };
    const pair = truth.pairs.find(([word = '']) => context.truths.has(word.toLowerCase())) ?? truth.pairs[0] ?? [];
    const rests = said.map((each) => each?.rest ?? '');
    return { question, note: choiceCard(question, wholeStem, pair, [truth.place], rests, context), by: 'truth' };
  }
  if (MATCHING.test(wholeStem)) return { question, problem: t('read-bank-matching', { text }) };
  const [firstLine = ''] = context.plain(statement).split('\n', 1);
  if (isOnlySigns(firstLine.trim()) || /^\(?[A-Ha-h]\) /.test(statement)) {
    return { question, problem: t('read-bank-no-such-option', { text, answer: quote(statement) }) };
  }
  // Without a label, nothing says where the answer ends and its explanation starts.
  const remark = question.remarks.filter(Boolean).join('\n');
  const isExplained = entries.some(({ explanation }) => explanation !== undefined);
  const back = isExplained ? statement : `${statement}\n${remark}`;
  const note = noteAt(first.line.number, context.plain(wholeStem), context.plain(back));
  return { question, note: isExplained && remark ? { ...note, remark: context.plain(remark) } : note };
}

export function outcomeOf(question: Question, context: Context): Outcome {
  const outcome = (question.options.length > 1 && withOptions(question, context)) || withoutOptions(question, context);
  const { note, problem } = outcome;
  if (!note || problem) return outcome;
  const isMentioned = PICTURE_MENTION.test(note.front) && !note.front.includes('```');
  const lacksPicture = isMentioned || question.hasPicture || note.options.some((option) => option.includes('[picture'));
  return lacksPicture ? { ...outcome, problem: t('read-bank-picture', { text: quote(note.front) }) } : outcome;
}
