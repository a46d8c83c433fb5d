import { share } from './parse-result.ts';
import { sampleOf } from './text/lines.ts';

const CODE_NAME = /\.(?:py|[cm]?[jt]sx?|java|kt|c|h|cpp|cs|go|rs|rb|php|swift|css|sh)$/i;
const CODE_LINE = new RegExp(
  [
    String.raw`(?:\{|^\s*\}[;,)]*|\);|\*\/)$`,
    String.raw`^\s+\S.*;$`,
    String.raw`^\s*(?:\/\*|#!\/|# ?(?:include <|define\s|ifn?def\s)|(?:fi|done|else:)$)`,
    String.raw`^\s*(?:(?:def|class) \w+.*:$|import [\w.]+;?$|from [\w.]+ import )`,
    String.raw`^\s+(?:return\b|(?:if|elif|for|while) .*:$)`,
  ].join('|'),
);
/** A time to the second, then words. A spreadsheet's column of times has a separator there. */
const LOG_LINE = /^\[?(?:\d{4}[-/]\d\d[-/]\d\d[ T]|[A-Z][a-z]{2} [ \d]\d )\d\d:\d\d:\d\d(?:[.,]\d+)?[-+:\dZ]*\]? /;
/** What shows that the code stands in cards about it. */
const CARD_SIGN = /^\s*(?:```|~~~|Q:|<details|#separator:)|\?(?:\t|\s*$)/m;

/** Logs and programs are full of colons, dashes and `=`, which would make cards of them. */
export function machineText(text: string, fileName: string): 'log' | 'code' | undefined {
  const sample = sampleOf(text);
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  if (lines.length >= 3 && share(lines, (line) => LOG_LINE.test(line)) >= 0.8) return 'log';

  const code = lines.filter((line) => CODE_LINE.test(line.slice(0, 300)));
  if (code.length < 3) return undefined;
  if (CODE_NAME.test(fileName)) return 'code';
  // In a list of cards about code, each line has words before or after it, and none is only a bracket or indented.
  const nested = code.filter((line) => /^(?:\s|\}[;,)]*$)/.test(line));
  const isProgram = code.length >= lines.length * 0.5 && nested.length >= lines.length * 0.3;
  return isProgram && !CARD_SIGN.test(sample) && share(lines, (line) => /\S\t/.test(line)) < 0.1 ? 'code' : undefined;
}
