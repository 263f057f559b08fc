<template>
  <pass-further v-model:text="msg$" />
</template>

<script>
import PassFurther from './PassFurther.vue'

export default {
  components: { PassFurther },
  props: ['msg'],
  emits: ['update:msg'],
  computed: {
    msg$: {
      get() {
        return this.msg
      },
      set(value) {
        this.$emit('update:msg', value)
      },
    },
  },
}
</script>
