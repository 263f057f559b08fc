import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules', '**/.tmp'],
    globalSetup: 'test/support/global-setup.js',
    setupFiles: 'test/support/setup.js',
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
    // The tests use the built package, as Node loads it for a user.
    server: { deps: { external: [/\/dist\//, /\.cjs$/] } },
  },
})
