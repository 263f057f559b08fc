<template>
  <div>
    <keep-alive include="CountingInput">
      <component ref="child" v-bind="attributes" :is="Component$1(current)" />
    </keep-alive>
  </div>
</template>

<script>
import { shallowRef } from 'vue'
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const Component$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  props: ['first', 'attributes'],
  setup: (props) => ({ current: shallowRef(props.first) }),
  methods: {
    Component$1,
  },
}
</script>
