<template>
  <el-input v-bind="bindElInput$1()" />
</template>

<script>
import { bind, forwardModel, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindElInput$1 = bind({
  tag: 'el-input',
  computed: {
    modelValue: model(['User', 'name']),
  },
  forward: forwardModel,
  binder: isDev && '<el-input asr-bind-state="User/name AS modelValue IS v-model">',
})

export default {
  methods: {
    bindElInput$1,
  },
}
</script>
