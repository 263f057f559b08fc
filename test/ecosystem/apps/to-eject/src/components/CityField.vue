<script lang="ts">
export default {
  props: ['title'],
  methods: {
    shorten() {
      this.city = this.city.slice(1)
    },
  },
}
</script>

<template>
  <u :title="title" @click="shorten">{{ city }}</u>
</template>
