<template>
  <pass-further v-bind="bindPassFurther$1({ owner: $.proxy })" />
</template>

<script>
import PassFurther from './PassFurther.vue'
import { bindChangingMembers, changing, isDev, passedMember } from 'unplugin-vuex-asr/runtime'

const bindPassFurther$1 = bindChangingMembers({
  computed: {
    text: changing(({ owner }) => passedMember(owner, 'msg')),
  },
  binder: isDev && '<pass-further asr-pass="msg AS text">',
})

export default { components: { PassFurther }, methods: { bindPassFurther$1 } }
</script>
