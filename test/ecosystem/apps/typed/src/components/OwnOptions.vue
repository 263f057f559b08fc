<script lang="ts">
import { defineComponent } from 'vue'
import { exact } from '../exact'

export default defineComponent({
  props: { title: { type: String, required: true } },
  vuex: {
    state: { who: (state) => state.User.name, total: 'count IS v-model' },
    mutations: ['User/rename'],
  },
  local() {
    return {
      name: `own-${this.title}`,
      state: { clicks: 0, heading: this.title },
      getters: { label: (state) => exact<number>()(state.clicks)!.toFixed() },
      mutations: {
        click(state, by: number) {
          state.clicks += by
          // @ts-expect-error: the module has no such key
          void state.clacks
        },
      },
    }
  },
  validators: { hasProblems: (validator) => !!validator.isInvalid('name') },
  methods: {
    exact,
    inspect() {
      exact<(payload: string) => void>()(this.rename)
      exact<(by: number) => void>()(this.click)
      exact<boolean>()(this.hasProblems)
      return [exact<string>()(this.heading), exact<number>()(this.total)]
    },
  },
})
</script>

<template>
  <button @click="click(1)">
    <span v-text="exact<string>()(who)" /> <span v-text="exact<string>()(label)" />
  </button>
</template>
