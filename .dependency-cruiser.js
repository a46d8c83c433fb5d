/** From the top down. Each folder imports only from those after it. */
export const LAYERS = [
  'features',
  'engine',
  'study',
  'collection',
  'store',
  'drafting',
  'models',
  'images',
  'formats',
  'workers',
  'protocol',
  'lib',
];

/** The features that others import, in the same way. One that is not listed may import these, and none may import it. */
export const SHARED_FEATURES = ['quiz', 'sharing', 'study', 'files', 'browse', 'reminders', 'model'];

const CONTRACTS = ['^src/protocol/', '^src/lib/(limits|strings|keyed-mutex)\\.ts$'];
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
    ...LAYERS.map((layer, index) =>
      rule(
        'layers-import-downwards',
        'A folder imports only from those below it.',
        { path: `^src/${layer}/` },
        { path: '^src/', pathNot: `^src/(${LAYERS.slice(index).join('|')})/` },
      ),
    ),
    rule(
      'folders-have-a-layer',
      'A new folder of src needs its place in the order.',
      { path: '^src/', pathNot: `^src/(app\\.ts$|(${LAYERS.join('|')})/)` },
      {},
    ),
    rule(
      'features-import-downwards',
      'A feature imports only the shared features.',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/', pathNot: `^src/features/($1|${SHARED_FEATURES.join('|')})/` },
    ),
    ...SHARED_FEATURES.slice(1).map((feature, index) =>
      rule(
        'features-import-downwards',
        'A shared feature imports only those after it.',
        { path: `^src/features/${feature}/` },
        { path: `^src/features/(${SHARED_FEATURES.slice(0, index + 1).join('|')})/` },
      ),
    ),
    rule(
      'screens-run-no-queries',
      'A screen is made from the data that its command hands it.',
      { path: '^src/features/.*/screens(/|\\.ts$)' },
      { path: ['^src/store/', '/queries(/|\\.ts$)'], dependencyTypesNot: ['type-only'] },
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
      'formats-know-no-database',
      'Formats turn bytes into notes and back, and nothing more.',
      { path: '^src/(formats|lib)/' },
      { path: packages('drizzle-orm', 'pg') },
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
