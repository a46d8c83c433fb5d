import { type Localizable, sentences, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Problem } from '../format.ts';
import { type Member, pathOf } from './unpack.ts';

const MAX_CAUSES = 3;

export const inFile = (member: Member, problem: Localizable): Localizable =>
  t('zip-problem-in-file', { name: pathOf(member), problem });

/** A line's number does not say which file it is in, so such a problem cannot be fixed in the preview. */
export const problemsIn = (member: Member, problems: Problem[]): Problem[] =>
  problems.map(({ source, message, ...problem }) => ({ ...problem, message: inFile(member, message) }));

export function nothingReadable(problems: Problem[]): FileError {
  const causes = problems.filter(({ minor }) => !minor).slice(0, MAX_CAUSES);
  return new FileError(sentences(t('read-is-zip'), ...causes.map(({ message }) => message)));
}
