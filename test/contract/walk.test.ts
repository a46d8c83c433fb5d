import { expect, it, vi } from 'vitest';
import { parseButtonData } from '../../src/engine/buttons.ts';
import { PSEUDO_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { plain } from '../../src/protocol/text.ts';
import type { Outcome } from '../stand-ins/driver.ts';
import { isMisuse } from '../support/misuse.ts';
import { createWorld, HOUR } from '../support/world.ts';
import { PLATFORMS } from './bots.ts';
import { englishFinder } from './english.ts';
import { type Handled, startRig } from './rig.ts';
import { Memory, type Move, Walker, WALKER_INPUTS } from './walker.ts';

// The long run: WALK_ACTIONS=20000 npx vitest run test/contract/walk
const ACTIONS = Number(process.env.WALK_ACTIONS ?? 600);
const SEED = Number(process.env.WALK_SEED ?? 1);

const NAMES = ['Ana', 'Ben', 'Cy'];
const englishIn = englishFinder([...WALKER_INPUTS, ...NAMES, 'Di']);

/** All that the users saw in a round, on their platforms. */
function textsOf({ messages, toast, form }: Outcome): string[] {
  const labels = messages.flatMap(({ buttons }) => buttons.flat().map(({ label }) => label));
  return [
    ...messages.map(({ text }) => text),
    ...labels,
    toast ?? '',
    form?.title ?? '',
    ...(form?.fields.map(({ label }) => label) ?? []),
  ];
}

/** A press on an old screen never reaches its command, so any that is misuse was offered by a current one. */
function faultsIn({ message, reply }: Handled): string[] {
  const { input, chat } = message;
  const text = plain(reply.text);
  const faults: string[] = [];
  // A reminder's button belongs to no screen, and may well be pressed in the middle of an import.
  const isOnScreen = input.kind === 'press' && parseButtonData(input.data)?.screen !== undefined;
  if (isOnScreen && isMisuse(reply)) faults.push(`The button ${input.data} does not work: ${text}`);
  if (/\b(undefined|NaN)\b|\[object /.test(text)) faults.push(`A reply holds a stray value: ${text}`);
  if (reply.prompt && chat.group) faults.push(`A group is asked to type, which the bot cannot hear: ${text}`);
  return faults;
}

vi.setConfig({ testTimeout: 120_000 + ACTIONS * 200 });

it.each(['en', PSEUDO_LANGUAGE])(
  `survives ${ACTIONS} random actions by eight users on both platforms, in %s`,
  async (language) => {
    const world = await createWorld();
    const rigs = await Promise.all(PLATFORMS.map((name) => startRig(name, { world, language })));
    const walkers = rigs.flatMap(({ platform }, side) => {
      const memory = new Memory();
      const room = platform.room('class', { admins: ['Ana'] });
      const people = [
        ...NAMES.map((name) => platform.user(name)),
        platform.user('Ana', room),
        platform.user('@Di_*', room),
      ];
      return people.map((person, at) => ({
        walker: new Walker(person, memory, SEED * 100 + side * 10 + at),
        recent: [] as string[],
      }));
    });
    const made: Partial<Record<Move['kind'], number>> = {};
    const faults: string[] = [];
    let typedMisuses = 0;

    for (let round = 0; round * walkers.length < ACTIONS; round++) {
      const moves = walkers.map(({ walker }) => walker.choose());
      const outcomes = await Promise.all(moves.map((move) => move.make()));
      for (const [at, { walker, recent }] of walkers.entries()) {
        const { kind, what } = moves[at]!;
        walker.see(outcomes[at]!);
        made[kind] = (made[kind] ?? 0) + 1;
        if (recent.push(`${kind} ${what.slice(0, 60)}`) > 4) recent.shift();
      }
      world.advance(round % 25 === 24 ? 17 * HOUR : 4000);
      await world.core.tick();

      const handled = rigs.flatMap((rig) => rig.handled.splice(0));
      typedMisuses += handled.filter(({ reply }) => isMisuse(reply)).length;
      const found = [
        ...handled.flatMap(faultsIn),
        ...(language === PSEUDO_LANGUAGE ? outcomes.flatMap(textsOf) : []).flatMap((text) => {
          const words = englishIn(text);
          return words.length > 0 ? [`English (${words.join(', ')}) in: ${text.slice(0, 300)}`] : [];
        }),
        ...world.errors.splice(0).map((error) => JSON.stringify(error)),
        ...rigs.flatMap(({ platform }) => platform.violations.splice(0)),
        ...outcomes.flatMap(({ messages }) =>
          messages.flatMap(({ pings }) => pings.map((name) => `A reply pings ${name}`)),
        ),
      ];
      if (found.length === 0) continue;
      faults.push([`Round ${round}:`, ...found, ...walkers.map(({ recent }) => `  ${recent.join(' › ')}`)].join('\n'));
      // A long run should not keep its findings until the end.
      console.error(faults.at(-1));
    }

    if (process.env.WALK_ACTIONS) console.log('Actions made:', made);
    expect(faults).toEqual([]);
    expect(Object.keys(made).sort()).toEqual(['command', 'form', 'press', 'stray press', 'text', 'upload']);
    expect(typedMisuses, 'refusals that the check on buttons would recognise').toBeGreaterThan(0);
  },
);

it('can tell English from the pseudo-language, a user’s words and a command', () => {
  expect(englishIn('Ɓáçķ ťó “Spanish”: /study 1, Canb…')).toEqual([]);
  expect(englishIn('Ɓáçķ ťó “Spanish”. Nothing was saved.')).toContain('Nothing');
});
