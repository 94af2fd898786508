// Finds files, exports and dependencies that nothing uses.

/** Tests, and the files that are loaded by their names and not imported. */
const loadedByName = ['src/**/*.test.ts', 'src/**/translations.ts', 'src/**/testing/subjects.ts'];

export default {
  include: ['files', 'exports', 'types', 'dependencies', 'duplicates'],
  ignoreExportsUsedInFile: true,
  // The apps are installed from their own lock files, and stylesheets are read as files.
  ignore: ['test/frameworks/apps/**', '**/*.css'],
  workspaces: {
    '.': {
      entry: [
        'scripts/*.{ts,mjs}',
        'demo/assets/*.js',
        'demo/server/main.ts',
        '.storybook/*.ts',
        'test/**/*.test.ts',
        'test/**/*.config.js',
        'test/bench/peers/*.js',
      ],
      // Read as files, or run as a command.
      ignoreDependencies: [
        /fonts/,
        '@mediapipe/selfie_segmentation',
        '@arethetypeswrong/cli',
        '@hotwired/turbo',
        'htmx.org',
        'bootstrap',
        'tailwindcss',
      ],
    },
    'packages/core': { entry: ['src/public.ts', ...loadedByName] },
    'packages/elements': { entry: ['src/entries/*.ts', 'src/components/*/index.ts', ...loadedByName] },
    'packages/frameworks': {
      entry: [
        'src/generated/{react,vue}.ts',
        'src/jsx.ts',
        'src/shell-makers/*.ts',
        'src/prerender/{index,vite,command/cli}.ts',
        ...loadedByName,
      ],
    },
    // The part of core that is built into the server uses url-gen.
    'packages/server': {
      entry: ['src/{index,cli}.ts', 'examples/*.js', ...loadedByName],
      ignoreDependencies: ['@cloudinary/url-gen'],
    },
    // The fonts are read as files, and the tracer is loaded by `require`.
    'packages/emulator': {
      entry: ['src/{index,cli}.ts', ...loadedByName],
      ignoreDependencies: [/fonts/, 'imagetracerjs'],
    },
  },
};
