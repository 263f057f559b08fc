import vue from 'eslint-plugin-vue'
import typescript from 'typescript-eslint'
import vuexAsr from 'unplugin-vuex-asr/eslint'

export default [
  { ignores: ['dist', 'snapshots'] },
  ...typescript.configs.recommended,
  ...vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  vuexAsr.configs.recommended,
]
