<template>
  <p>{{ read('$store').state.n }}</p>
</template>
<script>
export default {
  methods: {
    read(name) {
      return this[name]
    },
  },
}
</script>
