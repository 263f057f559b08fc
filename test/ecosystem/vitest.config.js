import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/ecosystem/*.test.js'],
    globalSetup: ['test/support/global-setup.js', 'test/ecosystem/support/pack.js'],
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 30_000 }, requireAssertions: true },
    // Each file runs a whole toolchain. A second one uses the time in which that waits, and more would time out.
    maxWorkers: 2,
  },
})
