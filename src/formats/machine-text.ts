import { fractionOf } from './parse-result.ts';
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
/** Signs that the code is quoted in cards about it. */
const CARD_SIGN = /^\s*(?:```|~~~|Q:|<details|#separator:)|\?(?:\t|\s*$)/m;

/** Fewer matching lines than this could be chance. */
const MIN_LINES = 3;
const MIN_LOG_FRACTION = 0.8;
/** The fractions of a program's lines that look like code, that are indented or close a block, and that hold a tab. */
const PROGRAM = { minCode: 0.5, minNested: 0.3, maxTabbed: 0.1 };
/** Bounds the time that `CODE_LINE` takes on a long line. */
const MAX_LINE_LENGTH = 300;

/** Logs and programs are full of colons, dashes and `=`, which would make cards of them. */
export function detectMachineText(text: string, fileName: string): 'log' | 'code' | undefined {
  const sample = sampleOf(text);
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  if (lines.length >= MIN_LINES && fractionOf(lines, (line) => LOG_LINE.test(line)) >= MIN_LOG_FRACTION) return 'log';

  const code = lines.filter((line) => CODE_LINE.test(line.slice(0, MAX_LINE_LENGTH)));
  if (code.length < MIN_LINES) return undefined;
  if (CODE_NAME.test(fileName)) return 'code';
  // In a list of cards about code, each line has words before or after it, and none is only a bracket or indented.
  const nested = code.filter((line) => /^(?:\s|\}[;,)]*$)/.test(line));
  const isProgram = code.length >= lines.length * PROGRAM.minCode && nested.length >= lines.length * PROGRAM.minNested;
  return isProgram && !CARD_SIGN.test(sample) && fractionOf(lines, (line) => /\S\t/.test(line)) < PROGRAM.maxTabbed
    ? 'code'
    : undefined;
}
