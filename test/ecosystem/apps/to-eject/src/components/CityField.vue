<script lang="ts">
export default {
  methods: {
    shorten() {
      this.city = this.city.slice(1)
    },
  },
}
</script>

<template>
  <u @click="shorten">{{ city }}</u>
</template>
