<template>
  <form @submit.prevent="$store.dispatch('Form/save', $event)">
    <input id="key" @keyup.enter="$store.commit('Form/note', $event)" />
    <b id="once" @click.once="$store.dispatch('Form/save', $event)" />
    <b id="own" @click="count++" v-on:click="$store.commit('Form/note', $event)">{{ count }}</b>
    <b id="both" @click="(...$args) => whenAll$b2rr([$store.commit('Form/note', $args[0]), $store.dispatch('Form/save', $args[0])])" />
    <edit-button id="edit" @edit="$store.dispatch('Form/save', $event)" />
    <edit-button id="changing" @edit="$store.commit(`${owner}/note`, $event)" />
  </form>
</template>

<script>
import EditButton from './EditButton.vue'

export default {
  components: { EditButton }, data: () => ({ count: 0, owner: 'Form' }),
  methods: {
    whenAll$b2rr: (results) => Promise.all(results),
  },
}
</script>
