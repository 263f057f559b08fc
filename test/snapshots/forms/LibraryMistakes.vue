<template>
  <div>
    <component :is="field" v-bind="bindComponent$opux(field)" />
    <component :is="field" v-bind="bindComponent$hqai(field)" />
    <component :is="field" v-bind="bindComponent$4vxi(field)" />
    <component :is="field" v-bind="bindComponent$kn6k(field)" />
    <component :is="field" v-bind="bindComponent$ye1g(field)" />
  </div>
</template>

<script>
import ModelField from './ModelField.vue'
import { mapActions, mapState } from 'vuex'
import { bind, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$opux = bind({
  computed: {
    modelValeu: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS modelValeu IS v-model">',
})

const bindComponent$hqai = bind({
  computed: {
    placeholder: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS placeholder IS v-model">',
})

const bindComponent$4vxi = bind({
  computed: {
    name: model(['Form', 'name']),
  },
  binder: isDev && '<component asr-bind-state="Form/name IS v-model">',
})

const bindComponent$kn6k = bind({
  methods: {
    ...mapActions({ onClick: 'Form/save' }),
  },
  binder: isDev && '<component asr-bind-actions="Form/save AS onClick">',
})

const bindComponent$ye1g = bind({
  computed: {
    ...live(mapState({ placeholder: (state) => state.Form?.name })),
  },
  binder: isDev && '<component asr-bind-state="Form/name AS placeholder">',
})

export default {
  computed: { field: () => ModelField },
  methods: {
    bindComponent$opux,
    bindComponent$hqai,
    bindComponent$4vxi,
    bindComponent$kn6k,
    bindComponent$ye1g,
  },
}
</script>
