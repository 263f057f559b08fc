<template>
  <div><bare-child v-model:message="text$" :save="save" /></div>
</template>

<script>
import BareChild from './BareChild.vue'

export default {
  components: { BareChild },
  props: ['save', 'text'],
  emits: ['update:text'],
  computed: {
    text$: {
      get() {
        return this.text
      },
      set(value) {
        this.$emit('update:text', value)
      },
    },
  },
}
</script>
