import { XMLValidator } from 'fast-xml-parser';
import { FileError } from '../protocol/refusal.ts';
import type { FileLimits } from './format.ts';
import { children, type Element, parseMarkup } from './markup.ts';

/** The root element. Names keep their prefix, as in `w:p`. */
export function parseXml(text: string, limits: Pick<FileLimits, 'nesting'>): Element {
  if (text.includes('<!DOCTYPE') && text.includes('<!ENTITY')) {
    throw new FileError('This XML file defines its own entities, which I do not expand. Remove its DOCTYPE part.');
  }
  const [root] = children(parseMarkup(text, 'xml', limits.nesting));
  const verdict = XMLValidator.validate(text.replace(/^\s+<\?xml/, (start) => `<?xml${start.slice(0, -5)}`));
  if (verdict === true && root) return root;
  // The validator puts elements that are never closed on line 1.
  const cutOff = verdict === true || /^(Invalid '\[|Unclosed tag)/.test(verdict.err.msg);
  const line = cutOff ? text.trimEnd().split('\n').length : verdict.err.line;
  const cause = cutOff ? 'is cut off' : 'is malformed';
  throw new FileError(`This XML file ${cause} at line ${line}. Mend that line, or export the file again.`, line);
}
