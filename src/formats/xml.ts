import { XMLValidator } from 'fast-xml-parser';
import { t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import type { FileLimits } from './format.ts';
import { children, type Element, parseMarkup, syntaxError } from './markup.ts';

/** The root element. Names keep their prefix, as in `w:p`. */
export function parseXml(text: string, limits: Pick<FileLimits, 'nesting'>): Element {
  if (text.includes('<!DOCTYPE') && text.includes('<!ENTITY')) {
    throw new FileError(t('read-xml-entities'));
  }
  const [root] = children(parseMarkup(text, 'xml', limits.nesting));
  const verdict = XMLValidator.validate(text.replace(/^\s+<\?xml/, (start) => `<?xml${start.slice(0, -5)}`));
  if (verdict === true && root) return root;
  // The validator puts elements that are never closed on line 1.
  const cutOff = verdict === true || /^(Invalid '\[|Unclosed tag)/.test(verdict.err.msg);
  const line = cutOff ? text.trimEnd().split('\n').length : verdict.err.line;
  throw syntaxError('XML', line, cutOff);
}
