import { FileError } from '../../src/protocol/refusal.ts';

export const echo = (value: unknown) => value;

export function refuse() {
  throw new FileError('No.', 3);
}

export function hoard() {
  const kept = [];
  for (let round = 0; round < 500; round++) kept.push(new Array(250_000).fill(round));
  return kept.length;
}

export function spin() {
  const until = Date.now() + 60_000;
  while (Date.now() < until);
}

export const pid = (): number => process.pid;
