<script setup>
import { mapActions, mapGetters, mapState } from 'vuex'
import { model, useVuex } from 'unplugin-vuex-asr/runtime'

const { msg, double, who, save } = useVuex({
  computed: {
    ...mapState({ who: (state) => state.User.name }),
    ...mapGetters(['double']),
    msg: model(['User', 'message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
})
const shout = () => (msg.value = msg.value.toUpperCase())
</script>

<template>
  <div>
    <p>{{ msg }} {{ double }} {{ who }}</p>
    <input v-model="msg" />
    <button id="save" @click="save('Eve')" />
    <button id="shout" @click="shout" />
  </div>
</template>
