const CONTRACTS = ['^src/core/(api|message|reply|text|fault)\\.ts$', '^src/limits\\.ts$'];
const WIRING = ['^adapters/main\\.ts$', '^adapters/cli/'];

const packages = (...names) => `(^|node_modules/)(@types/)?(${names.join('|')})(/|$)`;
const PLATFORMS = packages('discord\\.js', '@discordjs', 'discord-api-types', 'grammy', '@grammyjs');

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    rule('no-cycles', 'Nothing imports in a circle, not even types.', {}, { circular: true }),
    rule(
      'no-missing-module',
      'An import that does not resolve escapes every other rule.',
      {},
      { couldNotResolve: true },
    ),
    rule('src-knows-no-adapter', 'The core is the same everywhere.', { path: '^src/' }, { path: '^adapters/' }),
    rule('src-knows-no-platform', "A platform's API belongs in its adapter.", { path: '^src/' }, { path: PLATFORMS }),
    rule(
      'adapters-use-contracts-only',
      'An adapter knows no flashcard rule.',
      { path: '^adapters/', pathNot: WIRING },
      { path: '^src/', pathNot: CONTRACTS },
    ),
    rule(
      'adapters-stand-apart',
      'Each adapter loads alone. What they share goes in adapters/common.',
      { path: '^adapters/([^/]+)/', pathNot: WIRING },
      { path: '^adapters/', pathNot: '^adapters/($1|common)/' },
    ),
    rule(
      'formats-know-no-database-or-chat',
      'Formats and notes turn bytes into notes and back, and nothing more.',
      { path: '^src/(formats|notes)/' },
      { path: ['^src/(store|core|commands|screens|collection)/', packages('drizzle-orm', 'pg')] },
    ),
    rule(
      'no-development-dependencies',
      'The installed package has only its dependencies.',
      {},
      {
        dependencyTypes: ['npm-dev', 'npm-no-pkg'],
        dependencyTypesNot: ['type-only'],
        pathNot: 'node_modules/@types/',
      },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
