import { destination, pino, stdTimeFunctions } from 'pino';
import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';

export const STDOUT = 1;
export const STDERR = 2;

/** Lines that cannot be written, as on a full disk, wait in memory up to this size and are then dropped. */
const BACKLOG_BYTES = 1024 * 1024;

export function createLog(level: string, descriptor: number): Logger {
  const output = destination({ dest: descriptor, sync: true, maxLength: BACKLOG_BYTES });
  output.on('error', () => undefined);
  return pino({ level, timestamp: stdTimeFunctions.isoTime }, output);
}

/** Node would print the error's message, which can hold a token or a card. */
export function logUncaughtErrors(log: Logger): void {
  process.on('unhandledRejection', (error) => log.error({ fault: describeFault(error) }, 'Unhandled rejection'));
  process.on('uncaughtException', (error) => {
    log.error({ fault: describeFault(error) }, 'Uncaught exception');
    process.exit(1);
  });
}
