import type { Writer } from '../format.ts';

export const apkgWriter: Writer = {
  extension: 'apkg',
  async write(deck) {
    const { writePackage } = await import('./apkg/package.ts');
    return writePackage(deck);
  },
};
