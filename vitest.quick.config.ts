import { defineConfig } from 'vitest/config';
import all from './vitest.config.ts';

/** The tests that start no server or process, without the long property tests and those on large decks. */
export default defineConfig({
  test: {
    ...all.test,
    include: ['test/{collection,engine,features,formats,lib,protocol,store,study}/**/*.test.ts'],
    exclude: [
      '**/{properties,large,declarations,isolation,platforms,optimize,cases,bad-files,card-limit}.test.ts',
      'test/features/files/{export,backup-parts}.test.ts',
      'test/formats/ocr/read-page.test.ts',
      'test/features/{make/model,model/consent}.test.ts',
      'test/store/query.test.ts',
    ],
    // Loading the bot afresh for each file would take longer than the tests.
    isolate: false,
  },
});
