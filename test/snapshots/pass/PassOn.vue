<template>
  <component :is="PassFurther$1({ asr$owner: $.proxy })" />
</template>

<script>
import PassFurther from './PassFurther.vue'
import { resolveComponent } from 'vue'
import { bind, isDev, readMember, writeMember } from 'unplugin-vuex-asr/runtime'

// asr-pass="msg AS text"
const PassFurther$1 = bind({
  child: () => resolveComponent("pass-further"),
  computed: {
    text: {
      get() {
        return readMember(this.asr$owner, 'msg')
      },
      set(value) {
        writeMember(this.asr$owner, 'msg', value)
      },
    },
  },
  binder: isDev && '<pass-further asr-pass="msg AS text">',
})

export default { components: { PassFurther },
  methods: {
    PassFurther$1,
  },
}
</script>
