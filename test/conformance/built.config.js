// The conformance suite on the built files: the modules for bundlers, and those for script tags.
import source from '../../web-test-runner.config.js';

const { files, ...shared } = source;

export default {
  ...shared,
  rootDir: process.cwd(),
  groups: ['lib', 'cdn'].map((name) => ({
    name,
    files: files.filter((pattern) => pattern.startsWith('test/conformance/')),
    testRunnerHtml: (framework) =>
      source.testRunnerHtml(framework).replace('</head>', `<script>window.testBuild = '${name}'</script></head>`),
  })),
};
