import { describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { showsAnImage } from './shows-an-image.js';
import { sourceCopy } from './source-copy.js';

describe('installed from a git URL', () =>
  showsAnImage(async (project) => {
    const repository = await sourceCopy();
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    try {
      await repository.run('git', ['init', '--quiet']);
      await repository.run('git', ['add', '--all']);
      await repository.run('git', [...author, 'commit', '--quiet', '--message', 'The checkout']);
      // With scripts, since `prepare` is what builds it.
      await project.run('npm', ['install', '--ignore-scripts=false', `git+${pathToFileURL(repository.folder)}`]);
    } finally {
      await repository.remove();
    }
  }));
