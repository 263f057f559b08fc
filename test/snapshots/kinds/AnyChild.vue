<template>
  <div>
    <keep-alive include="CountingInput">
      <component :is="current" ref="child" :="bindComponent$1(current)" v-bind="attributes" />
    </keep-alive>
  </div>
</template>

<script>
import { shallowRef } from 'vue'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$1 = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  props: ['first', 'attributes'],
  setup: (props) => ({ current: shallowRef(props.first) }),
  methods: {
    bindComponent$1,
  },
}
</script>
