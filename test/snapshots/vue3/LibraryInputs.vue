<template>
  <div>
    <el-input id="library" ref="library" v-bind="bindElInput$1()" />
    <el-input id="other" v-bind="bindElInput$2()" />
    <show-text id="auto" v-bind="bindShowText$1()" />
  </div>
</template>

<script>
import { ElInput } from 'element-plus'
import { mapState } from 'vuex'
import { bind, forwardModel, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindElInput$1 = bind({
  tag: 'el-input',
  computed: {
    modelValue: model(['User', 'name']),
  },
  forward: forwardModel,
  binder: isDev && '<el-input asr-bind-state="User/name AS modelValue IS v-model">',
})

const bindElInput$2 = bind({
  tag: 'el-input',
  computed: {
    modelValue: model(['message']),
  },
  forward: forwardModel,
  binder: isDev && '<el-input asr-bind-state="message AS modelValue IS v-model">',
})

const bindShowText$1 = bind({
  tag: 'show-text',
  computed: {
    ...live(mapState({ msg: (state) => state.User?.name })),
  },
  binder: isDev && '<show-text asr-bind-state="User/name AS msg">',
})

export default { components: { ElInput },
  methods: { bindElInput$1, bindElInput$2, bindShowText$1 },
}
</script>
