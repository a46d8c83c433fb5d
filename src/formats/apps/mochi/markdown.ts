import { t } from '../../../protocol/phrase.ts';
import { fractionOf } from '../../parse-result.ts';
import { quote } from '../../quote.ts';
import { declaredReading, type Reader, readingOf } from '../../readings/reading.ts';
import { mostFrequent } from '../../table/table.ts';
import { toParsedFile } from '../app.ts';
import { Collector } from '../collector.ts';
import { readCard, sidesOf, splitAtLines } from './card.ts';

/** Mochi lets the user choose what stands between the cards. */
const DIVIDER = /^([@%+=*_#&!;^/>.-])\1{1,79}$/gm;
/** These have a meaning in Markdown, so notes have them too. */
const MARKDOWN_RULE = /^[=*_-]/;
const MIN_CARDS = 2;
const MIN_TWO_SIDED = 0.8;
const HEADER = /^(?:front|question)\s+---\s+(?:back|answer)$/i;

/** Markdown for Mochi's import: `---` between the sides, and a line such as `@@@` between the cards. */
export const mochiMarkdownReader: Reader = {
  offer(source) {
    const text = source.text() ?? '';
    if (!text.includes('\n---')) return [];
    const divider = mostFrequent(text.match(DIVIDER)?.filter((line) => !/^--?-$/.test(line)) ?? []);
    const parts = divider === undefined ? [] : splitAtLines(text, (line) => line === divider);
    const isRule = MARKDOWN_RULE.test(divider ?? '');
    const coverage = fractionOf(parts, (part) => {
      const sides = sidesOf(part.text).length;
      return isRule ? sides === 2 : sides > 1 || part.text.includes('{{');
    });
    if (parts.length < MIN_CARDS || coverage < MIN_TWO_SIDED || /^(?:Q|A): /m.test(text)) return [];

    const collector = new Collector();
    for (const [at, { line, text: content }] of parts.entries()) {
      if (at === 0 && HEADER.test(content)) {
        collector.problems.push({
          line,
          message: t('read-skipped-header', { text: quote(sidesOf(content).join(', ')) }),
          minor: true,
        });
      } else {
        const { kind, front, back } = readCard(content);
        collector.add(front, back, { kind, line });
      }
    }
    const file = toParsedFile('mochi', collector.contents());
    if (!isRule) return [declaredReading(file)];
    const evidence = {
      basis: 'marked',
      coverage,
      doubt: t('reading-mochi-assumed', { divider: quote(divider ?? '') }),
    } as const;
    return [readingOf(file, { name: 'mochi', label: t('reading-label-mochi'), evidence })];
  },
};
