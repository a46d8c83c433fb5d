import { type CheckedCard, type CheckReport, checkReport } from '../../src/formats/check.ts';
import type { readFile } from '../../src/formats/read.ts';
import { AttachmentError, FileError } from '../../src/protocol/refusal.ts';
import { counted } from '../../src/protocol/words.ts';
import { createWorkers } from '../../src/workers/pool.ts';
import { task } from '../../src/workers/task.ts';
import { openPath } from '../terminal/files.ts';
import { harmless, jsonLine } from '../terminal/harmless.ts';
import { limitsOf, type Settings } from './settings.ts';

const READ = task<typeof readFile>('formats/read', 'readFile');

export async function check(settings: Settings, path: string, json: boolean): Promise<number> {
  const report = await read(settings, path);
  process.stdout.write(json ? jsonLine(report) : harmless(describe(report)));
  return report.cards.length > 0 ? 0 : 1;
}

async function read(settings: Settings, path: string): Promise<CheckReport> {
  const limits = limitsOf(settings);
  const workers = createWorkers(limits);
  try {
    const { name, download } = await openPath(path, process.cwd());
    const bytes = await download(limits.uploadBytes);
    return checkReport(await workers.run(READ, { name, bytes, overrides: {}, limits }), name);
  } catch (error) {
    if (!(error instanceof FileError || error instanceof AttachmentError)) throw error;
    const line = error instanceof FileError ? error.line : undefined;
    return { format: 'unknown', cards: [], problems: [{ line: line ?? null, message: error.message }] };
  } finally {
    await workers.close();
  }
}

function describe({ format, cards, problems }: CheckReport): string {
  const listed = cards.map((card, index) => {
    const heading = card.deck === cards[index - 1]?.deck ? '' : `${index > 0 ? '\n' : ''}Deck: ${card.deck}\n`;
    return `${heading}${String(index + 1).padStart(4)}. ${describeCard(card).replaceAll('\n', '\n      ')}`;
  });
  const faults = problems.map(({ line, message }) => (line === null ? message : `Line ${line}: ${message}`));
  const total = `${counted(cards.length, 'card')} and ${counted(problems.length, 'problem')}, read as ${format}.`;
  return `${[listed.join('\n'), faults.join('\n'), cards.length > 0 ? total : ''].filter(Boolean).join('\n\n')}\n`;
}

function describeCard({ front, back, hint, options, tags }: CheckedCard): string {
  const extras = Object.entries({ Hint: hint, Wrong: options.join(' | '), Tags: tags.join(', ') });
  return [`${front} → ${back}`, ...extras.filter(([, text]) => text).map((extra) => extra.join(': '))].join('\n');
}
