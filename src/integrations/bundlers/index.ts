// The package's main export, which has a plugin for each bundler.
import { resolve } from 'node:path'
import { createUnplugin } from 'unplugin'
import type { UnpluginInstance, UnpluginOptions } from 'unplugin'
import { validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { PACKAGE_NAME } from '../../project/versions'
import { vitePlugin } from '../vite'
import { webpackPlugin } from '../webpack/plugin'
import { sharedHooks } from './hooks'
import { RollupRunner } from './rollup'

function rollupPlugin(options: Options): object {
  let runner: RollupRunner | undefined
  return sharedHooks(() => {
    return (runner ??= new RollupRunner({ options, setting: { root: resolve() } }))
  })
}

const rollupLike: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (given) =>
    ({
      name: PACKAGE_NAME,
      enforce: 'pre',
      ...rollupPlugin(validateOptions(given)),
    }) as UnpluginOptions,
)

// Vite, webpack and Rspack get plugins of their own. unplugin's webpack loader holds the compiler
// in its options, which thread-loader can't send to a worker.
export const unplugin: typeof rollupLike = Object.defineProperties(rollupLike, {
  vite: { value: vitePlugin },
  webpack: { value: webpackPlugin },
  rspack: { value: webpackPlugin },
})
