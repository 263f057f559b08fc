<script setup lang="ts">
import { computed, ref } from 'vue'
import ActionButton from './components/ActionButton.vue'
import TextField from './components/TextField.vue'
import TextLine from './components/TextLine.vue'
import type { Task } from './store'

const lists = defineVuex({ state: ['Work/items AS Work', 'Home/items AS Home'] })
const list = ref<keyof typeof lists>('Work')
const filter = ref('')
const items = computed(() => lists[list.value].value)
const matches = ({ title }: Task) => title.toLowerCase().includes(filter.value.toLowerCase())
</script>

<template>
  <div class="row">
    <nav>
      <button
        v-for="(_, name) in lists"
        :key="name"
        :aria-pressed="name === list"
        @click="list = name"
      >
        {{ name }}
      </button>
    </nav>
    <TextField label="Filter" asr-pass="filter AS value" />
  </div>
  <ul>
    <li v-for="(item, i) in items" v-show="matches(item)" :key="item.id">
      <label class="check" :class="{ done: item.isDone }">
        <input type="checkbox" :asr-bind-state="`${list}/items[${i}].isDone IS v-model`" />
        {{ item.title }}
      </label>
    </li>
  </ul>
  <p v-if="filter && !items.some(matches)" class="empty">No task matches the filter.</p>
  <form class="row" :asr-bind-actions="`${list}/add ON submit.prevent`">
    <label class="field">
      <span>New task</span>
      <input :asr-bind-state="`${list}/draft IS v-model`" />
    </label>
    <button class="action">Add</button>
  </form>
  <footer class="row">
    <TextLine :asr-bind-getters="`${list}/summary AS text`" />
    <ActionButton :asr-bind-mutations="`${list}/clearDone AS run`">Clear done</ActionButton>
  </footer>
</template>
