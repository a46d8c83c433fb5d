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
const LOG_LINE = new RegExp(
  [
    String.raw`^\[?(?:\d{2,4}[-/.]?\d\d[-/.]?\d{2,4}[ T-]|\d\d-\d\d |(?:[A-Z][a-z]{2} ){1,2}[ \d]?\d )\d\d?:\d\d:\d\d(?:[.,:]\d+\||(?:[.,]\d+)?[-+:\dZ]*\]? )`,
    // A web server's.
    String.raw`^\S+ \S+ \S+ \[\d\d/\w{3}/\d{4}:`,
  ].join('|'),
);
/** Signs that the code is quoted in cards about it. */
const CARD_SIGN = /^\s*(?:```|~~~|Q:|<details|#separator:)|\?(?:\t|\s*$)/m;

/** Fewer matching lines than this could be chance. */
const MIN_LINES = 3;
const MIN_LOG_FRACTION = 0.8;
/** The fractions of a program's lines that look like code, that are indented or close a block, and that hold a tab. */
const PROGRAM = { minCode: 0.5, minNested: 0.3, maxTabbed: 0.1 };
/** Bounds the time that `CODE_LINE` takes on a long line. */
const MAX_LINE_LENGTH = 300;

const SETTINGS_NAME = /(?:^|\.)(?:env|ini|cfg|conf|properties|toml)(?:\.(?:example|sample|local))?$/i;
/** A key, and a value that is one word or is in quotes. */
const ASSIGNMENT = /^(?:export )?([A-Za-z_][\w.-]*) ?= ?("[^"]*"|'[^']*'|\S*)(?: +#.*)?$/;
const SETTING_KEY = /[a-z\d][_.][a-z]{2}/i;
const SETTING_VALUE = /^["']?(?:true|false|localhost|\w+:\/\/.*|[.~]?\/\w.*|\d+(?:\.\d+){2,3}|)["']?$/i;
/** The fractions of the lines that assign a value, and that do it as no word list would. */
const SETTINGS = { minAssignments: 0.8, minTechnical: 0.4 };
const SQL_DUMP_LINE = /^(?:INSERT INTO \S+ .*(?:VALUES|\()|CREATE TABLE .*\($|DROP TABLE IF EXISTS \S+;$)/;

function isSettings(lines: string[], fileName: string): boolean {
  const entries = lines.map((line) => line.trim()).filter((line) => !/^(?:[#;]|\[.*\]$)/.test(line));
  const assignments = entries.map((line) => ASSIGNMENT.exec(line.slice(0, MAX_LINE_LENGTH)));
  if (entries.length < 2 || fractionOf(assignments, Boolean) < SETTINGS.minAssignments) return false;
  const isTechnical = (match: RegExpExecArray | null): boolean =>
    match !== null && (SETTING_KEY.test(match[1] ?? '') || SETTING_VALUE.test(match[2] ?? ''));
  return SETTINGS_NAME.test(fileName) || fractionOf(assignments, isTechnical) >= SETTINGS.minTechnical;
}

/** Logs, settings and programs are full of colons, dashes and `=`, which would make cards of them. */
export function detectMachineText(text: string, fileName: string): 'log' | 'settings' | 'code' | undefined {
  const sample = sampleOf(text);
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  if (lines.length >= MIN_LINES && fractionOf(lines, (line) => LOG_LINE.test(line)) >= MIN_LOG_FRACTION) return 'log';
  if (/\.log$/i.test(fileName) && fractionOf(lines, (line) => /\d\d:\d\d|\d{6}/.test(line)) > 0.5) return 'log';
  if (isSettings(lines, fileName)) return 'settings';
  const statements = fractionOf(
    lines,
    (line) => SQL_DUMP_LINE.test(line.slice(0, MAX_LINE_LENGTH)) && !line.includes('\t'),
  );
  if (lines.length >= MIN_LINES && statements >= PROGRAM.minCode && !CARD_SIGN.test(sample)) return 'code';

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
