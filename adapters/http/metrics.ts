import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

export interface CommandEvent {
  command: string;
  platform: string;
  outcome: string;
  ms: number;
}

export interface Metrics {
  contentType: string;
  observe: (event: CommandEvent) => void;
  read(health: Record<string, boolean>): Promise<string>;
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const commands = new Counter({
    name: 'deckhand_commands_total',
    help: 'Messages and presses handled, by outcome: ok, refused, failed or limited.',
    labelNames: ['command', 'platform', 'outcome'],
    registers,
  });
  const seconds = new Histogram({
    name: 'deckhand_command_seconds',
    help: 'Time that the core took to answer, without the call to the platform.',
    labelNames: ['command'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers,
  });
  const up = new Gauge({
    name: 'deckhand_up',
    help: 'Whether the database and each configured bot work.',
    labelNames: ['part'],
    registers,
  });
  return {
    contentType: registry.contentType,
    observe({ command, platform, outcome, ms }) {
      commands.inc({ command, platform, outcome });
      seconds.observe({ command }, ms / 1000);
    },
    read(health) {
      for (const [part, works] of Object.entries(health)) up.set({ part }, Number(works));
      return registry.metrics();
    },
  };
}
