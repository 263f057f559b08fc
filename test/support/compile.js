import { relative } from 'node:path'
import { globbySync } from 'globby'
import { transform } from 'unplugin-vuex-asr/api'
import { FIXTURES } from './paths.js'

export const listFixtures = (patterns) => globbySync(patterns, { cwd: FIXTURES }).sort()

export const inTemplate = (markup) => `<template>\n  ${markup}\n</template>\n`

/** The diagnostic that compiling `code` throws, or else its first warning. */
export function diagnosticOf(code, id = 'App.vue', options = undefined) {
  try {
    return transform(code, id, options)?.warnings[0]
  } catch (error) {
    if (error.name !== 'AsrError') throw error
    return error
  }
}

export const printDiagnostic = ({ loc, message, code, frame }) =>
  `${relative(FIXTURES, loc.file).replaceAll('\\', '/')}:${loc.line}:${loc.column} ${code}\n${message}\n\n${frame}\n`
