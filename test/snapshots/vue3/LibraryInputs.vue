<template>
  <div>
    <component id="library" ref="library" :is="ElInput$1()" />
    <component id="other" :is="ElInput$2()" />
    <component id="auto" :is="ShowText$1()" />
  </div>
</template>

<script>
import { ElInput } from 'element-plus'
import { resolveComponent } from 'vue'
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="User/name AS modelValue IS v-model"
const ElInput$1 = bind({
  child: () => resolveComponent("el-input"),
  computed: {
    modelValue: model(
      mapState({ modelValue: state => state.User?.name }).modelValue,
      ['User', 'name'],
    ),
  },
  binder: isDev && '<el-input asr-bind-state="User/name AS modelValue IS v-model">',
})

// asr-bind-state="message AS modelValue IS v-model"
const ElInput$2 = bind({
  child: () => resolveComponent("el-input"),
  computed: {
    modelValue: model(
      mapState({ modelValue: state => state.message }).modelValue,
      ['message'],
    ),
  },
  binder: isDev && '<el-input asr-bind-state="message AS modelValue IS v-model">',
})

// asr-bind-state="User/name AS msg"
const ShowText$1 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<show-text asr-bind-state="User/name AS msg">',
})

export default { components: { ElInput },
  methods: {
    ElInput$1,
    ElInput$2,
    ShowText$1,
  },
}
</script>
