import { later, type PasteHandler } from '../../engine/command.ts';
import { FileError } from '../../protocol/refusal.ts';
import { pastedFile } from './drafting.ts';
import { draftNewFile } from './prose.ts';
import { READ, unpack } from './read-job.ts';
import { isBackup } from './staging.ts';

/** Prose is drafted at once. Lines of cards could be meant for `add` too, so they are only offered for import. */
export const draftIfProse: PasteHandler = (ctx, text, otherwise) => {
  const { name, bytes } = pastedFile(ctx, text);
  return later(async ({ workers, limits }) => {
    const packed = await workers.run(READ, { name, bytes, overrides: {}, limits }).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
    });
    return async (ctx) => {
      const contents = packed && (await unpack(ctx.tx, packed));
      if (!contents || isBackup(contents) || !contents.isProse) return otherwise(ctx);
      const file = { fileName: name, bytes, overrides: {}, leftOut: [], isPasted: true };
      return draftNewFile(ctx, file, contents, ctx.view.name === 'import');
    };
  });
};
