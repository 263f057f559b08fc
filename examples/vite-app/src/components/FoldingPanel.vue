<template>
  <section class="panel">
    <h2>
      <button :aria-expanded="isOpen" @click="toggle()">{{ title }}</button>
    </h2>
    <div v-show="isOpen"><slot /></div>
  </section>
</template>

<script lang="ts">
export default {
  props: { title: { type: String, required: true } },
  local() {
    return {
      name: `panel-${this.title}`,
      state: { isOpen: true },
      mutations: {
        toggle(state) {
          state.isOpen = !state.isOpen
        },
      },
    }
  },
}
</script>
