<template>
  <div>
    <el-input id="library" ref="library" v-model="userName$" />
    <el-input id="other" v-model="message$" />
    <show-text id="auto" v-bind="bindShowText$1ezq()" />
  </div>
</template>

<script>
import { ElInput } from 'element-plus'
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindShowText$1ezq = bind({
  tag: 'show-text',
  computed: {
    ...mapState({ msg: (state) => state.User?.name }),
  },
  binder: isDev && '<show-text asr-bind-state="User/name AS msg">',
})

export default {
  components: { ElInput },
  computed: {
    userName$: model(['User', 'name']),
    message$: model(['message']),
  },
  methods: {
    bindShowText$1ezq,
  },
}
</script>
