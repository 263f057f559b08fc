<template>
  <label><input v-model="loud" /><b>{{ loud }}</b><button @click="clear" /></label>
</template>

<script>
const props = { mark: { type: String, default: '!' } }

export default {
  props: { ...props, message: null },
  emits: ['cleared', 'update:message'],
  computed: {
    loud: {
      get() {
        return this.message.toUpperCase() + this.mark
      },
      set(value) {
        this.message$ = value.toLowerCase()
      },
    },
    message$: {
      get() {
        return this.message
      },
      set(value) {
        this.$emit('update:message', value)
      },
    },
  },
  methods: {
    clear() {
      this.message$ = ''
      this.$emit('cleared')
    },
  },
}
</script>
