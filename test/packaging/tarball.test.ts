import { describe } from 'node:test';
import { tarball } from '../support/project.js';
import { showsAnImage } from './shows-an-image.js';

describe('installed from npm pack', () => showsAnImage(async (project) => project.install(await tarball())));
