import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript'
import vue from 'eslint-plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/eslint'

export default defineConfigWithVueTs(
  { files: ['**/*.{vue,ts}'] },
  { ignores: ['dist'] },
  vue.configs['flat/essential'],
  vueTsConfigs.recommended,
  vuexAsr.configs.recommended,
)
