import { expect, it } from 'vitest';
import { deckWithPictures } from '../features/files/pictures.ts';
import { importFile } from '../features/files/support.ts';
import { createWorld } from '../support/world.ts';
import { PLATFORMS } from './bots.ts';
import { startRig } from './rig.ts';

it.each(PLATFORMS)('sends every part of a backup on %s, and they restore', async (name) => {
  const { ana, world } = await startRig(name, { limits: { unpackedBytes: 20_000 } });
  await ana.upload('Art.json', deckWithPictures(12, 8000));
  await ana.send('/backup');
  const parts = ana.person.messages().flatMap(({ files }) => files.filter((file) => file.name.endsWith('.zip')));
  expect(parts.length).toBeGreaterThan(5);

  const other = await createWorld({ limits: { unpackedBytes: 20_000 } });
  const restorer = other.chat();
  for (const part of parts) await importFile(restorer, part.name, part.bytes);
  const hashes = async (where: typeof world) => (await where.rows('media')).map(({ hash }) => hash).sort();
  expect(await hashes(other)).toHaveLength(12);
  expect(await hashes(other)).toEqual(await hashes(world));
});
