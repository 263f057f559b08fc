<template>
  <p :title="title" @click="INCREMENT()">{{ message }} {{ count }} {{ double }}</p>
</template>

<script>
import { defineComponent } from 'vue'
import { mapGetters, mapState as mapMutations, mapState } from 'vuex'
import { mapMutations as mapMutations2, mapState as mapState2 } from 'vuex'

// Only `mapGetters` is Vuex's own of that name wherever it stands.
const define = (mapState) =>
  defineComponent({
    data: () => ({ title: mapState }),
    computed: {
      ...mapMutations(['message']),
      ...mapState2({ count: (state) => state.count }),
      ...mapGetters(['double']),
    },
    methods: {
      ...mapMutations2(['INCREMENT']),
    },
  })

export default define([typeof mapState, typeof mapGetters].join())
</script>
