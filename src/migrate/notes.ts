// What a move leaves for the user to do.
import { join } from 'node:path'
import { formatLocation } from '../diagnostics/diagnostic'
import { shownPath } from '../files'
import { installedVersion } from '../files/packages'
import type { Project } from '../project/project'
import { isListed } from '../files/packages'
import type { Outcome } from './planner'

const WEBPACK_4 = String.raw`webpack 4 needs this rule to load Pinia. Add it to module.rules, which Vue CLI has under configureWebpack: { test: /\.mjs$/, type: 'javascript/auto' }`

export function notesOn(
  { root, version, files }: Project,
  { plan, remnant, texts }: Outcome,
): string[] {
  const { app } = plan.model
  const manifest = files.textOf(join(root, 'package.json')) ?? ''
  const isOld =
    version === 2.6 ||
    (!installedVersion('vue', root) && /"vue"\s*:\s*"~?2\.[0-6]\b/.test(manifest))
  const hasWebpack4 =
    installedVersion('webpack', root)?.startsWith('4.') ??
    /"(webpack|@vue\/cli-service)"\s*:\s*"[~^]?[34]\b/.test(manifest)
  const { isMadeByFramework, isVue2, options } = plan.model.root
  const importers = [...texts.keys()].flatMap((file) =>
    app.shape.handlers.has(file) || file === app.shape.file
      ? app.graph.importersOf(file, { withTests: true })
      : [],
  )
  const tests = new Set([
    ...app.testsWithOwnStore,
    ...plan.failedTests,
    ...importers.filter((file) => app.isTest(file) && !texts.has(file)),
  ])
  const staysEmpty =
    plan.keepsVuex &&
    plan.model.modules.every((module) => module.isEmpty || plan.moving.has(module))
  return [
    isOld && 'First upgrade Vue to 2.7, with vue-loader 15.10 or later: Pinia needs it.',
    !isListed('pinia', root) && `Install Pinia: npm install pinia${isVue2 ? '@2' : ''}`,
    hasWebpack4 && !isMadeByFramework && WEBPACK_4,
    !plan.keepsVuex &&
      'No module is left on Vuex. Once no test or type imports it: npm uninstall vuex',
    remnant &&
      `${formatLocation({ ...remnant, file: shownPath(remnant.file) })}: ${remnant.message}`,
    staysEmpty &&
      !remnant &&
      !isMadeByFramework &&
      'Every module has moved. The function that makes the Vuex store now makes an empty one: remove it and its calls.',
    options &&
      /\bcreateLogger\b/.test(options.file.source.text) &&
      "Vuex's logger doesn't see what has moved. The devtools show Pinia's changes.",
    tests.size > 0 &&
      `These tests make or take apart a store of their own, and weren't rewritten: ${[...tests].map(shownPath).sort().join(', ')}`,
  ].filter((note) => typeof note === 'string')
}
