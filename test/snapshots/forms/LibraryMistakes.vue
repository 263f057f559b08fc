<template>
  <div>
    <component :is="field" v-bind="bindComponent$1(field)" />
    <component :is="field" v-bind="bindComponent$2(field)" />
    <component :is="field" v-bind="bindComponent$3(field)" />
    <component :is="field" v-bind="bindComponent$4(field)" />
    <component :is="field" v-bind="bindComponent$5(field)" />
  </div>
</template>

<script>
import ModelField from './ModelField.vue'
import { mapActions, mapState } from 'vuex'
import { bind, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$1 = bind({
  computed: {
    modelValeu: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS modelValeu IS v-model">',
})

const bindComponent$2 = bind({
  computed: {
    placeholder: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS placeholder IS v-model">',
})

const bindComponent$3 = bind({
  computed: {
    name: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name IS v-model">',
})

const bindComponent$4 = bind({
  methods: {
    ...mapActions({ onClick: 'Form/save' }),
  },
  binder: isDev && '<component asr-bind-actions="Form/save AS onClick">',
})

const bindComponent$5 = bind({
  computed: {
    ...live(mapState({ placeholder: (state) => state.Form?.name })),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS placeholder">',
})

export default { computed: { field: () => ModelField },
  methods: {
    bindComponent$1,
    bindComponent$2,
    bindComponent$3,
    bindComponent$4,
    bindComponent$5,
  },
}
</script>
