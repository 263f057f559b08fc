// The module for Nuxt 2, 3 and 4. It doesn't use @nuxt/kit, which Nuxt 2 can't load.
import { validateOptions } from '../project/options'
import type { Options } from '../project/options'
import { PACKAGE_NAME } from '../project/versions'
import { unplugin } from './bundlers'

interface Nuxt {
  options: {
    rootDir: string
    vuexAsr?: Options
    build: { transpile: unknown[] }
    vite?: { plugins?: unknown[] }
  }
  hook(name: string, callback: (configs: { plugins: unknown[] }[]) => void): void
}

export function nuxtModule(
  this: { nuxt?: Nuxt } | undefined,
  inline?: Options,
  given?: Nuxt,
): void {
  // Nuxt 2 passes its instance on `this`, and later versions pass it as the second argument.
  const nuxt = given?.options ? given : this!.nuxt!
  const { rootDir, vuexAsr, build } = nuxt.options
  const options = { root: rootDir, ...validateOptions({ ...vuexAsr, ...inline }) }

  // This puts the runtime into the server's bundle, so the package can be a dev dependency.
  build.transpile.push(PACKAGE_NAME)
  if (nuxt.options.vite) (nuxt.options.vite.plugins ??= []).push(unplugin.vite(options))
  for (const hook of ['webpack:config', 'rspack:config']) {
    nuxt.hook(hook, (configs) => {
      for (const { plugins } of configs) plugins.push(unplugin.webpack(options))
    })
  }
}

// Nuxt 3 uses this to give the `vuexAsr` key of its config a type.
nuxtModule.getMeta = (): Promise<object> =>
  Promise.resolve({ name: PACKAGE_NAME, configKey: 'vuexAsr' })
