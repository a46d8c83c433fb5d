import { type CheckedCard, type CheckReport, checkReport } from '../../src/formats/check.ts';
import type { readFile } from '../../src/formats/read.ts';
import type { Limits } from '../../src/lib/limits.ts';
import { DEFAULT_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { localizePlain, withoutIsolates } from '../../src/protocol/localize.ts';
import { type Localizable, t } from '../../src/protocol/phrase.ts';
import { AttachmentError, FileError } from '../../src/protocol/refusal.ts';
import { createWorkers } from '../../src/workers/pool.ts';
import { task, type Workers } from '../../src/workers/task.ts';
import { escapeControls, jsonLine } from '../terminal/control-characters.ts';
import { openPath } from '../terminal/files.ts';
import { limitsOf, type Settings } from './settings.ts';

const READ = task<typeof readFile>('formats/read', 'readFile');

/** The report is always in English, since scripts read it. */
const inEnglish = (text: Localizable): string => withoutIsolates(localizePlain(text, DEFAULT_LANGUAGE));

export function check(settings: Settings, path: string, json: boolean): Promise<number> {
  return printReport(settings, json, async (workers, limits) => {
    const { name, bytes } = await readPath(path, limits);
    return checkReport(await workers.run(READ, { name, bytes, overrides: {}, limits }), name, DEFAULT_LANGUAGE);
  });
}

export async function readPath(path: string, limits: Limits): Promise<{ name: string; bytes: Uint8Array }> {
  const { name, download } = await openPath(path, process.cwd());
  return { name, bytes: await download(limits.uploadBytes) };
}

type Read = (workers: Workers, limits: Limits) => Promise<CheckReport>;

/** Prints the cards that `read` finds, or why a file cannot be read, and gives the exit status. */
export async function printReport(settings: Settings, json: boolean, read: Read): Promise<number> {
  const report = await reportOf(settings, read);
  process.stdout.write(json ? jsonLine(report) : escapeControls(describe(report)));
  return report.cards.length > 0 ? 0 : 1;
}

async function reportOf(settings: Settings, read: Read): Promise<CheckReport> {
  const limits = limitsOf(settings);
  const workers = createWorkers(limits);
  try {
    return await read(workers, limits);
  } catch (error) {
    if (!(error instanceof FileError || error instanceof AttachmentError)) throw error;
    const line = error instanceof FileError ? error.line : undefined;
    return { format: 'unknown', cards: [], problems: [{ line: line ?? null, message: inEnglish(error.text) }] };
  } finally {
    await workers.close();
  }
}

function describe({ format, cards, problems }: CheckReport): string {
  const cardLines = cards.flatMap((card, index) => {
    const line = `${String(index + 1).padStart(4)}. ${describeCard(card).replaceAll('\n', '\n      ')}`;
    if (card.deck === cards[index - 1]?.deck) return [line];
    return [...(index > 0 ? [''] : []), inEnglish(t('check-deck', { name: card.deck })), line];
  });
  const problemLines = problems.map(({ line, message }) =>
    line === null ? message : inEnglish(t('check-problem', { line: String(line), problem: message })),
  );
  const total = t('check-total', {
    cards: t('count-cards', { count: cards.length }),
    problems: t('check-count-problems', { count: problems.length }),
    format,
  });
  const sections = [cardLines.join('\n'), problemLines.join('\n'), cards.length > 0 ? inEnglish(total) : ''];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function describeCard({ front, back, hint, options, answers, remark, tags }: CheckedCard): string {
  const details = [
    hint !== '' && t('check-hint', { hint }),
    answers.length > 0 && t('several-check', { options: answers.join(' | ') }),
    options.length > 0 && t('check-options', { options: options.join(' | ') }),
    remark !== '' && t('remark-check', { remark }),
    tags.length > 0 && t('check-tags', { tags: tags.join(', ') }),
  ];
  // A cloze card's back ends with its remark, which has a line of its own here.
  const answer = remark && back.endsWith(`\n${remark}`) ? back.slice(0, -remark.length - 1) : back;
  return [`${front} → ${answer}`, ...details.filter(Boolean).map(inEnglish)].join('\n');
}
