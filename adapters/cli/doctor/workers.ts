import type { computeParameters } from '../../../src/features/insights/optimizer/optimizer.ts';
import type { recogniseWords } from '../../../src/formats/ocr/recognise.ts';
import type { readFile } from '../../../src/formats/read.ts';
import type { drawsText, drawText } from '../../../src/images/font-check.ts';
import type { drawFormulas } from '../../../src/images/formula.ts';
import { DEFAULT_LIMITS, type Limits } from '../../../src/lib/limits.ts';
import { FileError } from '../../../src/protocol/refusal.ts';
import { createWorkers } from '../../../src/workers/pool.ts';
import { task, type Workers } from '../../../src/workers/task.ts';
import { type Finding, note, ok, problem } from '../../common/finding.ts';
import { limitsOf, type Settings } from '../settings.ts';

export const REINSTALL =
  'Install Deckhand again on this machine, with its optional dependencies: `npm ci` in a checkout.';

const READ = task<typeof readFile>('formats/read', 'readFile');
const DRAW_TEXT = task<typeof drawsText>('images/font-check', 'drawsText');
const DRAW_FORMULAS = task<typeof drawFormulas>('images/formula', 'drawFormulas');
const DRAW_SAMPLE = task<typeof drawText>('images/font-check', 'drawText');
const RECOGNISE = task<typeof recogniseWords>('formats/ocr/recognise', 'recogniseWords', { pool: 'ocr' });
const FIT = task<typeof computeParameters>('features/insights/optimizer/optimizer', 'computeParameters');

/** A component that is loaded on first use, so that a start does not show whether it works. */
interface Component {
  check: string;
  /** What it does, to follow "Deckhand can". */
  ability: string;
  works(workers: Workers, limits: Limits): Promise<boolean>;
}

const WORKERS: Component = {
  check: 'Workers',
  ability: 'read a file in a worker process',
  async works(workers, limits) {
    const bytes = new TextEncoder().encode('sol\tsun\n');
    const { notes } = await workers.run(READ, { name: 'notes.txt', bytes, overrides: {}, limits });
    return notes.length === 1;
  },
};

const IN_WORKERS: Component[] = [
  {
    check: 'Pictures',
    ability: 'draw charts, with their fonts',
    works: (workers) => workers.run(DRAW_TEXT, 'Deckhand'),
  },
  {
    check: 'Formulas',
    ability: 'draw formulas',
    works: async (workers) => (await workers.run(DRAW_FORMULAS, { text: '$$x^2$$', theme: 'light' })) !== undefined,
  },
  {
    check: 'OCR',
    ability: 'read the print in a picture',
    async works(workers, limits) {
      // The model of any language can read digits.
      const bytes = await workers.run(DRAW_SAMPLE, '2468 3579 8642');
      const words = await workers.run(RECOGNISE, {
        bytes,
        limits: { ...limits, photoPixels: DEFAULT_LIMITS.photoPixels },
      });
      return words.some(({ text }) => text.includes('3579'));
    },
  },
  {
    check: 'Optimiser',
    ability: 'fit the scheduler to a history',
    async works(workers) {
      const history = Array.from({ length: 100 }, () => [0, 1].map((elapsedDays) => ({ rating: 3, elapsedDays })));
      const parameters = await workers.run(FIT, history);
      return parameters.length > 0 && parameters.every(Number.isFinite);
    },
  },
];

/** Gives each component a small task, under the limits that the bot would set. */
export async function checkWorkers(settings: Settings): Promise<Finding[]> {
  const limits = limitsOf(settings);
  const workers = createWorkers(limits);
  try {
    const first = await tryComponent(WORKERS, workers, limits);
    if (first.status !== 'ok') return [first, ...IN_WORKERS.map(({ check }) => note(check, 'Not checked.'))];
    const findings = [first];
    for (const component of IN_WORKERS) findings.push(await tryComponent(component, workers, limits));
    return findings;
  } finally {
    await workers.close();
  }
}

async function tryComponent(component: Component, workers: Workers, limits: Limits): Promise<Finding> {
  const cannot = `Deckhand cannot ${component.ability}.`;
  try {
    if (await component.works(workers, limits)) return ok(component.check, `Deckhand can ${component.ability}.`);
  } catch (error) {
    // The tasks are valid, so a refusal means that one of them passed a limit.
    if (error instanceof FileError) {
      return problem(component.check, cannot, 'Raise WORKER_MB or WORKER_SECONDS, or give the machine more memory.');
    }
  }
  return problem(component.check, cannot, REINSTALL);
}
