// One function for every Nuxt, as Nuxt 2 can't load the kit of the later ones.
import { validateOptions } from '../project/options'
import type { Options } from '../project/options'
import { unplugin } from './bundlers'
import { PACKAGE_NAME } from '../project/versions'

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
  const nuxt = given?.options ? given : this!.nuxt!
  const { rootDir, vuexAsr, build } = nuxt.options
  const options = { root: rootDir, ...validateOptions({ ...vuexAsr, ...inline }) }

  // The server's bundle holds the runtime, so this package is needed only to build.
  build.transpile.push(PACKAGE_NAME)
  if (nuxt.options.vite) (nuxt.options.vite.plugins ??= []).push(unplugin.vite(options))
  for (const hook of ['webpack:config', 'rspack:config']) {
    nuxt.hook(hook, (configs) => {
      for (const { plugins } of configs) plugins.push(unplugin.webpack(options))
    })
  }
}

// Nuxt 3 makes the type of `vuexAsr` in its config from this.
nuxtModule.getMeta = (): Promise<object> =>
  Promise.resolve({ name: PACKAGE_NAME, configKey: 'vuexAsr' })
