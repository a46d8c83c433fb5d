import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Figure, formatValue } from './measure.ts';
import { ROOT } from './product.ts';

const PAGE = join(ROOT, 'docs/performance.md');
const RECORDED = /(?<=^```text\n).*?(?=^```$)/ms;

/** Prints the run as it goes. */
export class Report {
  readonly #lines: string[] = [];
  readonly #verdicts: boolean[] = [];

  say(text: string): void {
    this.#lines.push(text);
    console.log(text);
  }

  add({ name, value, detail, atLeast, atMost }: Figure): void {
    const target = atLeast ? `≥ ${atLeast}` : atMost ? `≤ ${atMost}` : '';
    const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    if (target) this.#verdicts.push(met);
    const verdict = target && (met ? 'met' : 'MISSED');
    this.say(
      `  ${name.padEnd(60)} ${formatValue(value).padStart(7)}  ${target.padEnd(6)} ${verdict.padEnd(7)} ${detail}`,
    );
  }

  sumUp(): void {
    const met = this.#verdicts.filter(Boolean).length;
    this.say(`\n${met} of ${this.#verdicts.length} targets met, in ${Math.round(performance.now() / 1000)} s.`);
  }

  /** Replaces the run that the docs show. */
  record(): void {
    const page = readFileSync(PAGE, 'utf8');
    if (!RECORDED.test(page)) throw new Error(`${PAGE} has no text block to hold the run.`);
    writeFileSync(
      PAGE,
      page.replace(RECORDED, () => `${this.#lines.join('\n')}\n`),
    );
  }
}
