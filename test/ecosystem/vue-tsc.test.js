// Slow, as each runs vue-tsc in another set-up.
import { afterAll, expect, test } from 'vitest'
import { removeProjects, VUE2 } from '../support/paths.js'
import { EXACT, tsconfig, typedProject, vueTsc, WRONG, WRONG_PLACES } from '../support/typed.js'

afterAll(removeProjects)

test('gives the same errors with /client listed, strict templates and checked libraries', async () => {
  const options = { types: ['unplugin-vuex-asr/client'], skipLibCheck: false }
  const config = tsconfig(options, { strictTemplates: true })
  expect(await vueTsc(typedProject({ ...WRONG, 'tsconfig.json': config }))).toEqual(
    WRONG_PLACES.with(2, 'src/WrongUses.vue:6:4 2345'),
  )
})

test('has no false error for a page, a changing child, a mixin or a child alone', async () => {
  const root = typedProject({
    'tsconfig.json': tsconfig({}, {}, { include: ['src/only.ts'] }),
    'src/only.ts': `export * from './components/BareText.vue'\nexport * from './Shell.vue'\nexport * from './Page.vue'`,
    'src/Page.vue': '<template>{{ routed.toFixed() }}</template>',
    'src/Mixed.vue': `<script lang="ts">
        import { defineComponent } from 'vue'
        const base = defineComponent({ data: () => ({ chosen: 'own' }) })
        export default defineComponent({ mixins: [base], mounted() { this.chosen.trim() } })
        </script>`,
    'src/Shell.vue': `<script setup lang="ts">import Mixed from './Mixed.vue'; import Page from './Page.vue'</script>
        <template>
          <router-view asr-bind-state="count AS routed" />
          <component :is="$attrs.a ? Mixed : Page" asr-bind-state="count AS chosen" />
        </template>`,
  })
  expect(await vueTsc(root)).toEqual([])
})

test('works on Vue 2.7, with a store in plain JavaScript', async () => {
  const files = {
    ...EXACT,
    'tsconfig.json': tsconfig(
      { jsx: 'preserve' },
      { target: 2.7 },
      { files: ['src/vuex-asr.vue.d.ts'] },
    ),
    'src/store.js': `import Vuex from 'vuex'
        export default new Vuex.Store({ state: { name: '' }, getters: { size: (state) => state.name.length } })`,
    'src/cured.ts': `export { mapState } from 'vuex'`,
    'src/App.vue': `<script setup lang="ts">import Child from './Child.vue'</script>
        <template><Child asr-bind-state="name" asr-bind-getters="size" /></template>`,
    'src/Child.vue': `<script lang="ts">
        import { defineComponent } from 'vue'
        import { exact } from './exact'
        export default defineComponent({
          props: { size: { type: Number, required: true } },
          vuex: { getters: ['size AS length'] },
          mounted() {
            exact<string>()(this.name), exact<number>()(this.length), exact<number>()(this.$store.getters.size)
          },
        })
        </script>
        <template><p>{{ name.trim() }} {{ unbound }}</p></template>`,
  }
  expect(await vueTsc(typedProject(files, { home: VUE2, base: null }))).toEqual([
    'src/Child.vue:12:43 2339',
  ])
})
