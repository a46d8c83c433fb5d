import { setFlagsFromString } from 'node:v8';

/**
 * Has V8 collect once the heap has doubled. On a machine with much memory it waits for four times the live size, so a
 * busy bot's memory would climb although it keeps nothing more.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=100');
}
