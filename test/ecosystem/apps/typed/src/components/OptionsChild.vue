<script lang="ts">
import { defineComponent } from 'vue'
import { exact } from '../exact'
import type { Address } from '../store/types'

export default defineComponent({
  methods: {
    exact,
    submit() {
      exact<Address>()(this.address)
      exact<string | undefined>()(this.friend)
      // @ts-expect-error: no tag binds it
      void this.unbound
      return exact<Promise<{ size: number }>>()(this.save('Eve'))
    },
  },
})
</script>

<template>
  <p @click="submit">
    <span v-text="exact<string>()(address.city)" /> <span v-text="exact<string>()(configured)" />
  </p>
</template>
