// The ESLint plugin. Three of its rules divide the build's diagnostics among them, by their codes.
import type { ESLint, Linter, Rule } from 'eslint'
import { isAdvice } from '../../diagnostics/catalogue'
import type { DiagnosticCode } from '../../diagnostics/catalogue'
import { PACKAGE_NAME, ownVersion } from '../../project/versions'
import { sourceCodeOf } from './context'
import { findingsOf } from './findings'
import { suggestionFor } from './suggestion'
import { usesVariables } from './variables'

const isAboutNames = (code: DiagnosticCode): boolean =>
  /^(unknown-(name|constant|member)|wrong-kind|setup-reset|(unreturned|duplicate)-member|leftover-vuex|helper-without-names)$/.test(
    code,
  )
const isWarning = (code: DiagnosticCode): boolean =>
  isAdvice(code) || /^(name-clash|no-store|several-stores|unreadable-store)$/.test(code)

/** Creates a rule that reports the diagnostics whose code passes `hasCode`. */
const createReportingRule = (
  description: string,
  hasCode: (code: DiagnosticCode) => boolean,
): Rule.RuleModule => ({
  meta: { type: 'problem', docs: { description }, hasSuggestions: true, schema: [] },
  create: (context) => ({
    Program() {
      const { source, diagnostics } = findingsOf(context)
      for (const diagnostic of diagnostics.filter(({ code }) => hasCode(code))) {
        const start = source.offsetAt(diagnostic.loc.line, diagnostic.loc.column)
        const range: [number, number] = [
          start,
          Math.min(start + diagnostic.length, source.text.length),
        ]
        const [from, to] = range.map((offset) => sourceCodeOf(context).getLocFromIndex(offset))
        const text = suggestionFor(diagnostic, source.text, range)
        context.report({
          loc: { start: from, end: to },
          message: '{{ message }} ({{ code }})',
          data: { message: diagnostic.message, code: diagnostic.code },
          suggest: text
            ? [{ desc: `Write "${text}".`, fix: (fixer) => fixer.replaceTextRange(range, text) }]
            : [],
        })
      }
    },
  }),
})

const rules = {
  'uses-variables': usesVariables,
  'valid-syntax': createReportingRule(
    'report what the build would refuse',
    (code) => !isAboutNames(code) && !isWarning(code),
  ),
  'known-names': createReportingRule('report names that the store lacks', isAboutNames),
  advice: createReportingRule('report what compiles, but is likely a mistake', isWarning),
}

export const eslintPlugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: PACKAGE_NAME, version: ownVersion() },
  rules,
  configs: { recommended: {} },
}

eslintPlugin.configs.recommended = {
  name: 'vuex-asr/recommended',
  // `files` isn't used, because it would make ESLint lint file types for which it may have no
  // parser.
  ignores: ['**/*.{json,jsonc,json5,md,css,html,yml,yaml}'],
  plugins: { 'vuex-asr': eslintPlugin },
  languageOptions: { globals: { defineVuex: 'readonly' } },
  rules: Object.fromEntries(
    Object.keys(rules).map((name) => [`vuex-asr/${name}`, name === 'advice' ? 'warn' : 'error']),
  ),
}
