// Stands in for the library's own configuration, which would replace Storybook's entry points.
import { defineConfig } from 'vite';

export default defineConfig({ build: { chunkSizeWarningLimit: 2000 } });
