<template>
  <div>
    <keep-alive include="CountingInput">
      <component :is="current" ref="child" :="bindComponent$s95u(current)" v-bind="attributes" />
    </keep-alive>
  </div>
</template>

<script>
import { shallowRef } from 'vue'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$s95u = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  props: ['first', 'attributes'],
  setup: (props) => ({ current: shallowRef(props.first) }),
  methods: {
    bindComponent$s95u,
  },
}
</script>
