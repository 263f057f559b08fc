<template>
  <p>{{ inline }} {{ imported }} {{ named }}</p>
</template>

<script>
import { addTen, DOUBLE, getCount } from './types.js'
import { mapActions, mapState } from 'vuex'
import { vuex1Actions, vuex1Getters } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    ...mapState(vuex1Getters({
      inline: (state) => state.message,
      imported: getCount,
      named: DOUBLE,
    })),
  },
  methods: {
    ...mapActions(vuex1Actions({
      addTen,
      modern(dispatch, by) {
        return dispatch('later', by)
      },
      tooMany: ({ dispatch }) => dispatch('INCREMENT', 1, 2),
    })),
  },
}
</script>
